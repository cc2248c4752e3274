using System.Text;
using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Saving;

/// <summary>Writes characters so that each stays what it is: escaped, or as a reference where the encoding lacks it.</summary>
/// <param name="writer">The destination.</param>
/// <param name="newLine">The line end for text that has no spelling of its own.</param>
/// <param name="isFaithful">Whether the source's spellings are kept, and characters that XML forbids refused.</param>
/// <param name="encoding">The encoding that the characters will be written in, if any.</param>
internal sealed class MarkupOutput(BufferedWriter writer, string newLine, bool isFaithful, Encoding? encoding = null)
{
    private static readonly CharSet s_plain =
        new(new([.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code).Except("&<>\"'")]));

    // Null for the Unicode encodings, which lack nothing.
    private readonly Encoding? _narrow =
        encoding is null || DetectedEncoding.IsUnicode(encoding) ? null : WithoutGuessing(encoding);

    public string NewLine => newLine;

    public bool IsFaithful => isFaithful;

    /// <summary>Whether the text will be read without its DTD, so that entities and defaults must be written out.</summary>
    public bool LeavesDtd { get; init; }

    public void Write(char punctuation) => writer.Write(punctuation);

    public void Write(string? punctuation) => writer.Write(punctuation);

    public void WriteBlank(string? blank)
    {
        if (blank is not null)
            writer.Write(isFaithful ? blank : WithNewLine(XmlChars.NormalizeLineEnds(blank)));
    }

    /// <summary>Writes a name, comment or instruction, where a reference would mean nothing.</summary>
    public void WriteLiteral(string text) => writer.Write(_narrow is null || Ascii.IsValid(text) ? text : Exactly(text));

    public void WriteText(XmlText text) => WriteEscaped(text, '\0');

    public void WriteAttributeValue(XmlText value, char quote) => WriteEscaped(value, quote);

    public void WriteCData(XmlText data)
    {
        // Only a reference keeps a carriage return, and neither that nor ']]>' can stand inside a section.
        string text = isFaithful && data.Spelling is { } spelling ? spelling : WithNewLine(Legal(data.Value)
            .Replace("]]>", "]]]]><![CDATA[>", StringComparison.Ordinal)
            .Replace("\r", "]]>&#13;<![CDATA[", StringComparison.Ordinal));
        writer.Write($"<![CDATA[{(_narrow is null ? text : Fit(text, rune => $"]]>{Reference(rune)}<![CDATA["))}]]>");
    }

    /// <summary>The data of a comment or instruction, with the line ends that it should have.</summary>
    public string Unescaped(XmlText data) =>
        isFaithful && data.Spelling is { } spelling ? spelling : WithNewLine(Legal(data.Value));

    private static Encoding WithoutGuessing(Encoding encoding)
    {
        var exact = (Encoding)encoding.Clone();
        exact.EncoderFallback = new EncoderReplacementFallback("");
        return exact;
    }

    private static string Reference(Rune rune) => $"&#{rune.Value};";

    private void WriteEscaped(XmlText text, char quote)
    {
        if (text.Packed is string value && s_plain.Skip(value) == value.Length)
            writer.Write(value);
        else
            WriteSpecial(text, quote);
    }

    private void WriteSpecial(XmlText text, char quote)
    {
        if (LeavesDtd && EntityMeanings.AreUsedIn(text.Spelling))
            text = new(text.Value);

        TextWriter target = _narrow is null || Ascii.IsValid(text.Source) && Ascii.IsValid(text.Value)
            ? writer
            : new StringWriter();
        if (isFaithful && text.Spelling is { } spelling && (quote == '\0' || !spelling.Contains(quote)))
            target.Write(spelling);
        else if (quote == '\0')
            XmlEscaping.WriteText(target, Legal(text.Value), newLine);
        else
            XmlEscaping.WriteAttribute(target, Legal(text.Value), quote);

        if (target != writer)
            writer.Write(Fit(target.ToString()!, Reference));
    }

    private string Exactly(string text) => Fit(text, rune => throw new InvalidOperationException(
        $"The encoding {_narrow!.WebName} lacks the character U+{rune.Value:X4} in {XmlEscaping.Quote(text)}, "
            + "where XML allows no reference."));

    private string Legal(string text) => !isFaithful || XmlChars.IndexOfIllegal(text) is < 0
        ? text
        : throw new InvalidOperationException(
            $"XML does not allow the character {XmlChars.Describe(text[XmlChars.IndexOfIllegal(text)])} in "
                + $"{XmlEscaping.Quote(text)}.");

    private string WithNewLine(string text) => newLine == "\n" ? text : text.Replace("\n", newLine, StringComparison.Ordinal);

    private string Fit(string text, Func<Rune, string> replace)
    {
        if (Ascii.IsValid(text))
            return text;

        var fitted = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            string character = rune.ToString();
            fitted.Append(
                rune.IsAscii || _narrow!.GetString(_narrow.GetBytes(character)) == character ? character : replace(rune));
        }

        return fitted.ToString();
    }
}
