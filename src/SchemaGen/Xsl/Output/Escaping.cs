using System.Buffers;

namespace SchemaGen.Xsl;

/// <summary>Keeps text inside the construct that it is written into.</summary>
internal static class Escaping
{
    public const string LineBreak = "\r\n";

    private static readonly SearchValues<char> InText = SearchValues.Create("<>&\r\n");
    private static readonly SearchValues<char> InAttribute = SearchValues.Create("<>&\"\r\n\t");

    public static void AppendText(CharBuffer buffer, ReadOnlySpan<char> text) => Append(buffer, text, InText, LineBreak);

    public static void AppendAttributeValue(CharBuffer buffer, ReadOnlySpan<char> text) =>
        Append(buffer, text, InAttribute, "&#10;");

    public static void AppendCData(CharBuffer buffer, string text) =>
        buffer.Append(WithLineBreaks(text).Replace("]]>", "]]]]><![CDATA[>"));

    public static void AppendInstruction(CharBuffer buffer, string text) =>
        buffer.Append(WithLineBreaks(text).Replace("?>", "? >"));

    /// <summary>
    /// Parts each pair of hyphens with a space. Stylesheets put client script in comments, so a pair at one of the
    /// <paramref name="authored"/>
    /// offsets, as in <c>i--</c>, is kept unless it would end the comment.
    /// </summary>
    public static void AppendComment(CharBuffer buffer, string text, HashSet<int>? authored)
    {
        // HTML ends a comment at once at "<!-->" and "<!--->".
        if (text is ['>', ..] or ['-', '>', ..])
            buffer.Append(' ');
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' && (i == 0 || text[i - 1] != '\r'))
                buffer.Append('\r');
            buffer.Append(text[i]);
            bool isKept = authored?.Contains(i) == true && text.AsSpan(i + 2) is not (['>', ..] or ['!', '>', ..]);
            if (text[i] == '-' && (i + 1 == text.Length || text[i + 1] == '-') && !isKept)
                buffer.Append(' ');
        }
    }

    private static string WithLineBreaks(string text) => text.Replace(LineBreak, "\n").Replace("\n", LineBreak);

    private static void Append(CharBuffer buffer, ReadOnlySpan<char> text, SearchValues<char> special, string lineFeed)
    {
        for (int at; (at = text.IndexOfAny(special)) >= 0; text = text[(at + 1)..])
        {
            buffer.Append(text[..at]);
            buffer.Append(text[at] switch
            {
                '<' => "&lt;",
                '>' => "&gt;",
                '&' => "&amp;",
                '"' => "&quot;",
                '\t' => "&#9;",
                '\r' => text[at..] is ['\r', '\n', ..] && lineFeed == LineBreak ? "" : "&#13;",
                _ => lineFeed,
            });
        }

        buffer.Append(text);
    }
}
