using System.Globalization;

namespace SchemaGen.Xdr;

/// <summary>The written forms of numbers, truth values and GUIDs. All take trimmed text and ignore the culture.</summary>
internal static class ScalarText
{
    /// <summary>Reads an integer within bounds; <paramref name="bits"/> casts to the integer's own type.</summary>
    public static bool TryInteger(ReadOnlySpan<char> text, long min, ulong max, out ulong bits)
    {
        bits = 0;
        bool isNegative = false;
        if (min < 0 && text.Length > 0 && text[0] is '-' or '+')
        {
            isNegative = text[0] == '-';
            text = text.Slice(1);
        }

        ulong magnitude = 0;
        foreach (char c in text)
        {
            uint digit = (uint)(c - '0');
            if (digit > 9 || (magnitude >= ulong.MaxValue / 10 && magnitude > (ulong.MaxValue - digit) / 10))
                return false;
            magnitude = (magnitude * 10) + digit;
        }

        bits = isNegative ? unchecked(0 - magnitude) : magnitude;
        return text.Length > 0 && magnitude <= (isNegative ? unchecked(0 - (ulong)min) : max);
    }

    public static bool IsSingle(ReadOnlySpan<char> text) => IsReal(text, 38, value => !float.IsInfinity((float)value));

    public static bool IsDouble(ReadOnlySpan<char> text) => IsReal(text, 308, value => !double.IsInfinity(value));

    /// <summary>Whether the text is a number without exponent whose significant digits fit before and after the point.</summary>
    public static bool IsFixed(ReadOnlySpan<char> text, int mostBefore, int mostAfter) =>
        TrySplit(text, out ReadOnlySpan<char> whole, out ReadOnlySpan<char> fraction, out ReadOnlySpan<char> exponent)
        && exponent.IsEmpty && whole.TrimStart('0').Length <= mostBefore && fraction.TrimEnd('0').Length <= mostAfter;

    /// <summary>Splits a real number into its digits before and after the point, and its exponent with the sign.</summary>
    public static bool TrySplit(
        ReadOnlySpan<char> text, out ReadOnlySpan<char> whole, out ReadOnlySpan<char> fraction, out ReadOnlySpan<char> exponent)
    {
        fraction = exponent = default;
        text = WithoutSign(text);
        whole = text.Slice(0, CountDigits(text));
        text = text.Slice(whole.Length);
        if (text is ['.', ..])
        {
            fraction = text.Slice(1, CountDigits(text.Slice(1)));
            text = text.Slice(1 + fraction.Length);
        }

        if (whole.IsEmpty && fraction.IsEmpty)
            return false;
        if (text is not ['e' or 'E', ..])
            return text.IsEmpty;

        exponent = text.Slice(1);
        ReadOnlySpan<char> digits = WithoutSign(exponent);
        return !digits.IsEmpty && CountDigits(digits) == digits.Length;
    }

    /// <summary>Reads 0, 1, the -1 of Visual Basic, and true and false in any letter case.</summary>
    public static bool TryBoolean(ReadOnlySpan<char> text, out bool value)
    {
        value = text is "1" or "-1" || text.Equals("true".AsSpan(), StringComparison.OrdinalIgnoreCase);
        return value || text is "0" || text.Equals("false".AsSpan(), StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Hyphens may stand anywhere, and braces or parentheses around it all.</summary>
    public static bool TryGuid(ReadOnlySpan<char> text, out Guid value)
    {
        value = default;
        if (text is ['{', .., '}'] or ['(', .., ')'])
            text = text.Slice(1, text.Length - 2);

        Span<char> digits = stackalloc char[32];
        int count = 0;
        foreach (char c in text)
        {
            if (c == '-')
                continue;
            if (count == digits.Length || !Uri.IsHexDigit(c))
                return false;
            digits[count++] = c;
        }

#if NET
        return Guid.TryParseExact(digits[..count], "N", out value);
#else
        return Guid.TryParseExact(digits.Slice(0, count).ToString(), "N", out value);
#endif
    }

    private static bool IsReal(ReadOnlySpan<char> text, int safeDigits, Func<double, bool> fits) =>
        TrySplit(text, out ReadOnlySpan<char> whole, out _, out ReadOnlySpan<char> exponent)
        && ((exponent.IsEmpty && whole.Length <= safeDigits)
            || (double.TryParse(text.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                && fits(value)));

    private static ReadOnlySpan<char> WithoutSign(ReadOnlySpan<char> text) => text is ['-' or '+', ..] ? text.Slice(1) : text;

    private static int CountDigits(ReadOnlySpan<char> text)
    {
        int count = 0;
        while (count < text.Length && text[count] is >= '0' and <= '9')
            count++;
        return count;
    }
}
