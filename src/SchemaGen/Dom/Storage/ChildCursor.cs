namespace SchemaGen.Dom;

/// <summary>Walks the children that a filter picks, and survives the removal of the one that it just returned.</summary>
internal struct ChildCursor(DomNode parent, ChildFilter filter)
{
    private DomNode? _current;
    private DomNode? _following;
    private int _returned;

    public DomNode? Next()
    {
        DomNode? from = _current is null ? (filter == ChildFilter.All ? parent.FirstChild : parent.FirstBuiltChild)
            : _current.Parent == parent ? _current.Next
            : _following is null || _following.Parent == parent ? _following
            : filter.ItemIn(parent, _returned - 1);
        if (filter.From(from) is not { } next)
            return null;

        _returned += _current is null || _current.Parent == parent ? 1 : 0;
        _current = next;
        _following = next.Next;
        return next;
    }
}
