using SchemaGen.Dom;
using SchemaGen.Xsl;

namespace SchemaGen.Scripting;

/// <summary>The DOM and XTLRuntime as scripts see them. Loading and saving are left out, since they reach files.</summary>
internal static class DomMembers
{
    private static readonly StylesheetOptions Nested = new() { AllowScripts = false };

    public static MemberTable Table { get; } = Create();

    private static MemberTable Create()
    {
        var table = new MemberTable();
        AddRuntime(table);
        AddNodeProperties(table);
        AddNodeMethods(table);
        AddElement(table);
        AddDocument(table);
        AddCharacterData(table);
        AddCollections(table);
        return table;
    }

    private static void AddRuntime(MemberTable table)
    {
        table.Method<DomNode>("absoluteChildNumber", (_, a) => a.Host.Siblings.Of(a.Node(0)).Absolute);
        table.Method<DomNode>(
            "ancestorChildNumber",
            (_, a) => XtlRuntime.Ancestor(a.Text(0), a.Node(1)) is { } node ? a.Host.Siblings.Of(node).ByName : 0);
        table.Method<DomNode>("childNumber", (_, a) => a.Host.Siblings.Of(a.Node(0)).ByName);
        table.Method<DomNode>("depth", (_, a) => XtlRuntime.Depth(a.Node(0)));
        table.Method<DomNode>("uniqueID", (_, a) => XtlRuntime.UniqueId(a.Node(0)));
        table.Method<DomNode>("formatIndex", (_, a) => XtlRuntime.FormatIndex(a.Integer(0), a.Text(1)));
        table.Method<DomNode>("formatNumber", (_, a) => XtlRuntime.FormatNumber(a.Number(0), a.Text(1), a.Host.Culture));
        table.Method<DomNode>(
            "formatDate", (_, a) => XtlRuntime.FormatDate(a.Date(0), a.IsMissing(1) ? "" : a.Text(1), a.Culture(2)));
        table.Method<DomNode>(
            "formatTime", (_, a) => XtlRuntime.FormatTime(a.Date(0), a.IsMissing(1) ? "" : a.Text(1), a.Culture(2)));
    }

    private static void AddNodeProperties(MemberTable table)
    {
        table.Property<DomNode>("attributes", node => node.Attributes);
        table.Property<DomNode>("baseName", node => node.BaseName ?? "");
        table.Property<DomNode>("childNodes", node => node.ChildNodes);
        table.Property<DomNode>("dataType", node => node.DataType, (node, a) => node.DataType = a.Text(0));
        table.Property<DomNode>("definition", node => node.Definition);
        table.Property<DomNode>("firstChild", node => node.FirstChild);
        table.Property<DomNode>("lastChild", node => node.LastChild);
        table.Property<DomNode>("namespaceURI", node => node.NamespaceUri ?? "");
        table.Property<DomNode>("nextSibling", node => node.NextSibling);
        table.Property<DomNode>("nodeName", node => node.NodeName);
        table.Property<DomNode>("nodeType", node => (int)node.NodeType);
        table.Property<DomNode>("nodeTypedValue", node => node.NodeTypedValue, (node, a) => node.NodeTypedValue = a.Text(0));
        table.Property<DomNode>("nodeTypeString", node => node.NodeTypeString);
        table.Property<DomNode>("nodeValue", node => node.NodeValue, (node, a) => node.NodeValue = a.Text(0));
        table.Property<DomNode>("ownerDocument", node => node.OwnerDocument);
        table.Property<DomNode>("parentNode", node => node.ParentNode);
        table.Property<DomNode>("parsed", _ => true);
        table.Property<DomNode>("prefix", node => node.Prefix ?? "");
        table.Property<DomNode>("previousSibling", node => node.PreviousSibling);
        table.Property<DomNode>("specified", node => node.Specified);
        table.Property<DomNode>("text", node => node.Text, (node, a) => node.Text = a.Text(0));
        table.Property<DomNode>("xml", node => node.Xml);
    }

    private static void AddNodeMethods(MemberTable table)
    {
        table.Method<DomNode>("appendChild", (node, a) => node.AppendChild(a.Node(0)));
        table.Method<DomNode>("cloneNode", (node, a) => a.Host.Made(node.CloneNode(a.Boolean(0))));
        table.Method<DomNode>("hasChildNodes", (node, _) => node.HasChildNodes());
        table.Method<DomNode>("insertBefore", (node, a) => node.InsertBefore(a.Node(0), a.IsMissing(1) ? null : a.Node(1)));
        table.Method<DomNode>("removeChild", (node, a) => node.RemoveChild(a.Node(0)));
        table.Method<DomNode>("replaceChild", (node, a) => node.ReplaceChild(a.Node(0), a.Node(1)));
        table.Method<DomNode>("selectNodes", (node, a) => node.SelectNodes(a.Text(0)));
        table.Method<DomNode>("selectSingleNode", (node, a) => node.SelectSingleNode(a.Text(0)));
        table.Method<DomNode>("transformNode", (node, a) => node.TransformNode(Sandboxed(a.Node(0)), Nested));
        table.Command<DomNode>("transformNodeToObject", (node, a) =>
        {
            DomDocument output = a.Node<DomDocument>(1);
            node.TransformNodeToObject(Sandboxed(a.Node(0)), output, Nested);
        });
    }

