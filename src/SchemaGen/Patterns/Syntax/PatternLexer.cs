using SchemaGen.Syntax;

namespace SchemaGen.Patterns;

/// <summary>
/// Cuts a pattern into tokens. The words <c>and</c>, <c>or</c> and <c>not</c> stay names, since elements may be called so.
/// </summary>
internal static class PatternLexer
{
    /// <summary>Reads the first token at or after <paramref name="at"/>.</summary>
    public static Token Read(string text, int at)
    {
        at = XmlChars.SkipBlanks(text, at);
        if (at == text.Length)
            return new(TokenKind.End, at, at);

        return (text[at], CharAt(text, at + 1)) switch
        {
            ('/', '/') => new(TokenKind.DoubleSlash, at, at + 2),
            ('/', _) => new(TokenKind.Slash, at, at + 1),
            ('.', '.') => new(TokenKind.DoubleDot, at, at + 2),
            ('.', >= '0' and <= '9') or ( >= '0' and <= '9', _) => ReadNumber(text, at),
            ('.', _) => new(TokenKind.Dot, at, at + 1),
            ('@', _) => new(TokenKind.At, at, at + 1),
            ('*', _) => new(TokenKind.Name, at, at + 1),
            ('(', _) => new(TokenKind.OpenParenthesis, at, at + 1),
            (')', _) => new(TokenKind.CloseParenthesis, at, at + 1),
            ('[', _) => new(TokenKind.OpenBracket, at, at + 1),
            (']', _) => new(TokenKind.CloseBracket, at, at + 1),
            ('+', _) => new(TokenKind.Plus, at, at + 1),
            ('-', _) => new(TokenKind.Minus, at, at + 1),
            (';', _) => new(TokenKind.Semicolon, at, at + 1),
            ('|', '|') => new(TokenKind.Or, at, at + 2),
            ('|', _) => new(TokenKind.Bar, at, at + 1),
            ('&', '&') => new(TokenKind.And, at, at + 2),
            ('!', '=') => new(TokenKind.Comparison, at, at + 2, Relation.NotEqual),
            ('!', _) => new(TokenKind.Bang, at, at + 1),
            ('=', _) => new(TokenKind.Comparison, at, at + 1, Relation.Equal),
            ('<', '=') => new(TokenKind.Comparison, at, at + 2, Relation.Less | Relation.Equal),
            ('<', _) => new(TokenKind.Comparison, at, at + 1, Relation.Less),
            ('>', '=') => new(TokenKind.Comparison, at, at + 2, Relation.Greater | Relation.Equal),
            ('>', _) => new(TokenKind.Comparison, at, at + 1, Relation.Greater),
            ('\'' or '"', _) => ReadString(text, at),
            ('$', _) => ReadDollarOperator(text, at),
            (':', ':') => throw new PatternException("XSL Patterns have no axes.", text, at, looksLikeXPath: true),
            (',', _) => throw new PatternException("A filter holds one position, and a method takes one argument.", text, at),
            (char first, _) when IsNameStart(first) => ReadName(text, at),
            (char other, _) =>
                throw new PatternException($"The character {XmlChars.Describe(other)} has no meaning here.", text, at),
        };
    }

    private static Token ReadName(string text, int start)
    {
        int end = SkipName(text, start);
        if (CharAt(text, end) == ':')
        {
            char first = CharAt(text, end + 1);
            if (first == '*')
                end += 2;
            else if (IsNameStart(first))
                end = SkipName(text, end + 1);
        }

        return new(TokenKind.Name, start, end);
    }

    private static Token ReadNumber(string text, int start)
    {
        int end = SkipDigits(text, start);
        if (CharAt(text, end) == '.')
            end = SkipDigits(text, end + 1);
        if (CharAt(text, end) is 'e' or 'E')
        {
            int digits = CharAt(text, end + 1) is '+' or '-' ? end + 2 : end + 1;
            if (CharAt(text, digits) is >= '0' and <= '9')
                end = SkipDigits(text, digits);
        }

        return new(TokenKind.Number, start, end);
    }

    private static Token ReadString(string text, int start)
    {
        int close = text.IndexOf(text[start], start + 1);
        return close < 0
            ? throw new PatternException("This string has no closing quote.", text, start)
            : new(TokenKind.String, start, close + 1);
    }

    private static Token ReadDollarOperator(string text, int start)
    {
        int close = SkipName(text, start + 1);
        if (CharAt(text, close) != '$')
        {
            throw new PatternException(
                "An operator ends in '$', as in $eq$. XSL Patterns have no variables.", text, start, looksLikeXPath: true);
        }

        ReadOnlySpan<char> word = text.AsSpan(start + 1, close - start - 1);
        Relation relation = word is ['i', .. var rest] && RelationOf(rest) != Relation.None
            ? RelationOf(rest) | Relation.IgnoreCase
            : RelationOf(word);
        TokenKind kind = word switch
        {
            "and" => TokenKind.And,
            "or" => TokenKind.Or,
            "not" => TokenKind.Not,
            "any" => TokenKind.Any,
            "all" => TokenKind.All,
            _ when relation != Relation.None => TokenKind.Comparison,
            _ => throw new PatternException($"${word.ToString()}$ is not an operator of XSL Patterns.", text, start),
        };
        return new(kind, start, close + 1, relation);
    }

    private static Relation RelationOf(ReadOnlySpan<char> word) => word switch
    {
        "eq" => Relation.Equal,
        "ne" => Relation.NotEqual,
        "lt" => Relation.Less,
        "le" => Relation.Less | Relation.Equal,
        "gt" => Relation.Greater,
        "ge" => Relation.Greater | Relation.Equal,
        _ => Relation.None,
    };

    private static char CharAt(string text, int at) => at < text.Length ? text[at] : '\0';

    private static bool IsNameStart(char c) => c != ':' && XmlChars.IsNameStart(c);

    private static int SkipName(string text, int at)
    {
        while (at < text.Length && text[at] != ':' && XmlChars.IsNameChar(text[at]))
            at++;
        return at;
    }

    private static int SkipDigits(string text, int at)
    {
        while (CharAt(text, at) is >= '0' and <= '9')
            at++;
        return at;
    }
}
