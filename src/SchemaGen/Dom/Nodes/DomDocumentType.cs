using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>The DOCTYPE declaration.</summary>
public sealed partial class DomDocumentType : DomNode
{
    private DomDocument _document;

    internal DomDocumentType(DomDocument document, Dtd dtd, string source) => (_document, Dtd, Source) = (document, dtd, source);

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.DocumentType;

    /// <inheritdoc/>
    public override string NodeName => Dtd.Name;

    /// <inheritdoc/>
    public override string BaseName => NodeName;

    internal Dtd Dtd { get; }

    /// <summary>The whole declaration as it is written.</summary>
    internal string Source { get; }

    internal override DomDocument Document => _document;

    internal override string? Leading { get; set; }

    internal override void SetDocument(DomDocument document) => _document = document;
}
