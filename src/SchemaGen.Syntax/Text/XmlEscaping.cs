using System.Text;

namespace SchemaGen.Syntax;

/// <summary>Writes values so that any XML parser reads them back unchanged.</summary>
internal static class XmlEscaping
{
    private static readonly CharSet s_inText = new("&<>\r\n");
    private static readonly CharSet s_inAttribute = new("&<>\"'\r\n\t");

    public static void WriteText(TextWriter writer, string value, string newLine) =>
        Write(writer, value, s_inText, '\0', newLine);

    public static void WriteAttribute(TextWriter writer, string value, char quote) =>
        Write(writer, value, s_inAttribute, quote, "&#10;");

    /// <summary>Cuts a value to a length that suits a message, on one line, in quotes.</summary>
    public static string Quote(string value)
    {
        const int Longest = 60;
        var quoted = new StringBuilder("'");
        string kept = value.Length > Longest
            ? value.Substring(0, Longest - (char.IsLowSurrogate(value[Longest]) ? 1 : 0))
            : value;
        foreach (char c in kept)
            quoted.Append(char.IsControl(c) || c is '\u2028' or '\u2029' ? ' ' : c);
        return quoted.Append(value.Length > Longest ? "...'" : "'").ToString();
    }

    private static void Write(TextWriter writer, string value, CharSet special, char quote, string lineFeed)
    {
        ReadOnlySpan<char> rest = value.AsSpan();
        for (int at; (at = special.IndexIn(rest)) >= 0; rest = rest.Slice(at + 1))
        {
            Write(writer, rest.Slice(0, at));
            writer.Write(rest[at] switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => quote == '"' ? "&quot;" : "\"",
                '\'' => quote == '\'' ? "&apos;" : "'",
                '\t' => "&#9;",
                '\r' => "&#13;",
                _ => lineFeed,
            });
        }

        Write(writer, rest);
    }

#if NET
    private static void Write(TextWriter writer, ReadOnlySpan<char> text) => writer.Write(text);
#else
    private static void Write(TextWriter writer, ReadOnlySpan<char> text) => writer.Write(text.ToString());
#endif
}
