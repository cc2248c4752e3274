using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Gives the function that parses an entity of a DOCTYPE, by its name, into a node.</summary>
internal delegate Func<string, DomNode> EntityReader(DomDocumentType doctype);

/// <summary>The DOCTYPE declaration, which is read-only.</summary>
public sealed partial class DomDocumentType : DomNode
{
    private DomDocument _document;
    private DomNamedNodeMap? _entities;
    private DomNamedNodeMap? _notations;
    private DomNamedNodeMap? _attributes;

    internal DomDocumentType(DomDocument document, Dtd dtd, string source, EntityReader? entityReader)
    {
        _document = document;
        Dtd = dtd;
        Source = source;
        EntityReader = entityReader;
    }

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.DocumentType;

    /// <inheritdoc/>
    public override string NodeName => Dtd.Name;

    /// <inheritdoc/>
    public override string BaseName => NodeName;

    /// <summary>The name that the root element should have.</summary>
    public string Name => Dtd.Name;

    /// <summary>The public identifier of the external subset, or null.</summary>
    public string? PublicId => Dtd.PublicId;

    /// <summary>The location of the external subset as it is written, or null.</summary>
    public string? SystemId => Dtd.SystemId;

    /// <summary>The text between the square brackets; null if there is none.</summary>
    public string? InternalSubset => Dtd.InternalSubset is "" ? null : Dtd.InternalSubset;

    /// <summary>The general entities, as <see cref="DomEntity"/> nodes in the order of their declarations.</summary>
    public DomNamedNodeMap Entities => _entities ?? LazyInitializer.EnsureInitialized(ref _entities, () =>
        new DeclaredNodes(Dtd.Entities.Keys, EntityReader?.Invoke(this) ?? EmptyEntity));

    /// <summary>The notations, as <see cref="DomNotation"/> nodes in the order of their declarations.</summary>
    public DomNamedNodeMap Notations => _notations ?? LazyInitializer.EnsureInitialized(ref _notations, () =>
        new DeclaredNodes(Dtd.Notations.Keys, name => new DomNotation(_document, Dtd.Notations[name], this)));

    /// <summary>PUBLIC and SYSTEM as read-only attributes; null in the W3C dialect.</summary>
    public override DomNamedNodeMap? Attributes => DeclaredNodes.Identifiers(this, ref _attributes, PublicId, SystemId);

    internal Dtd Dtd { get; }

    /// <summary>Null for a DOCTYPE that was made in code, which declares no entity.</summary>
    internal EntityReader? EntityReader { get; }

    /// <summary>The whole declaration as it is written.</summary>
    internal string Source { get; }

    internal override DomDocument Document => _document;

    internal override string? Leading { get; set; }

    internal override void SetDocument(DomDocument document)
    {
        _document = document;
        _entities = null;
        _notations = null;
        _attributes = null;
    }

    private DomEntity EmptyEntity(string name) => new(_document, Dtd.Entities[name], this);
}
