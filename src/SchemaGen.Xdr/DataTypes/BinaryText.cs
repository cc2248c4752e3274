using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Measures binary values without decoding them. White space may stand anywhere; malformed text gives -1.</summary>
internal static class BinaryText
{
    public static int HexLength(ReadOnlySpan<char> text)
    {
        int digits = 0;
        foreach (char c in text)
        {
            if (Uri.IsHexDigit(c))
                digits++;
            else if (!XmlChars.IsBlank(c))
                return -1;
        }

        return digits % 2 == 0 ? digits / 2 : -1;
    }

    public static int Base64Length(ReadOnlySpan<char> text)
    {
        int digits = 0;
        int padding = 0;
        foreach (char c in text)
        {
            if (c is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') or (>= '0' and <= '9') or '+' or '/' && padding == 0)
                digits++;
            else if (c == '=')
                padding++;
            else if (!XmlChars.IsBlank(c))
                return -1;
        }

        return padding <= 2 && (digits + padding) % 4 == 0 ? ((digits + padding) / 4 * 3) - padding : -1;
    }
}
