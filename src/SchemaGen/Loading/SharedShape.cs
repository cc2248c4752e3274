using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Loading;

/// <summary>The shapes of one tag at one indentation. A tag remembers a few indentations, and each a few endings.</summary>
/// <remarks>A tag that has more, as in a deep tree, remembers a few for each length.</remarks>
internal sealed class SharedShape
{
    private const int MostRemembered = 8;
    private const int Lengths = 512;

    private SharedShape? _older;
    private List<ElementShape>? _closed;

    private SharedShape(ElementShape open, SharedShape? older)
    {
        Open = open;
        _older = older;
    }

    /// <summary>The shape of an element with no white space before or in its end tag.</summary>
    public ElementShape Open { get; }

    public static SharedShape? Find(TagPlan plan, string? leading)
    {
        int tried = 0;
        for (var shared = NewestFor(plan, leading); shared is not null; shared = shared._older)
        {
            if (shared.Open.Leading == leading)
                return shared;
            if (++tried == MostRemembered)
            {
                shared._older = null;
                plan.Shapes = plan.Shapes as SharedShape?[] ?? new SharedShape?[Lengths];
            }
        }

        return null;
    }

    public static SharedShape Add(TagPlan plan, TagSyntax syntax, string? leading, DomDocument document)
    {
        var open = new ElementShape(document, plan.Name, plan.Type)
        {
            Plan = plan,
            Styles = syntax.Styles,
            DtdDeclarations = syntax.Declared,
            Leading = leading,
            BeforeClose = syntax.BeforeClose,
            ClosesItself = syntax.ClosesItself,
        };
        var shared = new SharedShape(open, NewestFor(plan, leading));
        document.HasXmlSpace |= plan.SpaceIndex >= 0;
        document.HasInlineTypes |= plan.MayHaveInlineType;
        if (plan.Shapes is SharedShape?[] byLength)
            byLength[BucketOf(leading)] = shared;
        else
            plan.Shapes = shared;
        return shared;
    }

    public ElementShape Closed(string? trailing, string inEndTag)
    {
        foreach (ElementShape closed in _closed ??= new(1))
        {
            if (closed.Trailing == trailing && closed.InEndTag == inEndTag)
                return closed;
        }

        if (_closed.Count == MostRemembered)
            _closed.RemoveAt(0);
        _closed.Add(Open with { Trailing = trailing, InEndTag = inEndTag });
        return _closed[^1];
    }

    private static SharedShape? NewestFor(TagPlan plan, string? leading) =>
        plan.Shapes as SharedShape ?? ((SharedShape?[]?)plan.Shapes)?[BucketOf(leading)];

    private static int BucketOf(string? leading) => (leading?.Length ?? 0) % Lengths;
}
