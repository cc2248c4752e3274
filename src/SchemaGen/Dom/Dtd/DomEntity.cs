using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>An entity that a DTD declares. Its children are its content, where that was read. All of it is read-only.</summary>
public sealed class DomEntity : DomNode
{
    private DomDocument _document;
    private DomNamedNodeMap? _attributes;

    internal DomEntity(DomDocument document, DtdEntity entity, DomDocumentType? doctype)
    {
        _document = document;
        Entity = entity;
        Doctype = doctype;
    }

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.Entity;

    /// <inheritdoc/>
    public override string NodeName => Entity.Name;

    /// <inheritdoc/>
    public override string BaseName => NodeName;

    /// <summary>The public identifier, or null.</summary>
    public string? PublicId => Entity.PublicId;

    /// <summary>The location of an external entity as it is written, or null.</summary>
    public string? SystemId => Entity.SystemId;

    /// <summary>The notation of an unparsed entity; null for a parsed one.</summary>
    public string? NotationName => Entity.Notation;

    /// <summary>The encoding that an external entity was read in, or null.</summary>
    public string? InputEncoding => Entity.External?.Encoding?.Name;

    /// <summary>The encoding that an external entity declares, or null.</summary>
    public string? XmlEncoding => TextDeclaration?.Encoding;

    /// <summary>The version that an external entity declares, or null.</summary>
    public string? XmlVersion => TextDeclaration?.Version;

    /// <summary>The notation of an unparsed entity; null for a parsed one.</summary>
    public override DomNode? Definition => NotationName is { } name ? Doctype?.Notations.GetNamedItem(name) : null;

    /// <summary>PUBLIC, SYSTEM and NDATA as read-only attributes; null in the W3C dialect.</summary>
    public override DomNamedNodeMap? Attributes =>
        DeclaredNodes.Identifiers(this, ref _attributes, PublicId, SystemId, NotationName);

    internal DtdEntity Entity { get; }

    /// <summary>Null for a copy.</summary>
    internal DomDocumentType? Doctype { get; }

    /// <summary>A declaration that gives this entity.</summary>
    internal string Source => Entity.Value is { } value
        ? $"<!ENTITY {NodeName} "
            + $"\"{value.Replace("&#", "&#38;#").Replace("%", "&#37;").Replace("\"", "&#34;").Replace("\r", "&#13;")}\">"
        : "<!ENTITY "
            + $"{NodeName}{DeclaredNodes.ExternalId(PublicId, SystemId)}"
            + $"{(NotationName is null ? "" : $" NDATA {NotationName}")}>";

    internal override DomDocument Document => _document;

    internal override string? Leading { get => null; set { } }

    private XmlDeclaration? TextDeclaration => Entity.External?.Declaration;

    internal override void SetDocument(DomDocument document) => _document = document;
}
