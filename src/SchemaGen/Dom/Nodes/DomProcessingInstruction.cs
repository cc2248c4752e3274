using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>A processing instruction. In the MSXML dialect the XML declaration is one too.</summary>
public sealed partial class DomProcessingInstruction : DomNode
{
    private DomDocument _document;
    private DeclarationMap? _attributes;

    internal DomProcessingInstruction(DomDocument document, string target, XmlText data)
    {
        _document = document;
        Target = target;
        Stored = data;
    }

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
    public string Data
    {
        get => Stored.Value;
        set => NodeValue = value;
    }

    /// <summary>On the XML declaration, its version, encoding and standalone, which can be edited; otherwise null.</summary>
    public override DomNamedNodeMap? Attributes =>
        IsDeclaration ? LazyInitializer.EnsureInitialized(ref _attributes, () => new(this)) : null;

    /// <summary>
    /// Its spelling starts with the white space after the name. Change it inside <see cref="TreeEditor.Changing"/>.
    /// </summary>
    internal XmlText Stored
    {
        get => _attributes?.Edited ?? field;
        set
        {
            field = value;
            _attributes?.Read(value.Value);
        }
    }

    internal bool IsDeclaration => Target == "xml";

    internal override DomDocument Document => _document;

    internal override string? Leading { get; set; }

    internal override void SetDocument(DomDocument document) => _document = document;
}
