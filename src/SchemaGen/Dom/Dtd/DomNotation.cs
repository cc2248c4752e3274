using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>A notation that a DTD declares, which is read-only.</summary>
public sealed class DomNotation : DomNode
{
    private DomDocument _document;
    private DomNamedNodeMap? _attributes;

    internal DomNotation(DomDocument document, DtdNotation notation, DomDocumentType? doctype)
    {
        _document = document;
        Notation = notation;
        Doctype = doctype;
    }

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.Notation;

    /// <inheritdoc/>
    public override string NodeName => Notation.Name;

    /// <inheritdoc/>
    public override string BaseName => NodeName;

    /// <summary>The public identifier, or null.</summary>
    public string? PublicId => Notation.PublicId;

    /// <summary>The system identifier as it is written, or null.</summary>
    public string? SystemId => Notation.SystemId;

    /// <summary>PUBLIC and SYSTEM as read-only attributes; null in the W3C dialect.</summary>
    public override DomNamedNodeMap? Attributes => DeclaredNodes.Identifiers(this, ref _attributes, PublicId, SystemId);

    internal DtdNotation Notation { get; }

    /// <summary>Null for a copy.</summary>
    internal DomDocumentType? Doctype { get; }

    /// <summary>A declaration that gives this notation.</summary>
    internal string Source => $"<!NOTATION {NodeName}{DeclaredNodes.ExternalId(PublicId, SystemId)}>";

    internal override DomDocument Document => _document;

    internal override string? Leading { get => null; set { } }

    internal override void SetDocument(DomDocument document) => _document = document;
}
