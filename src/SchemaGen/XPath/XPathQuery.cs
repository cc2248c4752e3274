using System.Xml.XPath;
using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.XPath;

/// <summary>
/// A query for the framework's XPath engine. Selecting works on a copy of the compiled expression, so threads share it.
/// </summary>
internal sealed class XPathQuery
{
    // The engine recurses for each operator, so only an expression with few of them is sure to fit any stack.
    private const int MostOperatorsOnAnyStack = 40;

    private static readonly string[] Operators = ["(", "[", "|", "/", "+", "-", "*", "=", "<", ">", "or", "and", "div", "mod"];
    private static readonly QueryCache<XPathQuery> Cache = new();

    private readonly XPathExpression _expression;
    private readonly bool _needsLargeStack;

    private XPathQuery(string text, SelectionNamespaces namespaces)
    {
        _needsLargeStack = Operators.Sum(symbol => text.AsSpan().Count(symbol)) > MostOperatorsOnAnyStack;
        _expression = _needsLargeStack
            ? LargeStack.Run(() => XPathExpression.Compile(text, namespaces))
            : XPathExpression.Compile(text, namespaces);
    }

    public static XPathQuery Get(string text, SelectionNamespaces namespaces) =>
        Cache.Find(text, namespaces) ?? Cache.Add(text, namespaces, new(text, namespaces));

    public List<DomNode> Select(DomNode context, int limit) =>
        _needsLargeStack ? SelectOnLargeStack(context, limit) : SelectHere(context, limit);

    private List<DomNode> SelectOnLargeStack(DomNode context, int limit) => LargeStack.Run(() => SelectHere(context, limit));

    private List<DomNode> SelectHere(DomNode context, int limit)
    {
        List<DomNode> found = [];
        XPathNodeIterator nodes = new DomNavigator(context).Select(_expression);
        while (found.Count < limit && nodes.MoveNext())
            found.Add(((DomNavigator)nodes.Current!).Node);
        return found;
    }
}
