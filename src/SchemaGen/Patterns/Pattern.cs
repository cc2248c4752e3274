using System.Collections.Concurrent;
using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>A compiled query in XSL Patterns. It is immutable, so threads share it.</summary>
internal sealed class Pattern
{
    public const int DefaultMaxDepth = 256;
    public const int HighestMaxDepth = 10_000;
    public const int CacheCapacity = 1024;
    private const int LongestCached = 2048;
    private const int DepthThatFitsAnyStack = 8;
    private const int StackPerLevel = 16 << 10;

    private static readonly ConcurrentDictionary<(string Text, string Namespaces), Pattern> Cache = new();

    private readonly Selector _selector;
    private readonly int _depth;

    private Pattern(string text, SelectionNamespaces namespaces, int maxDepth)
    {
        var parser = new PatternParser(text, namespaces.Find, maxDepth);
        _selector = parser.ParseSelector();
        _depth = parser.Depth;
    }

    public static int CachedCount => Cache.Count;

    public static Pattern Get(string text, SelectionNamespaces namespaces, int maxDepth)
    {
        if (Cache.TryGetValue((text, namespaces.Text), out Pattern? pattern) && pattern._depth <= maxDepth)
            return pattern;

        pattern = new Pattern(text, namespaces, maxDepth);
        if (text.Length <= LongestCached)
        {
            // Compiling is cheap, so starting again costs less than tracking use on every hit.
            if (Cache.Count >= CacheCapacity)
                Cache.Clear();
            Cache[(text, namespaces.Text)] = pattern;
        }

        return pattern;
    }

    /// <summary>The stack that evaluating a pattern of this depth may need, or 0 where any thread's will do.</summary>
    public static int StackFor(int depth) => depth <= DepthThatFitsAnyStack ? 0 : LargeStack.DefaultSize + (depth * StackPerLevel);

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
