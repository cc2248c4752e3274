using System.Text;
using System.Xml;
using System.Xml.XPath;
using SchemaGen.Dom;
using SchemaGen.XPath;

namespace SchemaGen.Xsl;

/// <summary>Gives a script the nodes of a node-set. Those that the transform built are in no DOM, and are copied.</summary>
internal static class ScriptNodes
{
    private static readonly XmlWriterSettings Exact = new()
    {
        OmitXmlDeclaration = true,
        NewLineHandling = NewLineHandling.Entitize,
    };

    public static List<DomNode> From(IEnumerable<XPathNavigator> cursors) =>
        [.. cursors.Select(cursor => cursor is DomNavigator own ? own.Node : Copy(cursor))];

    private static DomNode Copy(XPathNavigator cursor)
    {
        var xml = new StringBuilder();
        using (var writer = XmlWriter.Create(xml, Exact))
        {
            writer.WriteStartElement("copy");
            if (cursor.NodeType == XPathNodeType.Attribute)
                writer.WriteAttributeString(cursor.Prefix, cursor.LocalName, cursor.NamespaceURI, cursor.Value);
            else if (cursor.NodeType == XPathNodeType.Namespace)
                writer.WriteString(cursor.Value);
            else
                writer.WriteNode(cursor, defattr: true);
        }

        var options = new DomOptions { ValidateOnParse = false, ResolveExternals = false, PreserveWhiteSpace = true };
        DomDocument document = DomDocument.Parse(xml.ToString(), options);
        DomElement holder = document.DocumentElement!;
        if (cursor.NodeType == XPathNodeType.Attribute)
            return holder.AttributeAt(holder.IndexOfAttribute(cursor.NamespaceURI, cursor.LocalName));

        DomDocumentFragment fragment = document.CreateDocumentFragment();
        while (holder.FirstChild is { } child)
            fragment.AppendChild(child);
        return cursor.NodeType == XPathNodeType.Root ? fragment : fragment.FirstChild ?? fragment;
    }
}
