using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>A CDATA section.</summary>
public sealed partial class DomCDataSection : DomText
{
    internal DomCDataSection(DomDocument document, XmlText data)
        : base(document, data)
    {
    }

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.CDataSection;

    /// <inheritdoc/>
    public override string NodeName => "#cdata-section";
}
