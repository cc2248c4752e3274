using System.Diagnostics;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>An attribute.</summary>
[DebuggerDisplay("{Name,nq}={Value}")]
public sealed partial class DomAttr : DomNode
{
    private DomDocument _document;

    internal DomAttr(DomDocument document, XmlName name, XmlText value)
    {
        _document = document;
        AttributeName = name;
        if (value.Source.Length > 0)
            StoreInlineText(value);
    }

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.Attribute;

    /// <inheritdoc/>
    public override string NodeName => AttributeName.Qualified;

    /// <inheritdoc/>
    public override string NodeValue => Value;

    /// <summary>The qualified name.</summary>
    public string Name => AttributeName.Qualified;

    /// <summary>The value.</summary>
    public string Value
    {
        get => InlineText ?? NodeText.Own(this);
        set => NodeValue = value;
    }

    /// <summary>The element that has this attribute, or null.</summary>
    public DomElement? OwnerElement => Owner;

    /// <inheritdoc/>
    public override bool Specified => !IsDefault;

    /// <summary>Whether the value is its element's ID, by a schema, the DTD or <see cref="DomElement.SetIdAttribute"/>.</summary>
    public bool IsId => Kind == DataKind.Id;

    /// <summary>The type that a schema or the DTD gives the attribute.</summary>
    public DomTypeInfo SchemaTypeInfo => DomTypeInfo.Of(this);

    /// <summary>True for the PUBLIC, SYSTEM and NDATA that MSXML shows on the nodes of a DTD.</summary>
    internal bool IsOfDeclaration { get; init; }

    /// <summary>Change it only while the attribute is off its element.</summary>
    internal XmlName AttributeName { get; set; }

    internal DomElement? Owner { get; set; }

    /// <summary>Its place among its element's attributes.</summary>
    internal int Index { get; set; }

    internal AttributeUse? Use { get; set; }

    internal DtdAttribute? DtdDeclaration { get; set; }

    internal AttributeStyle Style { get; set; } = AttributeStyle.Plain;

    internal bool IsDefault { get; set; }

    /// <summary>Whether the caller made it an ID. Change it inside <see cref="TreeEditor.Changing"/>.</summary>
    internal bool IsChosenAsId { get; set; }

    internal DataKind Kind => IsChosenAsId ? DataKind.Id : Owner?.KindOf(AttributeName, Use, DtdDeclaration) ?? DataKind.String;

    /// <summary>Where the value starts in the source.</summary>
    internal TextPosition ValuePosition => IsDefault ? Position : Position.Shift(Name.Length).After(Style.Assignment).Shift(1);

    internal override DomDocument Document => _document;

    internal override XmlName QName => AttributeName;

    internal override Declaration? Declaration => Use?.Type;

    internal override string? Leading { get => null; set { } }

    internal override TextPosition ContentPosition => ValuePosition;

    internal override void SetDocument(DomDocument document) => _document = document;

    /// <summary>Records the element, or that there is none, and what its schema and DTD say of this attribute.</summary>
    internal void Attach(DomElement? owner)
    {
        Owner = owner;
        Use = owner?.Document.SchemaSet.FindAttribute(owner.Type, AttributeName);
        DtdDeclaration = owner?.Document.Dtd?.FindAttribute(owner.TagName, Name);
        IsDefault &= owner is not null;
        owner?.Document.HasXmlSpace |= Name == "xml:space";
        owner?.Document.HasInlineTypes |= AttributeName.Local == "dt";
    }
}
