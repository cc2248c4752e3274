namespace SchemaGen.Typed;

/// <summary>An iterator that yields the work that it would otherwise call, so that depth takes no stack.</summary>
internal readonly record struct NestedWork(IEnumerable<NestedWork> Steps)
{
    public static void Run(IEnumerable<NestedWork> steps)
    {
        var open = new Stack<IEnumerator<NestedWork>>();
        open.Push(steps.GetEnumerator());
        while (open.TryPeek(out IEnumerator<NestedWork>? innermost))
        {
            if (innermost.MoveNext())
                open.Push(innermost.Current.Steps.GetEnumerator());
            else
                open.Pop().Dispose();
        }
    }
}
