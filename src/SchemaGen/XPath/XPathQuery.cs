using System.Collections.Concurrent;
using System.Xml.XPath;
using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.XPath;

/// <summary>Runs <c>SelectNodes</c> on the framework's XPath engine.</summary>
internal static class XPathQuery
{
    // The engine recurses once for each operator, so only a short expression is sure to fit any stack.
    private const int LongestOnCallersStack = 256;

    private static readonly ConcurrentDictionary<(string Text, string Namespaces), XPathExpression> Cache = new();

    public static List<DomNode> Select(DomNode context, string text, SelectionNamespaces namespaces, int limit) => text.Length <= LongestOnCallersStack
        ? Select(context, Cached(text, namespaces), limit)
        : SelectOnLargeStack(context, text, namespaces, limit);

    private static List<DomNode> SelectOnLargeStack(DomNode context, string text, SelectionNamespaces namespaces, int limit) =>
        LargeStack.Run(() => Select(context, XPathExpression.Compile(text, namespaces), limit));

    /// <summary>Selecting works on a copy of the expression, so threads can share it.</summary>
    private static XPathExpression Cached(string text, SelectionNamespaces namespaces)
    {
        if (Cache.TryGetValue((text, namespaces.Text), out XPathExpression? expression))
            return expression;
        if (Cache.Count >= Pattern.CacheCapacity)
            Cache.Clear();
        return Cache[(text, namespaces.Text)] = XPathExpression.Compile(text, namespaces);
    }

    private static List<DomNode> Select(DomNode context, XPathExpression expression, int limit)
    {
        List<DomNode> found = [];
        XPathNodeIterator nodes = new DomNavigator(context).Select(expression);
        while (found.Count < limit && nodes.MoveNext())
            found.Add(((DomNavigator)nodes.Current!).Node);
        return found;
    }
}
