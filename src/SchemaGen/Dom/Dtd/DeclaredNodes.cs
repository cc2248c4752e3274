using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>A read-only map of what a DTD declares. Each node is built once, when it is first asked for.</summary>
internal sealed class DeclaredNodes(IEnumerable<string> names, Func<string, DomNode> build) : DomNamedNodeMap
{
    private readonly OrderedDictionary<string, Lazy<DomNode>> _nodes = new(
        names.Select(name => KeyValuePair.Create(name, new Lazy<DomNode>(() => build(name)))));

    public override int Length => _nodes.Count;

    /// <summary>The identifiers of a declaration as the attributes that MSXML shows.</summary>
    public static DomNamedNodeMap? Identifiers(
        DomNode owner, ref DomNamedNodeMap? known, string? publicId, string? systemId, string? notation = null)
    {
        if (owner.IsW3C)
            return null;

        Dictionary<string, string?> values = new() { ["PUBLIC"] = publicId, ["SYSTEM"] = systemId, ["NDATA"] = notation };
        return LazyInitializer.EnsureInitialized(ref known, () => new DeclaredNodes(
            values.Keys.Where(name => values[name] is not null),
            name => new DomAttr(owner.Document, new(name, ""), new XmlText(values[name]!)) { IsOfDeclaration = true }));
    }

    /// <summary>SYSTEM or PUBLIC with the identifiers, after a space; empty if there are none.</summary>
    public static string ExternalId(string? publicId, string? systemId) =>
        (publicId is not null ? $" PUBLIC \"{publicId}\"" : systemId is not null ? " SYSTEM" : "")
        + (systemId is null ? "" : systemId.Contains('"') ? $" '{systemId}'" : $" \"{systemId}\"");

    public override DomNode? Item(int index) => (uint)index < (uint)Length ? _nodes.GetAt(index).Value.Value : null;

    public override DomNode? GetNamedItem(string name) => _nodes.TryGetValue(name, out Lazy<DomNode>? node) ? node.Value : null;

    // In the W3C's terms these nodes have no local name.
    public override DomNode? GetNamedItemNS(string? namespaceUri, string localName) =>
        base.GetNamedItemNS(namespaceUri, localName) is { IsW3C: false } node ? node : null;
}
