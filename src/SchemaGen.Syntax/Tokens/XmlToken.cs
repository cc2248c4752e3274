namespace SchemaGen.Syntax;

internal enum XmlToken
{
    /// <summary>The buffer ends inside a token: refill it and read again.</summary>
    NeedInput,
    EndOfInput,
    Declaration,
    DocumentType,
    StartTag,

    /// <summary>Follows every start tag, an empty-element tag too.</summary>
    EndTag,
    Text,

    /// <summary>Text that is all literal white space.</summary>
    Blank,
    CData,
    Comment,
    Instruction,

    /// <summary>A reference to a declared entity; the tokens of its replacement follow.</summary>
    EntityStart,
    EntityEnd,
}
