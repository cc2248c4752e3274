using System.Xml.XPath;

namespace SchemaGen.Patterns;

/// <summary>An XSL Pattern is wrong. Catch <see cref="XPathException"/> to cover both selection languages.</summary>
#if NET
public sealed class PatternException : XPathException
#else
internal sealed class PatternException : XPathException // The generator links this file with the lexer.
#endif
{
    private const int ExcerptReach = 60;

    internal PatternException(string reason, string pattern, int offset, bool looksLikeXPath = false)
    {
        Reason = reason;
        Pattern = pattern;
        Position = offset + 1;
        LooksLikeXPath = looksLikeXPath;
    }

    /// <summary>What is wrong, without the position.</summary>
    public string Reason { get; }

    /// <summary>The whole text of the pattern.</summary>
    public string Pattern { get; }

    /// <summary>The character at which the pattern is wrong, counted from 1.</summary>
    public int Position { get; }

    /// <inheritdoc/>
    public override string Message =>
        LooksLikeXPath ? $"{Summary} To use XPath, set the document's SelectionLanguage to XPath." : Summary;

    internal bool LooksLikeXPath { get; }

    internal string Summary
    {
        get
        {
            int start = Math.Max(0, Position - ExcerptReach);
            int end = Math.Min(Pattern.Length, Position + ExcerptReach);
            string excerpt = (start > 0 ? "..." : "") + OnOneLine(Pattern[start..end])
                + (end < Pattern.Length ? "..." : "");
            return $"The pattern \"{excerpt}\" is wrong at position {Position}: {Reason}";
        }
    }

    private static string OnOneLine(string text) =>
        string.Join(" ", text.Replace("\r\n", "\n").Split('\r', '\n', '\f', '\u0085', '\u2028', '\u2029'));
}
