namespace SchemaGen.Dom;

/// <summary>A child element as a reader of values sees it. The default value stands for no child.</summary>
internal readonly struct ChildView
{
    // The element, or the text of a leaf that has no node.
    private readonly object? _item;

    public ChildView(DomElement? element) => _item = element;

    public ChildView(in FoldedChild child) => _item = child.TextOrElement;

    public bool Exists => _item is not null;

    /// <summary>The child's own text; null if there is no child.</summary>
    public string? Text => _item is DomElement element ? NodeText.Own(element) : (string?)_item;

    /// <summary>The child's node if that comes at no cost. A plain leaf's may have to be asked of its parent.</summary>
    public DomElement? ReadyNode => _item as DomElement;
}

/// <summary>Reads the names and texts of an element's child elements in the quickest way, building no node unasked.</summary>
internal struct ChildScan
{
    private readonly DomElement _parent;
    private readonly FoldedChild[]? _folded;
    private int _index;
    private DomNode? _next;
    private DomElement? _current;

    public ChildScan(DomElement parent)
    {
        _parent = parent;
        _folded = parent.FoldedChildren;
        _next = _folded is null ? parent.FirstBuiltChild : null;
        _index = -1;
    }

    /// <summary>The name and type of the current child.</summary>
    public readonly ElementShape Shape => _folded is null ? _current!.Shape : _folded[_index].Shape;

    public readonly ChildView Current => _folded is null ? new(_current) : new(in _folded[_index]);

    /// <summary>The current child's node. For a leaf that has none it is built, and its siblings stay as they are.</summary>
    public readonly DomElement Node => _folded is null ? _current! : FoldedChild.NodeAt(_parent, _folded, _index);

    /// <summary>How many child elements came before the current one.</summary>
    public readonly int Index => _index;

    public bool MoveNext()
    {
        _index++;
        if (_folded is not null)
            return _index < _folded.Length;

        while (_next is not (null or DomElement))
            _next = _next.Next;
        _current = (DomElement?)_next;
        _next = _next?.Next;
        return _current is not null;
    }
}
