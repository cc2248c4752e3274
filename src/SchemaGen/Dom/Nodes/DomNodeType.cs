namespace SchemaGen.Dom;

/// <summary>The kinds of node, with the W3C's numbers.</summary>
public enum DomNodeType
{
    /// <summary>A <see cref="DomElement"/>.</summary>
    Element = 1,

    /// <summary>A <see cref="DomAttr"/>.</summary>
    Attribute = 2,

    /// <summary>A <see cref="DomText"/>.</summary>
    Text = 3,

    /// <summary>A <see cref="DomCDataSection"/>.</summary>
    CDataSection = 4,

    /// <summary>A <see cref="DomEntityReference"/>.</summary>
    EntityReference = 5,

    /// <summary>A <see cref="DomEntity"/>.</summary>
    Entity = 6,

    /// <summary>A <see cref="DomProcessingInstruction"/>.</summary>
    ProcessingInstruction = 7,

    /// <summary>A <see cref="DomComment"/>.</summary>
    Comment = 8,

    /// <summary>A <see cref="DomDocument"/>.</summary>
    Document = 9,

    /// <summary>A <see cref="DomDocumentType"/>.</summary>
    DocumentType = 10,

    /// <summary>A <see cref="DomDocumentFragment"/>.</summary>
    DocumentFragment = 11,

    /// <summary>A <see cref="DomNotation"/>.</summary>
    Notation = 12,
}
