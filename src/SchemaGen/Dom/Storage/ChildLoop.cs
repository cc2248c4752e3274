using System.Runtime.InteropServices;

namespace SchemaGen.Dom;

/// <summary>
/// Visits the children that a filter picked when the loop began, whatever happens to them meanwhile. It copies nothing:
/// it follows the tree's links, and where an edit has changed one, the link that was there.
/// </summary>
internal struct ChildLoop(DomElement parent, ElementFilter filter, DomNode? first)
{
    private readonly ElementShape _parentShape = parent.Shape;
    private ChildChange _seen = ChildHistory.Of(parent.Document).Latest;
    private DomNode? _next = first;
    private Dictionary<DomNode, FormerChild>? _changed;

    public DomElement? Next()
    {
        if (_seen.Later is not null)
            CatchUp();

        while (_next is { } child)
        {
            if (_changed is not null && _changed.Remove(child, out FormerChild former))
            {
                _next = former.Next;
                if (former.Shape is not null && filter.Matches(former.Shape, _parentShape))
                    return former.StandIn ?? (DomElement)child;
                continue;
            }

            _next = child.Next;
            if (child is DomElement element && filter.Matches(element.Shape, _parentShape))
                return element;
        }

        return null;
    }

    private void CatchUp()
    {
        while (_seen.Later is { } change)
        {
            _seen = change;
            if (change.Parent != parent)
                continue;

            if (change.ContinuesAt is { } elsewhere)
                _seen = elsewhere;
            else
                Note(change.Child!, change.Former);
        }
    }

    // The earliest entry tells how a child was when the loop began.
    private void Note(DomNode child, FormerChild former)
    {
        _changed ??= [];
        ref FormerChild known = ref CollectionsMarshal.GetValueRefOrAddDefault(_changed, child, out bool isKnown);
        known = isKnown ? known with { StandIn = known.StandIn ?? former.StandIn } : former;
    }
}
