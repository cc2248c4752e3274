using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>
/// Steps through the nodes below a root in document order. Of the folded leaves it passes over those that are not wanted, and
/// builds the others. Unlike those of a <see cref="FoldedWalk"/>, its nodes can be kept.
/// </summary>
/// <param name="root">The node whose descendants are visited.</param>
/// <param name="wantsLeaf">Picks leaves by name; null for all of them, which unfolds their parents.</param>
/// <param name="withText">Whether to build nodes for inline text.</param>
internal struct SparseWalk(DomNode root, Func<XmlName, bool>? wantsLeaf, bool withText = false)
{
    private Level? _level;

    /// <summary>The node after the root, or after the one that the walk gave last.</summary>
    public DomNode? Next(DomNode node) => FirstChildOf(node) ?? NextOutside(node);

    /// <summary>As <see cref="Next"/>, but passes over what the node holds.</summary>
    public DomNode? NextOutside(DomNode node)
    {
        for (DomNode at = node; at != root; at = at.Parent!)
        {
            if ((_level is not null && _level.Parent == at.Parent ? NextInLevel() : at.Next) is { } next)
                return next;
        }

        return null;
    }

    private DomNode? FirstChildOf(DomNode parent)
    {
        // To a query, an attribute has no children.
        if (parent is DomAttr)
            return null;
        if (wantsLeaf is null || parent.FoldedChildren is not { } children)
            return withText ? parent.FirstChild : parent.FirstBuiltChild;

        _level = new(parent, children, _level);
        return NextInLevel();
    }

    private DomElement? NextInLevel()
    {
        Level level = _level!;
        while (level.Index < level.Children.Length)
        {
            ref FoldedChild child = ref level.Children[level.Index++];
            if (child.Node is not null || wantsLeaf!(child.Shape.Name))
                return FoldedChild.NodeAt(level.Parent, level.Children, level.Index - 1);
        }

        _level = level.Outer;
        return null;
    }

    private sealed class Level(DomNode parent, FoldedChild[] children, Level? outer)
    {
        public DomNode Parent => parent;

        public FoldedChild[] Children => children;

        public Level? Outer => outer;

        public int Index { get; set; }
    }
}
