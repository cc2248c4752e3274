using System.Text;

namespace SchemaGen.Syntax;

/// <summary>One <c>&amp;...;</c>: a character (the five predefined entities count as such) or an entity's name.</summary>
internal readonly record struct Reference(int Length, int CodePoint, string? Entity)
{
    /// <summary>Why the reference is malformed, or null.</summary>
    public (MsxmlCode Code, string Message)? Fault { get; private init; }

    /// <summary>Reads the reference that starts the text.</summary>
    public static Reference Read(ReadOnlySpan<char> text)
    {
        if (text.Length > 1 && text[1] == '#')
            return ReadCharacter(text);

        int end = XmlChars.SkipNameChars(text, 1);
        if (end == 1 || !XmlChars.IsNameStart(text[1]))
            return Faulty(MsxmlCode.BadNameStart, "'&' must start a reference. Write the character itself as &amp;.");
        if (end == text.Length || text[end] != ';')
        {
            return Faulty(MsxmlCode.MissingSemicolon,
                $"The reference {XmlEscaping.Quote(text.Slice(0, end).ToString())} lacks its ';'. "
                    + "Write the character '&' itself as &amp;.");
        }

        ReadOnlySpan<char> name = text.Slice(1, end - 1);
        int predefined = name switch { "lt" => '<', "gt" => '>', "amp" => '&', "quot" => '"', "apos" => '\'', _ => 0 };
        return new(end + 1, predefined, predefined == 0 ? name.ToString() : null);
    }

    public void AppendCharacter(StringBuilder builder)
    {
        if (CodePoint <= char.MaxValue)
            builder.Append((char)CodePoint);
        else
            builder.Append(char.ConvertFromUtf32(CodePoint));
    }

    /// <summary>Writes the character at an index, and returns how many places it took.</summary>
    public int CopyCharacter(char[] destination, int index)
    {
        if (CodePoint <= char.MaxValue)
        {
            destination[index] = (char)CodePoint;
            return 1;
        }

        char.ConvertFromUtf32(CodePoint).CopyTo(0, destination, index, 2);
        return 2;
    }

    private static Reference ReadCharacter(ReadOnlySpan<char> text)
    {
        int radix = text.Length > 2 && text[2] == 'x' ? 16 : 10;
        int start = radix == 16 ? 3 : 2;
        int end = start;
        int codePoint = 0;
        for (; end < text.Length && Digit(text[end]) is int digit && digit < radix; end++)
            codePoint = Math.Min((codePoint * radix) + digit, 0x110000);

        if (end == start || end == text.Length || text[end] != ';')
            return Faulty(MsxmlCode.MissingSemicolon, "A character reference is written &#160; or &#xA0;.");
        return XmlChars.IsLegal(codePoint)
            ? new(end + 1, codePoint, null)
            : Faulty(MsxmlCode.InvalidUnicode,
                $"{XmlEscaping.Quote(text.Slice(0, end + 1).ToString())} is not a character that XML allows.");
    }

    private static int Digit(char c) =>
        c is >= '0' and <= '9' ? c - '0' : (c | 0x20) is >= 'a' and <= 'f' ? (c | 0x20) - 'a' + 10 : int.MaxValue;

    private static Reference Faulty(MsxmlCode code, string message) => new() { Fault = (code, message) };
}
