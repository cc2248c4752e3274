using System.Diagnostics;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>
/// One child of an element whose children are folded into an array. A leaf that has only a name and text takes a third of
/// the memory of its node. The other children are elements that have their parent but no links to their siblings.
/// The array never changes: whoever needs a leaf's node or a link unfolds all of it.
/// </summary>
internal readonly struct FoldedChild
{
    // A leaf's shape, or the element.
    private readonly object _item;
    private readonly TextPosition _position;

    public FoldedChild(ElementShape shape, string text, TextPosition position)
    {
        Debug.Assert(shape.Plan is { IsPlainLeaf: true }, "A leaf that has attributes, an ID or a reference needs its node.");
        _item = shape;
        Text = text;
        _position = position;
    }

    public FoldedChild(DomElement element) => _item = element;

    /// <summary>A leaf's text; null for an element that has its node.</summary>
    public string? Text { get; }

    public ElementShape Shape => _item as ElementShape ?? ((DomElement)_item).Shape;

    /// <summary>The leaf's text, or the element.</summary>
    public object TextOrElement => Text ?? _item;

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
        DomElement first = children[start].ToElement(parent);
        DomElement last = count == 1 ? first : children[lastIndex].ToElement(parent);
        DomElement previous = last;
        DomElement current = first;
        for (int i = start + 1; i <= lastIndex; i++)
        {
            DomElement next = i == lastIndex ? last : children[i].ToElement(parent);
            current.Publish(previous, next);
            previous = current;
            current = next;
        }

        last.Publish(previous, null);
        parent.StoreFirstChild(first);
    }

    /// <summary>The element; for a leaf, a new one or <paramref name="reused"/> made to look like it.</summary>
    public DomElement ToElement(DomNode parent, DomElement? reused = null)
    {
        if (Text is null)
        {
            Debug.Assert(((DomElement)_item).Parent == parent, "An element has left its parent without unfolding it.");
            return (DomElement)_item;
        }

        DomElement leaf = reused ?? new((ElementShape)_item, null);
        leaf.Shape = (ElementShape)_item;
        leaf.Parent = parent;
        leaf.StoreInlineText(new(Text));
        leaf.Position = _position;
        return leaf;
    }
}
