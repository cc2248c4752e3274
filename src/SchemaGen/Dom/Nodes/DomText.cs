using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Text in an element or attribute.</summary>
public partial class DomText : DomCharacterData
{
    internal DomText(DomDocument document, XmlText data)
        : base(document, data)
    {
    }

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.Text;

    /// <inheritdoc/>
    public override string NodeName => "#text";
}
