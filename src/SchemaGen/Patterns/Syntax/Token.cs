namespace SchemaGen.Patterns;

internal enum TokenKind
{
    End,
    Name,
    String,
    Number,
    Slash,
    DoubleSlash,
    Dot,
    DoubleDot,
    At,
    OpenParenthesis,
    CloseParenthesis,
    OpenBracket,
    CloseBracket,
    Bar,
    Bang,
    Plus,
    Minus,
    Semicolon,
    And,
    Or,
    Not,
    Any,
    All,
    Comparison,
}

/// <summary>A piece of a pattern. A name includes its prefix and may be or end in <c>*</c>.</summary>
internal readonly record struct Token(TokenKind Kind, int Start, int End, Relation Relation = Relation.None);
