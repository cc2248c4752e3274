using System.Globalization;

namespace SchemaGen.Xsl;

/// <summary>
/// A magnitude as decimal digits, so that scaling and rounding are exact. Like a spreadsheet it keeps 15, which makes 1.005 a
/// half.
/// </summary>
/// <param name="Significant">The digits, with no zero at either end; empty for zero.</param>
/// <param name="Point">How many digits stand before the point. It may be negative, or more than there are.</param>
internal readonly record struct Digits(string Significant, int Point)
{
    public bool IsZero => Significant == "";

    /// <summary>The digits before the point, with no leading zero.</summary>
    public string Whole => IsZero || Point <= 0 ? "" : Significant.PadRight(Point, '0')[..Point];

    /// <summary>The digits after the point, with no trailing zero.</summary>
    public string Fraction =>
        IsZero || Point >= Significant.Length ? "" : Point < 0 ? new string('0', -Point) + Significant : Significant[Point..];

    public static Digits Of(double number)
    {
        string text = Math.Abs(number).ToString("E14", CultureInfo.InvariantCulture);
        return new((text[0] + text[2..16]).TrimEnd('0'), int.Parse(text.AsSpan(17), CultureInfo.InvariantCulture) + 1);
    }

    public Digits TimesTenTo(int power) => this with { Point = Point + power };

    /// <summary>Rounds to a number of places after the point, halves upward.</summary>
    public Digits Round(int places)
    {
        int kept = Point + places;
        if (kept >= Significant.Length)
            return this;
        if (kept < 0 || Significant[kept] < '5')
            return this with { Significant = Significant[..Math.Max(kept, 0)].TrimEnd('0') };

        string head = Significant[..kept].TrimEnd('9');
        return head == "" ? new("1", Point + 1) : this with { Significant = head[..^1] + (char)(head[^1] + 1) };
    }
}
