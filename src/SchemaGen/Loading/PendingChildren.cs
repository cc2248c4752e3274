using SchemaGen.Dom;

namespace SchemaGen.Loading;

/// <summary>The children of the open elements, held back for as long as they may end up folded.</summary>
internal sealed class PendingChildren
{
    private FoldedChild[] _children = new FoldedChild[16];

    public int Count { get; private set; }

    public void Add(FoldedChild child)
    {
        if (Count == _children.Length)
            Array.Resize(ref _children, Count * 2);
        _children[Count++] = child;
    }

    /// <summary>Gives those from an index on to their parent.</summary>
    public void MoveTo(DomNode parent, int start, bool isFolded)
    {
        Span<FoldedChild> children = _children.AsSpan(start, Count - start);
        if (isFolded)
            parent.StoreFoldedChildren(children.ToArray());
        else
            FoldedChild.Link(parent, children);

        // A stream must not keep what it has handed over.
        children.Clear();
        Count = start;
    }
}
