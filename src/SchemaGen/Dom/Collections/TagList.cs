namespace SchemaGen.Dom;

/// <summary>
/// The live list of the elements of one name below a node. Enumerating it walks the elements that it had at the start.
/// </summary>
internal sealed class TagList(TagQuery query) : DomNodeList
{
    private TagIndex? _index;

    public override int Length => Elements.Count;

    private RankedList<DomElement> Elements => (_index = TagIndexes.Current(query, _index)).Elements;

    public static DomNodeList ByName(DomNode root, string name) =>
        name.Length == 0 && !root.IsW3C ? new DescendantList(root) : new TagList(new(root, null, name));

    public static DomNodeList ByNamespace(DomNode root, string? namespaceUri, string localName)
    {
        ArgumentNullException.ThrowIfNull(localName);
        return new TagList(new(root, namespaceUri ?? "", localName));
    }

    public override DomNode? Item(int index)
    {
        RankedList<DomElement> elements = Elements;
        return (uint)index < (uint)elements.Count ? elements[index] : null;
    }

    public override IEnumerator<DomNode> GetEnumerator() => new List<DomNode>(Elements).GetEnumerator();
}

/// <summary>The live list of the nodes of every kind below a node.</summary>
internal sealed class DescendantList(DomNode root) : DomNodeList
{
    private Snapshot? _snapshot;

    public override int Length => Current().Count;

    public override DomNode? Item(int index) => Current() is var nodes && (uint)index < (uint)nodes.Count ? nodes[index] : null;

    private List<DomNode> Current()
    {
        if (_snapshot is { } known && known.Document == root.Document && known.Version == root.Document.Version)
            return known.Nodes;

        List<DomNode> nodes = [];
        for (DomNode? node = root.FirstChild; node is not null; node = node.NextInSubtree(root))
            nodes.Add(node);
        _snapshot = new(root.Document, root.Document.Version, nodes);
        return nodes;
    }

    private sealed record Snapshot(DomDocument Document, long Version, List<DomNode> Nodes);
}
