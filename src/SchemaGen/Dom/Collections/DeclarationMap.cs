using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>The version, encoding and standalone of an XML declaration, as attributes.</summary>
internal sealed class DeclarationMap : DomNamedNodeMap
{
    private static readonly string[] s_names = ["version", "encoding", "standalone"];

    private readonly DomProcessingInstruction _declaration;
    private List<DomNode> _items = [];
    private string _asRead = "";

    public DeclarationMap(DomProcessingInstruction declaration)
    {
        _declaration = declaration;
        Read(declaration.Data);
    }

    public override int Length => _items.Count;

    /// <summary>
    /// The declaration's data if the attributes have changed: in the map's order, but spelt in the order that XML demands.
    /// </summary>
    public XmlText? Edited => Write(_items) is var data && data == _asRead ? null : new(data,
        (GetNamedItem("version") is null ? " version=\"1.0\" " : " ")
            + Write(_items.OrderBy(item => Array.IndexOf(s_names, item.NodeName))));

    public void Read(string data)
    {
        _items = [];
        foreach (string name in s_names)
        {
            if (XmlDeclaration.Find(data, name) is { } value)
                _items.Add(new DomAttr(_declaration.Document, new(name, ""), new(value)));
        }

        _asRead = Write(_items);
    }

    public override DomNode? Item(int index) => _items.ElementAtOrDefault(index);

    public override DomNode? GetNamedItem(string name) => _items.Find(item => item.NodeName == name);

    public override DomNode? SetNamedItem(DomNode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        _declaration.RequireWritable();
        if (node is not DomAttr attribute || !s_names.Contains(attribute.Name))
        {
            throw new DomException(DomErrorCode.HierarchyRequest,
                "The XML declaration holds the attributes version, encoding and standalone only.",
                MsxmlCode.UnknownDeclarationAttribute);
        }

        if (attribute.Owner is not null)
            throw new DomException(DomErrorCode.InUseAttribute, $"The attribute '{attribute.Name}' belongs to an element.");

        DomNode? replaced = GetNamedItem(attribute.Name);
        if (replaced is null)
            _items.Add(attribute);
        else
            _items[_items.IndexOf(replaced)] = attribute;
        return replaced;
    }

    private protected override DomNode? Remove(DomNode? node)
    {
        _declaration.RequireWritable();
        return node is not null && _items.Remove(node) ? node : null;
    }

    private static string Write(IEnumerable<DomNode> items) => string.Join(' ', items.Select(Write));

    private static string Write(DomNode item)
    {
        var value = new StringWriter();
        XmlEscaping.WriteAttribute(value, item.NodeValue!, '"');
        return $"{item.NodeName}=\"{value}\"";
    }
}
