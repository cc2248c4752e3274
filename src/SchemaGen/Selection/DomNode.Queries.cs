using System.Xml.XPath;
using SchemaGen.Patterns;
using SchemaGen.XPath;

namespace SchemaGen.Dom;

public abstract partial class DomNode
{
    /// <summary>
    /// Finds the nodes that a query selects from this node, in the document's <see cref="DomDocument.SelectionLanguage"/>.
    /// </summary>
    /// <param name="query">An XSL Pattern, or an XPath expression.</param>
    /// <returns>A snapshot, which later edits do not change.</returns>
    /// <exception cref="XPathException">
    /// The query is wrong. For an XSL Pattern this is a <see cref="PatternException"/>.
    /// </exception>
    public DomNodeList SelectNodes(string query) => new SnapshotNodeList(Query(query, int.MaxValue));

    /// <summary>Finds the first node that a query selects from this node, and looks no further.</summary>
    /// <param name="query">An XSL Pattern, or an XPath expression.</param>
    /// <returns>The node, or null if there is none.</returns>
    /// <exception cref="XPathException">
    /// The query is wrong. For an XSL Pattern this is a <see cref="PatternException"/>.
    /// </exception>
    public DomNode? SelectSingleNode(string query) => Query(query, 1) is [var first, ..] ? first : null;

    private List<DomNode> Query(string query, int limit)
    {
        ArgumentNullException.ThrowIfNull(query);
        SelectionSettings settings = Document.Selection;
        return settings.Language == SelectionLanguage.XPath
            ? XPathQuery.Get(query, settings.Namespaces).Select(this, limit)
            : Pattern.Get(query, settings.Namespaces, settings.MaxPatternDepth).Select(this, limit);
    }
}
