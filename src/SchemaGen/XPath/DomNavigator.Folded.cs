using System.Xml;
using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.XPath;

/// <summary>The moves and the order of a cursor among folded children, which make no node for a leaf that it passes.</summary>
internal partial class DomNavigator
{
    // One of these two says where the cursor is.
    private DomNode? _node;
    private FoldedPlace _place;

    /// <summary>The node that the cursor is on, or on a part of. Asking for it builds a bare leaf.</summary>
    private DomNode Holder => _node ?? _place.Node;

    /// <summary>The <see cref="Holder"/>, or the parent of a bare leaf.</summary>
    private DomNode NearestBuilt => _place.IsBareLeaf ? _place.Parent : Holder;

    private static XmlNodeOrder OrderOf(int sign) =>
        sign < 0 ? XmlNodeOrder.Before : sign > 0 ? XmlNodeOrder.After : XmlNodeOrder.Same;

    private bool MoveTo(FoldedPlace place)
    {
        if (!place.Exists)
            return false;
        _node = null;
        _place = place;
        _part = NodePart.Whole;
        _index = 0;
        return true;
    }

    private bool MoveToSibling(int steps)
    {
        FoldedPlace place = _place.IsCurrent ? _place : FoldedPlace.Of(Holder);
        if (place.Exists)
            return MoveTo(place.Shift(steps));
        return MoveTo(steps > 0 ? XPathModel.NextSibling(Holder) : XPathModel.PreviousSibling(Holder));
    }

    private bool MoveInLeaf(NodePart part)
    {
        _part = part;
        return true;
    }

    /// <summary>The order of two cursors, if one is on a bare leaf and it can be told without building that.</summary>
    private XmlNodeOrder? OrderWithBareLeaf(DomNavigator that)
    {
        // Other readers may build a leaf at any moment, so each is asked once.
        bool isLeaf = _place.IsBareLeaf;
        bool isThatLeaf = that._place.IsBareLeaf;
        if (!(isLeaf || isThatLeaf) || _family.Spaces is not null || that._family.Spaces is not null)
            return null;
        if (_place.Parent == that._place.Parent)
            return OrderOf((_place.Index, _part).CompareTo((that._place.Index, that._part)));

        DomNode here = isLeaf ? _place.Parent : Holder;
        DomNode there = isThatLeaf ? that._place.Parent : that.Holder;
        DomDocumentPosition position = NodeOrder.Compare(here, there);
        if ((position & DomDocumentPosition.Disconnected) != 0)
            return XmlNodeOrder.Unknown;
        if (isLeaf && (position & DomDocumentPosition.ContainedBy) != 0)
            return IndexOfChildAbove(there) is int index ? OrderOf(_place.Index - index) : null;
        if (isThatLeaf && (position & DomDocumentPosition.Contains) != 0)
            return that.IndexOfChildAbove(here) is int index ? OrderOf(index - that._place.Index) : null;

        // The leaf stands where its parent does, but after that parent's attributes.
        bool isBefore = here == there ? isThatLeaf : (position & DomDocumentPosition.Following) != 0;
        return isBefore ? XmlNodeOrder.Before : XmlNodeOrder.After;
    }

    // Null if another reader has unfolded them meanwhile.
    private int? IndexOfChildAbove(DomNode descendant)
    {
        while (Tree.Parent(descendant) is { } parent && parent != _place.Parent)
            descendant = parent;
        return FoldedPlace.Of(descendant) is { Exists: true } place ? place.Index : null;
    }
}