    private static void AddElement(MemberTable table)
    {
        table.Property<DomElement>("tagName", element => element.NodeName);
        table.Method<DomElement>("getAttribute", (element, a) => element.GetAttribute(a.Text(0)));
        table.Method<DomElement>("getAttributeNode", (element, a) => element.GetAttributeNode(a.Text(0)));
        table.Method<DomElement>("getElementsByTagName", (element, a) => element.GetElementsByTagName(a.Text(0)));
        table.Method<DomElement>("setAttributeNode", (element, a) => element.SetAttributeNode(a.Node<DomAttr>(0)));
        table.Method<DomElement>("removeAttributeNode", (element, a) => element.RemoveAttributeNode(a.Node<DomAttr>(0)));
        table.Command<DomElement>("setAttribute", (element, a) => element.SetAttribute(a.Text(0), a.Text(1)));
        table.Command<DomElement>("removeAttribute", (element, a) => element.RemoveAttribute(a.Text(0)));
        table.Command<DomElement>("normalize", (element, _) => element.Normalize());
        table.Property<DomAttr>("name", attribute => attribute.NodeName);
        table.Property<DomAttr>("value", attribute => attribute.NodeValue, (attribute, a) => attribute.NodeValue = a.Text(0));
    }

    private static void AddDocument(MemberTable table)
    {
        table.Property<DomDocument>(
            "documentElement",
            document => document.DocumentElement,
            (document, a) => document.DocumentElement = a.Node<DomElement>(0));
        table.Property<DomDocument>("doctype", document => document.Doctype);
        table.Property<DomDocument>("url", document => document.Url);
        table.Method<DomDocument>("getElementsByTagName", (document, a) => document.GetElementsByTagName(a.Text(0)));
        table.Method<DomDocument>("nodeFromID", (document, a) => document.NodeFromId(a.Text(0)));
        table.Method<DomDocument>("createAttribute", (document, a) => document.CreateAttribute(a.Text(0)));
        table.Method<DomDocument>("createCDATASection", (document, a) => document.CreateCDataSection(a.Text(0)));
        table.Method<DomDocument>("createComment", (document, a) => document.CreateComment(a.Text(0)));
        table.Method<DomDocument>("createDocumentFragment", (document, _) => document.CreateDocumentFragment());
        table.Method<DomDocument>("createElement", (document, a) => document.CreateElement(a.Text(0)));
        table.Method<DomDocument>(
            "createProcessingInstruction", (document, a) => document.CreateProcessingInstruction(a.Text(0), a.Text(1)));
        table.Method<DomDocument>("createTextNode", (document, a) => document.CreateTextNode(a.Text(0)));
        table.Property<DomDocumentType>("name", type => type.NodeName);
        table.Property<DomDocumentType>("entities", type => type.Entities);
        table.Property<DomDocumentType>("notations", type => type.Notations);
    }

    private static void AddCharacterData(MemberTable table)
    {
        table.Property<DomCharacterData>("data", node => node.NodeValue, (node, a) => node.NodeValue = a.Text(0));
        table.Property<DomCharacterData>("length", node => node.NodeValue!.Length);
        table.Method<DomCharacterData>("substringData", (node, a) => node.SubstringData(a.Integer(0), a.Integer(1)));
        table.Property<DomProcessingInstruction>("data", node => node.NodeValue, (node, a) => node.NodeValue = a.Text(0));
        table.Property<DomProcessingInstruction>("target", node => node.NodeName);
    }

    private static void AddCollections(MemberTable table)
    {
        table.Property<NodeCursor>("length", cursor => cursor.Length);
        table.Method<NodeCursor>("item", (cursor, a) => cursor.Item(a.Integer(0)));
        table.Method<NodeCursor>("nextNode", (cursor, _) => cursor.NextNode());
        table.Command<NodeCursor>("reset", (cursor, _) => cursor.Reset());
        table.Method<MapCursor>("getNamedItem", (cursor, a) => cursor.Map.GetNamedItem(a.Text(0)));
        table.Method<MapCursor>(
            "getQualifiedItem", (cursor, a) => cursor.Map.GetQualifiedItem(a.Text(0), a.IsMissing(1) ? "" : a.Text(1)));
        table.Method<MapCursor>("setNamedItem", (cursor, a) => cursor.Map.SetNamedItem(a.Node(0)));
        table.Method<MapCursor>("removeNamedItem", (cursor, a) => cursor.Map.RemoveNamedItem(a.Text(0)));
    }

    /// <summary>XSLT can read files, so a script may apply only WD-xsl.</summary>
    private static DomNode Sandboxed(DomNode stylesheet) =>
        (stylesheet as DomElement ?? (stylesheet as DomDocument)?.DocumentElement) is { } root && XslNamespaces.IsXslt(root)
            ? throw new ArgumentException("A script can apply only a WD-xsl stylesheet.")
            : stylesheet;
}
