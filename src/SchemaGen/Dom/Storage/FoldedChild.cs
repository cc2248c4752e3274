using System.Diagnostics;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>
/// One child of an element whose children are folded into an array. A leaf that has only a name and text takes a third of
/// the memory of its node. The other children are elements that have their parent but no links to their siblings.
/// The only change to the array is that a leaf gets its node, once. Whoever needs a link unfolds all of it.
/// </summary>
internal struct FoldedChild
{
    // A leaf's shape, or the element. Readers may build the element at any moment, so each member reads this once.
    private object _item;
    private readonly string? _text;
    private readonly TextPosition _position;

    public FoldedChild(ElementShape shape, string text, TextPosition position)
    {
        Debug.Assert(shape.Plan is { IsPlainLeaf: true }, "A leaf that has attributes, an ID or a reference needs its node.");
        _item = shape;
        _text = text;
        _position = position;
    }

    public FoldedChild(DomElement element) => _item = element;

    public readonly ElementShape Shape
    {
        get
        {
            object item = _item;
            return item as ElementShape ?? ((DomElement)item).Shape;
        }
    }

    /// <summary>Null for a leaf that has no node.</summary>
    public readonly DomElement? Node => _item as DomElement;

    /// <summary>The element, or the text of a leaf that has no node.</summary>
    public readonly object TextOrElement => Node ?? (object)_text!;

    public readonly bool Is(DomNode node) => _item == node;

    /// <summary>The node of one child, built if need be. The others stay folded while that saves memory.</summary>
    public static DomElement NodeAt(DomNode parent, FoldedChild[] children, int index)
    {
        if (children[index].Node is { } known)
            return known;

        DomElement leaf = children[index].Build(parent);
        if (!IsWorthKeeping(children))
            Unfold(parent, children);
        return leaf;
    }

    /// <summary>Gives an element's children their nodes and links, once however many readers ask.</summary>
    public static void Unfold(DomNode parent, FoldedChild[] children)
    {
        lock (children)
        {
            if (parent.FoldedChildren == children)
                Link(parent, children, 0, children.Length);
        }
    }

    /// <summary>Makes them the linked children of a parent. Readers may follow each link as soon as it is set.</summary>
    public static void Link(DomNode parent, FoldedChild[] children, int start, int count)
    {
        int lastIndex = start + count - 1;
        DomElement first = children[start].Build(parent);
        DomElement last = children[lastIndex].Build(parent);
        DomElement previous = last;
        DomElement current = first;
        for (int i = start + 1; i <= lastIndex; i++)
        {
            DomElement next = children[i].Build(parent);
            current.Publish(previous, next);
            previous = current;
            current = next;
        }

        last.Publish(previous, null);
        parent.StoreFirstChild(first);
    }

    /// <summary>The element; for a leaf that has no node, a new one or <paramref name="reused"/> made to look like it.</summary>
    public readonly DomElement ToElement(DomNode parent, DomElement? reused = null)
    {
        object item = _item;
        if (item is not ElementShape shape)
        {
            Debug.Assert(((DomElement)item).Parent == parent, "An element has left its parent without unfolding it.");
            return (DomElement)item;
        }

        DomElement leaf = reused ?? new(shape, null);
        leaf.Shape = shape;
        leaf.Parent = parent;
        leaf.StoreInlineText(new(_text!));
        leaf.Position = _position;
        return leaf;
    }

    // An entry is a third of a node, so the array pays while a third of the children have none.
    private static bool IsWorthKeeping(FoldedChild[] children)
    {
        int wanted = (children.Length / 3) + 1;
        for (int i = children.Length - 1; i >= 0 && wanted > 0; i--)
        {
            if (children[i]._item is ElementShape)
                wanted--;
        }

        return wanted == 0;
    }

    // Readers may race here; all of them get the node of the one that wins.
    private DomElement Build(DomNode parent)
    {
        object item = _item;
        if (item is DomElement known)
            return known;

        DomElement leaf = ToElement(parent);
        return Interlocked.CompareExchange(ref _item, leaf, item) as DomElement ?? leaf;
    }
}
