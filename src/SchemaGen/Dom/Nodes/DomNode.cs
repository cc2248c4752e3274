using System.Diagnostics;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>A node of a document, with the members of the W3C DOM and of MSXML.</summary>
public abstract partial class DomNode
{
    // These four fields, the content and DomElement's two decide how much memory a document takes.
    internal DomNode? Parent;
    internal TextPosition Position;
    private DomNode? _next;
    private DomNode? _previous;

    private protected DomNode()
    {
    }

    /// <summary>The kind of node.</summary>
    public abstract DomNodeType NodeType { get; }

    /// <summary>The qualified name, or a fixed name such as <c>#text</c>.</summary>
    public abstract string NodeName { get; }

    /// <summary>The value of an attribute, or the data of a text, comment or instruction; otherwise null.</summary>
    /// <remarks>Setting it on another kind of node throws, or does nothing in the W3C dialect.</remarks>
    public virtual string? NodeValue
    {
        get => null;
        set => NodeValues.SetValue(this, value ?? "");
    }

    /// <summary>The name without its prefix; empty for a node that has no name of its own.</summary>
    public virtual string BaseName => QName is { } name && !(this is DomAttr && name.Qualified == "xmlns") ? name.Local : "";

    /// <summary>The local name of an element or attribute.</summary>
    public string? LocalName => QName is { } name && (name.IsNamespaceAware || !IsW3C) ? name.Local : null;

    /// <summary>The prefix. Without one it is empty, or null in the W3C dialect.</summary>
    public string? Prefix
    {
        get => IsW3C
            ? QName is { IsNamespaceAware: true, Prefix: { Length: > 0 } prefix } ? prefix : null
            : this is DomAttr && QName!.Qualified == "xmlns" ? "xmlns" : QName?.Prefix ?? "";
        set => Renaming.SetPrefix(this, value);
    }

    /// <summary>The namespace. Without one it is empty, or null in the W3C dialect.</summary>
    public string? NamespaceUri => IsW3C
        ? QName is { Namespace: { Length: > 0 } uri } ? uri : null
        : QName is { Namespace: not NamespaceScope.Xmlns } name ? name.Namespace : "";

    /// <summary>The document that the node belongs to; null for a document.</summary>
    public DomDocument? OwnerDocument => this is DomDocument || Document.IsPlaceholder ? null : Document;

    /// <summary>The parent; null for an attribute, and for a node outside the tree.</summary>
    public DomNode? ParentNode => Parent;

    /// <summary>The first child, or null.</summary>
    public DomNode? FirstChild => BuildFirstChild();

    /// <summary>The last child, or null.</summary>
    public DomNode? LastChild => FirstChild?.Previous;

    /// <summary>The next child of the parent, or null.</summary>
    public DomNode? NextSibling => Next;

    /// <summary>The previous child of the parent, or null.</summary>
    public DomNode? PreviousSibling => Previous?.Next is null ? null : Previous;

    /// <summary>The children, as a live list.</summary>
    public DomNodeList ChildNodes => new ChildNodeList(this);

    /// <summary>The attributes of an element, as a live map; null for most other nodes.</summary>
    public virtual DomNamedNodeMap? Attributes => null;

    /// <summary>The text of the node and its descendants, trimmed by MSXML's rules unless white space is preserved.</summary>
    /// <remarks>Setting it replaces the children with one text node. Markup characters stay text.</remarks>
    public virtual string Text
    {
        get => NodeText.Of(this);
        set => NodeValues.SetText(this, value ?? "");
    }

    /// <summary>False only for an attribute that a schema or DTD supplied.</summary>
    public virtual bool Specified => true;

    /// <summary>The kind of node in lower case, such as <c>element</c> or <c>cdatasection</c>.</summary>
    public string NodeTypeString => NodeType.ToString().ToLowerInvariant();

    /// <summary>False only while the document is being loaded.</summary>
    public bool Parsed => !Document.IsLoading;

    /// <summary>The line that the node was read from, counting from 1; 0 for a node made in code.</summary>
    public int Line => Position.Line;

    /// <summary>The column, counting from 1: of the name for an element or attribute, otherwise of the first character.</summary>
    public int Column => Position.Column;

    internal DomNode? Next
    {
        get
        {
            StepCounter.Add();
            return _next ?? Linked()._next;
        }

        set => _next = value;
    }

    /// <summary>The previous sibling; on a first child, the last one.</summary>
    internal DomNode? Previous
    {
        get
        {
            StepCounter.Add();
            return _previous ?? Linked()._previous;
        }

        set => _previous = value;
    }

    /// <summary>Whether it has its sibling links, so that asking for them unfolds nothing.</summary>
    internal bool IsLinked => _previous is not null;

    internal abstract DomDocument Document { get; }

    internal virtual XmlName? QName => null;

    /// <summary>The blank run before this node that has no node itself, as the source spells it.</summary>
    internal abstract string? Leading { get; set; }

    internal bool IsW3C => Document.Dialect == DomDialect.W3C;

    /// <summary>Whether the node is in its document's tree. An attribute is if its element is.</summary>
    internal bool IsAttached => Top is DomDocument;

    /// <summary>The outermost node that holds this one.</summary>
    internal DomNode Top
    {
        get
        {
            DomNode top = this;
            while ((top.Parent ?? (top as DomAttr)?.Owner) is { } above)
                top = above;
            return top;
        }
    }

    /// <summary>Where <see cref="InlineText"/> starts in the source.</summary>
    internal virtual TextPosition ContentPosition => default;

    /// <summary>Whether the node has children.</summary>
    public bool HasChildNodes() => HasContent;

    /// <summary>Whether the node is an element that has attributes.</summary>
    public bool HasAttributes() => this is DomElement { AttributeCount: > 0 };

    /// <summary>The next node in document order below <paramref name="root"/>. Builds a node for inline text.</summary>
    internal DomNode? NextInSubtree(DomNode root) => FirstChild ?? NextAfterSubtree(root);

    /// <summary>As <see cref="NextInSubtree"/>, but passes over inline text.</summary>
    internal DomNode? NextBuiltInSubtree(DomNode root) => FirstBuiltChild ?? NextAfterSubtree(root);

    internal DomNode? NextAfterSubtree(DomNode root)
    {
        for (DomNode node = this; node != root; node = node.Parent!)
        {
            if (node.Next is { } next)
                return next;
        }

        return null;
    }

    /// <summary>This node, if it is an element, and the elements below it, in document order.</summary>
    internal IEnumerable<DomElement> ElementsInSubtree()
    {
        for (DomNode? node = this; node is not null; node = node.NextBuiltInSubtree(this))
        {
            if (node is DomElement element)
                yield return element;
        }
    }

    /// <summary>Makes the node part of another document. <see cref="Adoption"/> does so for a whole subtree.</summary>
    internal abstract void SetDocument(DomDocument document);

    /// <summary>Sets the links while others may be reading. The previous one goes last, as the sign that both are set.</summary>
    internal void Publish(DomNode previous, DomNode? next)
    {
        Volatile.Write(ref _next, next);
        Volatile.Write(ref _previous, previous);
    }

    // Only among folded children does a node have a parent and no previous sibling.
    private DomNode Linked()
    {
        if (Volatile.Read(ref _previous) is null && Parent?.FoldedChildren is { } siblings)
        {
            FoldedChild.Unfold(Parent, siblings);
            Debug.Assert(_previous is not null, "A stand-in for a folded leaf was asked for its siblings.");
        }

        return this;
    }
}
