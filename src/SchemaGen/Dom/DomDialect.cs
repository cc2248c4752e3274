namespace SchemaGen.Dom;

/// <summary>Whom to follow where MSXML and the W3C disagree.</summary>
public enum DomDialect
{
    /// <summary>
    /// MSXML 3: blank text makes no nodes, the XML declaration is one, and nodes move freely between documents.
    /// </summary>
    Msxml,

    /// <summary>The W3C DOM, and XML 1.0 to the letter.</summary>
    W3C,
}
