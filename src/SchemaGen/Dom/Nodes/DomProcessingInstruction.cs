using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>A processing instruction. In the MSXML dialect the XML declaration is one too.</summary>
public sealed partial class DomProcessingInstruction : DomNode
{
    private DomDocument _document;

    internal DomProcessingInstruction(DomDocument document, string target, XmlText data) => (_document, Target, Stored) = (document, target, data);

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.ProcessingInstruction;

    /// <inheritdoc/>
    public override string NodeName => Target;

    /// <inheritdoc/>
    public override string BaseName => NodeName;

    /// <inheritdoc/>
    public override string NodeValue => Data;

    /// <summary>The name after <c>&lt;?</c>.</summary>
    public string Target { get; }

    /// <summary>What follows the name.</summary>
    public string Data => Stored.Value;

    /// <summary>Its spelling starts with the white space after the name. Change it inside <see cref="TreeEditor.Changing"/>.</summary>
    internal XmlText Stored { get; set; }

    internal bool IsDeclaration => Target == "xml";

    internal override DomDocument Document => _document;

    internal override string? Leading { get; set; }

    internal override void SetDocument(DomDocument document) => _document = document;
}
