using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>
/// A place among folded children, from which the others can be reached without links. It stands for the same element
/// after they are unfolded. The default value is no place.
/// </summary>
internal readonly struct FoldedPlace
{
    private readonly FoldedChild[]? _children;

    private FoldedPlace(DomNode parent, FoldedChild[] children, int index)
    {
        Parent = parent;
        _children = children;
        Index = index;
    }

    public bool Exists => _children is not null;

    /// <summary>Whether the children are still folded. If not, <see cref="Parent"/> and the siblings may have changed.</summary>
    public bool IsCurrent => _children is not null && Parent.FoldedChildren == _children;

    /// <summary>Whether it is a leaf without a node, which has only a name and text.</summary>
    public bool IsBareLeaf => _children is not null && _children[Index].Node is null;

    public DomNode Parent { get; }

    public int Index { get; }

    public XmlName Name => _children![Index].Shape.Name;

    /// <summary>The element's own text.</summary>
    public string Text => new ChildView(in _children![Index]).Text!;

    /// <summary>The element, built if need be.</summary>
    public DomElement Node => FoldedChild.NodeAt(Parent, _children!, Index);

    /// <summary>No place unless the children are folded.</summary>
    public static FoldedPlace FirstIn(DomNode parent) =>
        parent.FoldedChildren is { } children ? new(parent, children, 0) : default;

    /// <summary>No place unless the node is among folded children. These are few enough to search.</summary>
    public static FoldedPlace Of(DomNode child)
    {
        if (child.IsLinked || child.Parent is not { FoldedChildren: { } children } parent)
            return default;

        int index = 0;
        while (!children[index].Is(child))
            index++;
        return new(parent, children, index);
    }

    /// <summary>The place of a sibling; no place beyond the first or the last.</summary>
    public FoldedPlace Shift(int steps) =>
        (uint)(Index + steps) < (uint)_children!.Length ? new(Parent, _children, Index + steps) : default;
}
