using System.Globalization;

namespace SchemaGen.Tool.Inference;

/// <summary>What the spelling of a value says about it.</summary>
internal static class ValueClues
{
    private static readonly HashSet<string> s_booleans = new(StringComparer.OrdinalIgnoreCase) { "true", "false", "yes", "no" };

    private static readonly HashSet<string> s_usualNoneWords =
        new(StringComparer.OrdinalIgnoreCase) { "none", "null", "nil", "nothing", "n/a", "-", "-1", "0" };

    public static bool IsBoolean(string value) => s_booleans.Contains(value);

    public static bool IsUsualNoneWord(string value) => s_usualNoneWords.Contains(value)
        || (StemOf(value).ToUpperInvariant() is "NO_" or "NO-" && !value.Any(c => char.IsDigit(c) || char.IsWhiteSpace(c)));

    public static bool IsNumber(string value) =>
        decimal.TryParse(
            value, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out _);

    /// <summary>Whether it is a truth value or a number that nobody would name a record by.</summary>
    public static bool IsMeasure(string value) => IsBoolean(value) || (IsNumber(value) && !value.All(char.IsAsciiDigit));

    /// <summary>Whether it is made up, as <c>P-100</c> is, so that it would not stand in two places by chance.</summary>
    public static bool IsCode(string value) =>
        value.Any(char.IsLetter) && !value.All(char.IsLetter) && !value.Any(char.IsWhiteSpace);

    /// <summary>
    /// Its leading letters with the mark or digit after them, as <c>P-</c> of <c>P-100</c>; empty for a plain word.
    /// </summary>
    public static string StemOf(string value)
    {
        int letters = value.TakeWhile(char.IsLetter).Count();
        if (letters == value.Length)
            return "";
        return value[..letters] + (char.IsDigit(value[letters]) ? '0' : value[letters]);
    }
}
