namespace SchemaGen.Dom;

/// <summary>A reference to an entity. Its children, which are read-only, are the entity's content.</summary>
public sealed partial class DomEntityReference : DomNode
{
    private DomDocument _document;

    internal DomEntityReference(DomDocument document, string name) => (_document, NodeName) = (document, name);

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.EntityReference;

    /// <inheritdoc/>
    public override string NodeName { get; }

    /// <inheritdoc/>
    public override string BaseName => NodeName;

    internal override DomDocument Document => _document;

    internal override string? Leading { get; set; }

    internal override void SetDocument(DomDocument document) => _document = document;
}
