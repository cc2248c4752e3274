using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>A compiled query in XSL Patterns. It is immutable, so threads share it.</summary>
internal sealed class Pattern
{
    public const int DefaultMaxDepth = 256;
    private const int HighestMaxDepth = 10_000;
    private const int DepthThatFitsAnyStack = 8;
    private const int StackPerLevel = 16 << 10;

    private static readonly QueryCache<Pattern> Cache = new();

    private readonly Selector _selector;
    private readonly int _depth;

    private Pattern(string text, SelectionNamespaces namespaces, int maxDepth)
    {
        var parser = new PatternParser(text, namespaces.Find, maxDepth);
        _selector = parser.ParseSelector();
        _depth = parser.Depth;
    }

    public static Pattern Get(string text, SelectionNamespaces namespaces, int maxDepth) =>
        Cache.Find(text, namespaces) is { } pattern && pattern._depth <= maxDepth
            ? pattern
            : Cache.Add(text, namespaces, new(text, namespaces, maxDepth));

    /// <summary>The stack that evaluating a pattern of this depth may need, or 0 where any thread's will do.</summary>
    public static int StackFor(int depth) =>
        depth <= DepthThatFitsAnyStack ? 0 : LargeStack.DefaultSize + (depth * StackPerLevel);

    public static int CheckMaxDepth(int value)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, HighestMaxDepth);
        return value;
    }

    /// <summary>The matches in order. The search may stop once it has <paramref name="limit"/> of them.</summary>
    public List<DomNode> Select(DomNode context, int limit = int.MaxValue)
    {
        List<DomNode> found = [];
        if (StackFor(_depth) == 0)
            _selector.Select(context, new Evaluation(context), found, limit);
        else
            SelectOnLargeStack(context, found, limit);
        return found;
    }

    private void SelectOnLargeStack(DomNode context, List<DomNode> found, int limit) =>
        LargeStack.Run(() => _selector.Select(context, new Evaluation(context), found, limit), StackFor(_depth));
}
