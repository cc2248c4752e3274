using System.Globalization;
using System.Text;

namespace SchemaGen.Xsl;

/// <summary>The numbering systems of <c>formatIndex</c>.</summary>
internal static class IndexPicture
{
    private const int HighestRoman = 3999;

    private static readonly (int Value, string Numeral)[] Numerals =
    [
        (1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"), (50, "L"), (40, "XL"), (10, "X"), (9, "IX"),
        (5, "V"), (4, "IV"), (1, "I"),
    ];

    public static string Format(int index, string format) => format switch
    {
        "A" or "a" when index > 0 => Letters(index, format[0]),
        "I" when index is > 0 and <= HighestRoman => Roman(index),
        "i" when index is > 0 and <= HighestRoman => Roman(index).ToLowerInvariant(),
        "A" or "a" or "I" or "i" => index.ToString(CultureInfo.InvariantCulture),
        _ when format.TrimStart('0') == "1" => index.ToString($"D{format.Length}", CultureInfo.InvariantCulture),
        _ => throw new FormatException($"'{format}' is not a numbering system. Use 1, 01, A, a, I or i."),
    };

    private static string Letters(int index, char first)
    {
        var letters = new StringBuilder();
        for (; index > 0; index = (index - 1) / 26)
            letters.Insert(0, (char)(first + ((index - 1) % 26)));
        return letters.ToString();
    }

    private static string Roman(int index)
    {
        var roman = new StringBuilder();
        foreach ((int value, string numeral) in Numerals)
        {
            for (; index >= value; index -= value)
                roman.Append(numeral);
        }

        return roman.ToString();
    }
}
