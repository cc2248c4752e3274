using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace SchemaGen.Xsl;

/// <summary>
/// The spreadsheet pictures of <c>formatNumber</c>. The framework's own custom formats lack <c>?</c> and fractions.
/// </summary>
internal sealed class NumberPicture(NumberFormatInfo culture)
{
    private const int LongestDenominator = 4;

    private readonly StringBuilder _text = new();

    public static string Format(double number, string picture, NumberFormatInfo culture)
    {
        if (picture == "" || !double.IsFinite(number))
            return number.ToString("G15", culture);

        // The sections are for positive numbers, negative numbers and zero.
        List<List<PictureSymbol>> sections = PictureSymbol.ReadSections(picture);
        int section = number < 0 ? 1 : number == 0 ? 2 : 0;
        if (section >= sections.Count || sections[section].Count == 0)
            section = 0;

        var writer = new NumberPicture(culture);
        bool isZero = writer.Write(Math.Abs(number), CollectionsMarshal.AsSpan(sections[section]));
        return (number < 0 && section == 0 && !isZero ? "-" : "") + writer._text;
    }

    private static int Count(ReadOnlySpan<PictureSymbol> symbols, Func<PictureSymbol, bool> test)
    {
        int count = 0;
        foreach (PictureSymbol symbol in symbols)
            count += test(symbol) ? 1 : 0;
        return count;
    }

    private static int Placeholders(ReadOnlySpan<PictureSymbol> symbols) => Count(symbols, symbol => symbol.IsPlaceholder);

    /// <summary>Each <c>%</c> multiplies by 100, and each comma that trails the digits divides by 1,000.</summary>
    private static int Scale(ReadOnlySpan<PictureSymbol> symbols)
    {
        int power = 2 * Count(symbols, symbol => symbol.Is('%'));
        int end = symbols.Length;
        while (end > 0 && !symbols[end - 1].IsPlaceholder)
            end--;
        for (; end > 0 && end < symbols.Length && symbols[end].Is(','); end++)
            power -= 3;
        return power;
    }

    /// <summary>Writes a magnitude, and tells whether it was rounded to zero.</summary>
    private bool Write(double number, ReadOnlySpan<PictureSymbol> symbols)
    {
        for (int i = 1; i + 1 < symbols.Length; i++)
        {
            if (symbols[i].Is('/') && symbols[i - 1].IsPlaceholder && symbols[i + 1].IsPlaceholder)
                return WriteRatio(number, symbols, i);
            if ((symbols[i].Is('E') || symbols[i].Is('e')) && (symbols[i + 1].Is('+') || symbols[i + 1].Is('-'))
                && i + 2 < symbols.Length && symbols[i + 2].IsPlaceholder)
            {
                return WriteScientific(number, symbols, i);
            }
        }

        Split(symbols, out var whole, out var fraction);
        return WriteFixed(
            Digits.Of(number).TimesTenTo(Scale(whole) + Scale(fraction)).Round(Placeholders(fraction)), whole, fraction);
    }

    /// <summary>The fraction, if there is one, starts with its point.</summary>
    private static void Split(
        ReadOnlySpan<PictureSymbol> symbols, out ReadOnlySpan<PictureSymbol> whole, out ReadOnlySpan<PictureSymbol> fraction)
    {
        int point = symbols.IndexOf(new PictureSymbol('.', IsLiteral: false));
        whole = point < 0 ? symbols : symbols[..point];
        fraction = symbols[whole.Length..];
    }

    private bool WriteScientific(double number, ReadOnlySpan<PictureSymbol> symbols, int letter)
    {
        Split(symbols[..letter], out var whole, out var fraction);
        Digits digits = Digits.Of(number);
        int wholeDigits = Placeholders(whole);
        digits = digits.Round(wholeDigits + Placeholders(fraction) - digits.Point);
        int exponent = digits.IsZero ? 0 : digits.Point - wholeDigits;
        WriteFixed(digits.TimesTenTo(-exponent), whole, fraction);

        ReadOnlySpan<PictureSymbol> rest = symbols[(letter + 2)..];
        _text.Append(symbols[letter].Char).Append(exponent < 0 ? "-" : symbols[letter + 1].Is('+') ? "+" : "");
        WriteWhole(Math.Abs(exponent).ToString(CultureInfo.InvariantCulture).PadLeft(Placeholders(rest), '0'), rest);
        return digits.IsZero;
    }

