namespace SchemaGen.Dom;

/// <summary>The live list of a node's children. Walking it carries on when the node just returned is removed.</summary>
internal sealed class ChildNodeList(DomNode parent) : DomNodeList
{
    private ChildCursor _cursor = new(parent, ChildFilter.All);

    public override int Length => ChildFilter.All.CountIn(parent);

    public override DomNode? Item(int index) => ChildFilter.All.ItemIn(parent, index);

    public override DomNode? NextNode() => _cursor.Next();

    public override void Reset() => _cursor = new(parent, ChildFilter.All);

    public override IEnumerator<DomNode> GetEnumerator()
    {
        for (var cursor = new ChildCursor(parent, ChildFilter.All); cursor.Next() is { } child;)
            yield return child;
    }
}
