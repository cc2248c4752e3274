using System.Globalization;

namespace SchemaGen.Values;

/// <summary>Tells when .NET has rounded a number to make it fit a <see cref="decimal"/>.</summary>
internal static class Decimals
{
    private const int SafeDigits = 28;

    public static bool HasEveryDigit(decimal value, ReadOnlySpan<char> text)
    {
        int exponent = text.IndexOfAny('e', 'E');
        if (exponent < 0 && text.Length <= SafeDigits)
            return true;

        string written = (exponent < 0 ? text : text[..exponent]).ToString();
        return SignificantDigits(written) == SignificantDigits(value.ToString(CultureInfo.InvariantCulture));
    }

    private static string SignificantDigits(string number) => string.Concat(number.Where(char.IsAsciiDigit)).Trim('0');
}