    private bool WriteFixed(Digits digits, ReadOnlySpan<PictureSymbol> whole, ReadOnlySpan<PictureSymbol> fraction)
    {
        WriteWhole(digits.Whole, whole);
        if (fraction.IsEmpty)
            return digits.IsZero;

        if (Placeholders(whole) == 0 && Placeholders(fraction) > 0)
            _text.Append(digits.Whole);
        _text.Append(culture.NumberDecimalSeparator);
        WriteFromLeft(digits.Fraction, fraction[1..]);
        return digits.IsZero;
    }

    /// <summary>Fills placeholders from the right. The first one also takes the digits that are left over.</summary>
    private void WriteWhole(string digits, ReadOnlySpan<PictureSymbol> symbols)
    {
        int placeholders = Placeholders(symbols);
        int unfilled = placeholders;
        bool grouped = IsGrouped(symbols);
        foreach (PictureSymbol symbol in symbols)
        {
            if (!symbol.IsPlaceholder)
            {
                if (!symbol.Is(',') || unfilled == placeholders)
                    _text.Append(symbol.Char);
                continue;
            }

            for (int place = unfilled == placeholders ? Math.Max(unfilled, digits.Length) : unfilled; place >= unfilled; place--)
            {
                bool isDigit = place <= digits.Length || symbol.Is('0');
                _text.Append(place <= digits.Length ? digits.AsSpan(digits.Length - place, 1) : symbol.Padding);
                if (grouped && isDigit && place > 1 && place % 3 == 1)
                    _text.Append(culture.NumberGroupSeparator);
            }

            unfilled--;
        }
    }

    private static bool IsGrouped(ReadOnlySpan<PictureSymbol> symbols)
    {
        for (int i = 1; i + 1 < symbols.Length; i++)
        {
            if (symbols[i].Is(',') && symbols[i - 1].IsPlaceholder && symbols[i + 1].IsPlaceholder)
                return true;
        }

        return false;
    }

    private void WriteFromLeft(string digits, ReadOnlySpan<PictureSymbol> symbols)
    {
        int next = 0;
        bool afterDigits = false;
        foreach (PictureSymbol symbol in symbols)
        {
            afterDigits = symbol.IsPlaceholder || (afterDigits && symbol.Is(','));
            if (symbol.IsPlaceholder)
                _text.Append(next < digits.Length ? digits.AsSpan(next++, 1) : symbol.Padding);
            else if (!afterDigits)
                _text.Append(symbol.Char);
        }
    }

    /// <summary>Writes <c># ?/?</c>: the nearest fraction whose denominator fits its placeholders.</summary>
    private bool WriteRatio(double number, ReadOnlySpan<PictureSymbol> symbols, int slash)
    {
        int numeratorStart = slash;
        while (numeratorStart > 0 && symbols[numeratorStart - 1].IsPlaceholder)
            numeratorStart--;
        ReadOnlySpan<PictureSymbol> head = symbols[..numeratorStart];
        ReadOnlySpan<PictureSymbol> tail = symbols[(slash + 1)..];

        double whole = Math.Floor(number);
        (double numerator, int denominator) = NearestRatio(number - whole, Math.Min(Placeholders(tail), LongestDenominator));
        if (numerator == denominator)
        {
            whole = whole + 1;
            numerator = 0;
        }

        bool hasWhole = Placeholders(head) > 0;
        WriteWhole(whole == 0 && numerator == 0 ? "0" : Digits.Of(whole).Whole, head);
        if (hasWhole && numerator == 0)
        {
            _text.Append(' ', slash - numeratorStart + 1);
            foreach (PictureSymbol symbol in tail)
                _text.Append(symbol.IsPlaceholder ? ' ' : symbol.Char);
        }
        else
        {
            WriteWhole(
                Digits.Of(hasWhole ? numerator : (whole * denominator) + numerator).Whole.PadLeft(1, '0'),
                symbols[numeratorStart..slash]);
            _text.Append('/');
            WriteFromLeft(
                denominator.ToString(CultureInfo.InvariantCulture),
                [.. tail.ToArray().Select(symbol => symbol.Is('0') ? symbol with { Char = '#' } : symbol)]);
        }

        return whole == 0 && numerator == 0;
    }

    private static (double Numerator, int Denominator) NearestRatio(double fraction, int places)
    {
        int best = 1;
        for (int denominator = 2, end = (int)Math.Pow(10, places); denominator < end; denominator++)
        {
            if (Miss(denominator) < Miss(best) - 1e-12)
                best = denominator;
        }

        return (Numerator(best), best);

        double Numerator(int denominator) => Math.Round(fraction * denominator, MidpointRounding.AwayFromZero);
        double Miss(int denominator) => Math.Abs(fraction - (Numerator(denominator) / denominator));
    }
}
