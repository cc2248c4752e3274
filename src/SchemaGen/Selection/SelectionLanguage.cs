namespace SchemaGen.Dom;

/// <summary>The language of <see cref="DomNode.SelectNodes"/> and <see cref="DomNode.SelectSingleNode"/>.</summary>
public enum SelectionLanguage
{
    /// <summary>XSL Patterns, MSXML's default: positions count from 0, and names match as the document spells them.</summary>
    XslPattern,

    /// <summary>XPath 1.0: positions count from 1, and names match by namespace.</summary>
    XPath,
}
