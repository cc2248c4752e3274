using System.Diagnostics;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>An element.</summary>
[DebuggerDisplay("<{TagName,nq}>")]
public sealed partial class DomElement : DomNode, IIdOwner
{
    internal ElementShape Shape;

    /// <summary>Wraps parsed values; the shape's plan names them.</summary>
    internal DomElement(ElementShape shape, XmlText[]? values)
    {
        Shape = shape;
        _attributes = values;
    }

    /// <summary>Makes an element with the type and the default attributes that the document's schemas give its name.</summary>
    internal DomElement(DomDocument document, XmlName name)
    {
        Shape = new(document, name, document.SchemaSet.FindElement(name)) { IsMadeInCode = true };
        SupplyDefaults();
    }

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.Element;

    /// <inheritdoc/>
    public override string NodeName => Shape.Name.Qualified;

    /// <summary>The qualified name.</summary>
    public string TagName => Shape.Name.Qualified;

    /// <summary>The attributes, as a live map.</summary>
    public override DomNamedNodeMap Attributes => new AttributeMap(this);

    /// <summary>The type that a schema gives the element.</summary>
    public DomTypeInfo SchemaTypeInfo => DomTypeInfo.Of(this);

    XmlName IIdOwner.Name => Name;

    ElementType? IIdOwner.Type => Type;

    internal XmlName Name => Shape.Name;

    internal ElementType? Type => Shape.Type;

    internal override DomDocument Document => Shape.Document;

    internal override XmlName QName => Shape.Name;

    internal override Declaration? Declaration => Shape.Type;

    internal override string? Leading
    {
        get => Shape.Leading;
        set => Shape = value == Shape.Leading ? Shape : Shape with { Leading = value };
    }

    /// <summary>The blank run before the end tag that has no node, as the source spells it.</summary>
    internal string? Trailing
    {
        get => Shape.Trailing;
        set => Shape = value == Shape.Trailing ? Shape : Shape with { Trailing = value };
    }

    internal override TextPosition ContentPosition =>
        _attributes is var attributes && attributes is AttributeList list
            ? list.ContentStart
            : AttributeList.Measure(this, (XmlText[]?)attributes, null);

    /// <summary>An attribute's value. If it is absent: null, or empty in the W3C dialect.</summary>
    /// <param name="name">The qualified name.</param>
    public string? GetAttribute(string name) =>
        IndexOfAttribute(name) is >= 0 and int index ? AttributeValueAt(index) : IsW3C ? "" : null;

    /// <summary>An attribute, or null.</summary>
    /// <param name="name">The qualified name.</param>
    public DomAttr? GetAttributeNode(string name) => IndexOfAttribute(name) is >= 0 and int index ? AttributeAt(index) : null;

    /// <summary>An attribute's value. If it is absent: null, or empty in the W3C dialect.</summary>
    public string? GetAttributeNS(string? namespaceUri, string localName) =>
        IndexInNamespace(namespaceUri, localName) is >= 0 and int index ? AttributeValueAt(index) : IsW3C ? "" : null;

    /// <summary>An attribute, or null.</summary>
    public DomAttr? GetAttributeNodeNS(string? namespaceUri, string localName) =>
        IndexInNamespace(namespaceUri, localName) is >= 0 and int index ? AttributeAt(index) : null;

    /// <summary>Whether the element has an attribute, given or by default.</summary>
    public bool HasAttribute(string name) => IndexOfAttribute(name) >= 0;

    /// <inheritdoc cref="HasAttribute"/>
    public bool HasAttributeNS(string? namespaceUri, string localName) => IndexInNamespace(namespaceUri, localName) >= 0;

    /// <summary>
    /// The elements below this node that have a namespace and a local name, as a live list. Either may be <c>*</c>.
    /// </summary>
    public DomNodeList GetElementsByTagNameNS(string? namespaceUri, string localName) =>
        TagList.ByNamespace(this, namespaceUri, localName);

    /// <summary>Sets <see cref="ElementShape.IsEditedRow"/>, if this is a row of a recordset.</summary>
    internal void NoteRowEdited()
    {
        if (Shape is { Type.Schema.IsRowset: true, IsEditedRow: false })
            Shape = Shape with { IsEditedRow = true };
    }

    internal override void SetDocument(DomDocument document)
    {
        Rebind(document, Name);
        for (int i = 0; i < AttributeCount; i++)
            Adoption.Reassign(AttributeAt(i), document);
    }

    // A level 1 name such as "p:x" has no namespace, but is not the attribute "x".
    private int IndexInNamespace(string? namespaceUri, string localName)
    {
        int index = IndexOfAttribute(namespaceUri ?? "", localName);
        if (index < 0 || AttributeNameAt(index) is not { Namespace: "", Prefix.Length: > 0 })
            return index;
        return IndexOfAttribute(localName) is >= 0 and int plain && AttributeNameAt(plain).Namespace == "" ? plain : -1;
    }
}
