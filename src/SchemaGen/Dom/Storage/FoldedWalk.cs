using System.Text;

namespace SchemaGen.Dom;

/// <summary>
/// Steps through a tree in document order and leaves its children folded. A leaf that has no node comes as a stand-in,
/// which is good until the next step and must not be asked for its siblings.
/// </summary>
internal sealed class FoldedWalk
{
    private WalkLevel[] _levels = [];
    private int _depth;
    private DomElement? _standIn;

    /// <summary>The root, if it is an element, and the elements below it but for folded leaves, which hold no ID.</summary>
    public static IEnumerable<DomElement> BuiltElements(DomNode root)
    {
        var walk = new FoldedWalk();
        for (DomNode? node = root; node is not null; node = walk.NextBelow(root, node))
        {
            if (node is DomElement element && !walk.IsStandIn(element))
                yield return element;
        }
    }

    /// <summary>The elements of a subtree that a test picks. The test may be given a stand-in.</summary>
    public static List<DomElement> ElementsWhere(DomNode root, Func<DomElement, bool> isWanted)
    {
        List<DomElement> found = [];
        var walk = new FoldedWalk();
        for (DomNode? node = root; node is not null; node = walk.NextBelow(root, node))
        {
            if (node is DomElement element && isWanted(element))
                found.Add(walk.IsStandIn(element) ? walk.BuildCurrent() : element);
        }

        return found;
    }

    /// <summary>Appends the text and CDATA of a subtree as they are, with nothing between them.</summary>
    public static void AppendTexts(DomNode root, StringBuilder text)
    {
        var walk = new FoldedWalk();
        for (DomNode? node = root; node is not null;)
        {
            string? piece = node.InlineText ?? (node as DomText)?.Data;
            text.Append(piece);
            node = piece is null ? walk.NextBelow(root, node) : walk.NextOutside(root, node);
        }
    }

    public bool IsStandIn(DomElement element) => element == _standIn;

    /// <summary>As <see cref="DomNode.FirstBuiltChild"/>. Follow it with <see cref="NextOf"/> to the last child.</summary>
    public DomNode? FirstChildOf(DomNode parent)
    {
        if (parent.FoldedChildren is not { } children)
            return parent.FirstBuiltChild;

        if (_depth == _levels.Length)
            Array.Resize(ref _levels, (_depth * 2) + 2);
        _levels[_depth++] = new() { Parent = parent, Children = children };
        return children[0].ToElement(parent, _standIn ??= new(children[0].Shape, null));
    }

    /// <summary>The next sibling, asked for once.</summary>
    public DomNode? NextOf(DomNode node)
    {
        if (_depth == 0 || _levels[_depth - 1].Parent != node.Parent)
            return node.Next;

        ref WalkLevel level = ref _levels[_depth - 1];
        if (++level.Index < level.Children.Length)
            return level.Children[level.Index].ToElement(level.Parent, _standIn);
        _depth--;
        return null;
    }

    private DomElement BuildCurrent()
    {
        WalkLevel level = _levels[_depth - 1];
        return FoldedChild.NodeAt(level.Parent, level.Children, level.Index);
    }

    private DomNode? NextBelow(DomNode root, DomNode node) => FirstChildOf(node) ?? NextOutside(root, node);

    private DomNode? NextOutside(DomNode root, DomNode node)
    {
        DomNode? next = null;
        while (next is null && node != root)
        {
            DomNode parent = node.Parent!;
            next = NextOf(node);
            node = parent;
        }

        return next;
    }

    private struct WalkLevel
    {
        public DomNode Parent;
        public FoldedChild[] Children;
        public int Index;
    }
}
