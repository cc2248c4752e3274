using System.Runtime.CompilerServices;
using System.Xml;

namespace SchemaGen.Syntax;

/// <summary>The character classes of XML 1.0, fourth edition.</summary>
internal static class XmlChars
{
    // One bit for each of '-', '.' and the digits, and for each letter and '_'.
    private const ulong NameCharsBelow64 = 0x03FF600000000000;
    private const ulong NameCharsFrom64 = 0x07FFFFFE87FFFFFE;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBlank(char c) => c <= ' ' && c is ' ' or '\t' or '\r' or '\n';

    public static bool IsBlank(ReadOnlySpan<char> text) => SkipBlanks(text, 0) == text.Length;

    /// <summary>The index of the first character from <paramref name="start"/> on that is not white space.</summary>
    public static int SkipBlanks(ReadOnlySpan<char> text, int start)
    {
        while (start < text.Length && IsBlank(text[start]))
            start++;
        return start;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) =>
        text is [> ' '] or [> ' ', .., > ' '] ? text : TrimEnds(text);

    public static string Trim(string text) =>
        text.Length == 0 || !(IsBlank(text[0]) || IsBlank(text[text.Length - 1])) ? text : Trim(text.AsSpan()).ToString();

    public static bool IsNameStart(char c) => IsLocalNameStart(c) || c == ':';

    public static bool IsNameChar(char c) => IsLocalNameChar(c) || c == ':';

    /// <summary>The index of the first character from <paramref name="start"/> on that cannot be in a name.</summary>
    public static int SkipNameChars(ReadOnlySpan<char> text, int start)
    {
        while (start < text.Length && IsNameChar(text[start]))
            start++;
        return start;
    }

    public static bool IsNameToken(ReadOnlySpan<char> text) => text.Length > 0 && SkipNameChars(text, 0) == text.Length;

    public static bool IsName(ReadOnlySpan<char> text) => IsNameToken(text) && IsNameStart(text[0]);

    /// <summary>Whether the text is a name without a colon.</summary>
    public static bool IsLocalName(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (!IsLocalNameChar(c))
                return false;
        }

        return text.Length > 0 && IsLocalNameStart(text[0]);
    }

    /// <summary>Whether each blank-separated word of the text is a name without a colon.</summary>
    public static bool AreLocalNames(ReadOnlySpan<char> text)
    {
        bool isInName = false;
        foreach (char c in text)
        {
            bool fits = isInName ? IsLocalNameChar(c) : IsLocalNameStart(c);
            if (!fits && !IsBlank(c))
                return false;
            isInName = fits;
        }

        return true;
    }

    public static bool IsQualifiedName(ReadOnlySpan<char> text)
    {
        int colon = text.IndexOf(':');
        return colon < 0 ? IsLocalName(text) : IsLocalName(text.Slice(0, colon)) && IsLocalName(text.Slice(colon + 1));
    }

    public static bool IsLegal(int codePoint) =>
        codePoint is 9 or 10 or 13 or (>= 0x20 and < 0xD800) or (>= 0xE000 and < 0xFFFE) or (>= 0x10000 and <= 0x10FFFF);

    /// <summary>The index of the first character that XML forbids, half a surrogate pair included, or -1.</summary>
    public static int IndexOfIllegal(ReadOnlySpan<char> text)
    {
        for (int i = CharSearch.SkipSurelyLegal(text, 0); i < text.Length; i = CharSearch.SkipSurelyLegal(text, i + 1))
        {
            if (char.IsHighSurrogate(text[i]) && i + 1 < text.Length && char.IsLowSurrogate(text[i + 1]))
                i++;
            else if (!IsLegal(text[i]))
                return i;
        }

        return -1;
    }

    public static string NormalizeLineEnds(string text) =>
        text.Contains('\r') ? text.Replace("\r\n", "\n").Replace('\r', '\n') : text;

    /// <summary>A character as a message should show it.</summary>
    public static string Describe(char c) => c is > ' ' and < '\u007F' || char.IsLetterOrDigit(c) ? $"'{c}'" : $"U+{(int)c:X4}";

    private static ReadOnlySpan<char> TrimEnds(ReadOnlySpan<char> text)
    {
        int end = text.Length;
        while (end > 0 && IsBlank(text[end - 1]))
            end--;
        text = text.Slice(0, end);
        return text.Slice(SkipBlanks(text, 0));
    }

    // ASCII is answered here, so that most programs never load System.Xml.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLocalNameStart(char c) => c < 0x80 ? (uint)((c | 0x20) - 'a') < 26 || c == '_' : IsOtherNameStart(c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLocalNameChar(char c) =>
        c < 0x80 ? ((c < 0x40 ? NameCharsBelow64 : NameCharsFrom64) & (1UL << c)) != 0 : IsOtherNameChar(c);

    private static bool IsOtherNameStart(char c) => XmlConvert.IsStartNCNameChar(c);

    private static bool IsOtherNameChar(char c) => XmlConvert.IsNCNameChar(c);
}
