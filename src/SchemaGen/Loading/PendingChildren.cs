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
            _children = Copy(0, Count, capacity: Count * 2);
        _children[Count++] = child;
    }

    /// <summary>Gives those from an index on to their parent.</summary>
    public void MoveTo(DomNode parent, int start, bool isFolded)
    {
        int count = Count - start;
        if (isFolded)
            parent.StoreFoldedChildren(Copy(start, count, capacity: count));
        else
            FoldedChild.Link(parent, _children, start, count);

        // A stream must not keep what it has handed over.
        Array.Clear(_children, start, count);
        Count = start;
    }

    // Spans of our own structs would have to be compiled at start-up.
    private FoldedChild[] Copy(int start, int count, int capacity)
    {
        var copy = new FoldedChild[capacity];
        Array.Copy(_children, start, copy, 0, count);
        return copy;
    }
}
