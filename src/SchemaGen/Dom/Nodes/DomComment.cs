using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>A comment.</summary>
public sealed partial class DomComment : DomCharacterData
{
    internal DomComment(DomDocument document, XmlText data)
        : base(document, data)
    {
    }

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.Comment;

    /// <inheritdoc/>
    public override string NodeName => "#comment";
}
