using System.Diagnostics;
using System.Runtime.CompilerServices;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

// How a node stores its content. No other file knows the forms that it takes. Readers may build nodes at any moment, so
// each member here reads the field once. The members that store check nothing and tell no index: TreeEditor does.
public abstract partial class DomNode
{
    // Null; the first child; a packed XmlText, for text that has no node yet; or an array of FoldedChild.
    private object? _content;

    /// <summary>
    /// The node's only text while that has no node. Another reader may build the node at any moment,
    /// so ask for this first and for <see cref="FirstBuiltChild"/> after.
    /// </summary>
    internal string? InlineText => TryGetInlineText(out XmlText text) ? text.Value : null;

    /// <summary>The first child, without building a node for <see cref="InlineText"/>. Folded children are unfolded.</summary>
    internal DomNode? FirstBuiltChild
    {
        get
        {
            object? content = _content;
            return XmlText.IsPacked(content) ? null : FirstOf(content);
        }
    }

    /// <summary>The first child if it is an element and nothing has to be built or unfolded; otherwise null.</summary>
    internal DomElement? FirstLinkedElement => _content as DomElement;

    /// <summary>The children while they are folded; otherwise null.</summary>
    internal FoldedChild[]? FoldedChildren => Volatile.Read(ref _content) as FoldedChild[];

    /// <summary>Whether the children are all elements, and asking for the first or for a link would unfold them.</summary>
    internal bool HasFoldedChildren => FoldedChildren is not null;

    /// <summary>The references that <see cref="InlineText"/> is kept as while they are being edited; otherwise null.</summary>
    internal TokenList? InlineTokens => (_content as LazyText)?.Source as TokenList;

    private bool HasContent => _content is not null;

    /// <summary>Gets <see cref="InlineText"/> with its spelling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryGetInlineText(out XmlText text)
    {
        object? content = _content;
        bool isText = XmlText.IsPacked(content);
        text = isText ? XmlText.Unpack(content!) : default;
        return isText;
    }

    internal void StoreNothing() => _content = null;

    /// <summary>Makes text that is not empty the node's only content.</summary>
    internal void StoreInlineText(XmlText text)
    {
        Debug.Assert(FoldedChildren is null, "Text would take the place of folded children, which nothing has detached.");
        _content = text.Packed;
    }

    internal void StoreInlineTokens(TokenList tokens) => _content = new LazyText(tokens);

    /// <summary>Makes a linked child the first, in a way that readers on other threads may see at once.</summary>
    internal void StoreFirstChild(DomNode? first) => Volatile.Write(ref _content, first);

    internal void StoreFoldedChildren(FoldedChild[] children)
    {
        Debug.Assert(_content is null && children.Length > 1, "Only an empty element is given folded children, and several.");
        _content = children;
    }

    private DomNode? BuildFirstChild()
    {
        object? content = _content;
        return XmlText.IsPacked(content) ? BuildInlineText(content!) : FirstOf(content);
    }

    private DomNode? FirstOf(object? content)
    {
        if (content is not FoldedChild[] children)
        {
            Debug.Assert(content is null or DomNode, "The content is neither text, folded children nor a child.");
            return Unsafe.As<DomNode>(content);
        }

        FoldedChild.Unfold(this, children);
        return (DomNode?)_content;
    }

    // Readers may race here; all of them get the node of the one that wins.
    private DomNode BuildInlineText(object packed)
    {
        DomNode? first = this is DomAttr attribute ? AttributeParts.Build(attribute, XmlText.Unpack(packed)) : null;
        if (first is null)
        {
            first = new DomText(Document, XmlText.Unpack(packed)) { Parent = this, Position = ContentPosition };
            first.Previous = first;
        }

        return Interlocked.CompareExchange(ref _content, first, packed) as DomNode ?? first;
    }
}
