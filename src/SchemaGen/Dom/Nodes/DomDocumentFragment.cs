namespace SchemaGen.Dom;

/// <summary>A holder for nodes that are not in the tree. Inserting it inserts its children.</summary>
public sealed partial class DomDocumentFragment : DomNode
{
    private DomDocument _document;

    internal DomDocumentFragment(DomDocument document) => _document = document;

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.DocumentFragment;

    /// <inheritdoc/>
    public override string NodeName => "#document-fragment";

    /// <summary>Why it and its content cannot be edited; null if they can.</summary>
    internal string? ReadOnlyReason { get; init; }

    internal override DomDocument Document => _document;

    internal override string? Leading { get; set; }

    internal override void SetDocument(DomDocument document) => _document = document;
}
