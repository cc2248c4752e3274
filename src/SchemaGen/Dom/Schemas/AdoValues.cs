using System.Globalization;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>What ADO asks of a value in a recordset, beyond its datatype. Only values that are written are held to it.</summary>
internal static class AdoValues
{
    // OLE DB's mark for a precision or scale that does not apply.
    private const int NotApplicable = 255;
    private const int CurrencyScale = 4;

    /// <summary>A value's text in ADO's spelling, if it is for a recordset's column.</summary>
    public static string Spell(Declaration? column, string text)
    {
        if (column?.Schema is not { IsRowset: true })
            return text;
        if (column.Rule.Kind == DataKind.Guid && ScalarText.TryGuid(text, out Guid guid))
            return Spell(guid);
        return column.Rule.Kind == DataKind.Decimal && ScaleOf(column) is { } scale ? WithoutSpareZeros(text, scale) : text;
    }

    public static string Spell(Guid value) => value.ToString("B").ToUpperInvariant();

    /// <summary>Drops the zeros that end a number, as far as they are beyond a scale.</summary>
    public static string WithoutSpareZeros(string number, int scale)
    {
        if (!ScalarText.TrySplit(number, out var whole, out var fraction, out var exponent)
            || whole.IsEmpty || !exponent.IsEmpty || fraction.Length <= scale)
        {
            return number;
        }

        int kept = Math.Max(scale, fraction.TrimEnd('0').Length);
        return number[..^(fraction.Length - kept)].TrimEnd('.');
    }

    /// <summary>Why ADO would not take a valid value in a column, as the end of a sentence, or null.</summary>
    public static string? FaultIn(Declaration? column, string text)
    {
        if (column?.Schema is not { IsRowset: true })
            return null;
        return column.Rule.Kind switch
        {
            DataKind.Time => FaultInTime(text),
            DataKind.Decimal => FaultInNumber(column, text),
            _ => null,
        };
    }

    public static string? FaultInTime(string text) => text.Contains('.')
        ? "ADO keeps whole seconds in a time column, and cannot open a file that has a fraction there."
        : null;

    /// <summary>How many digits a number needs on each side of its point.</summary>
    public static DigitCount DigitsOf(string number)
    {
        if (!ScalarText.TrySplit(XmlChars.Trim(number.AsSpan()), out var whole, out var fraction, out var exponent))
            return default;

        string all = string.Concat(whole, fraction);
        int first = all.AsSpan().IndexOfAnyExcept('0');
        if (first < 0)
            return default;

        long shift = 0;
        if (!exponent.IsEmpty)
            shift = (long)Math.Clamp(double.Parse(exponent, CultureInfo.InvariantCulture), int.MinValue, int.MaxValue);
        long point = whole.Length + shift;
        int end = all.AsSpan().LastIndexOfAnyExcept('0') + 1;
        return new(Math.Max(point - first, 0), Math.Max(end - point, 0));
    }

    /// <summary>Whether every row must have a value in a column. Either of ADO's two flags lets it be null.</summary>
    public static bool NeedsValue(Declaration column) => Flag(column, "maybenull") == false && Flag(column, "nullable") != true;

    /// <summary>Whether the database gives a column its value when a row is inserted.</summary>
    public static bool IsSetByDatabase(Declaration column) =>
        Flag(column, "autoincrement") == true || Flag(column, "rowver") == true;

    private static string? FaultInNumber(Declaration column, string text)
    {
        DigitCount digits = DigitsOf(text);
        int? precision = Limit(column, "precision");
        int? scale = ScaleOf(column);
        if (digits.After > scale)
            return $"the column's scale allows {scale} digits after the point, and it has {digits.After}. Round it first.";
        if (precision is not > 0 || digits.Before + (scale ?? digits.After) <= precision)
            return null;
        if (scale is null)
            return $"the column's precision allows {precision} digits, and it has {digits.Before + digits.After}.";

        int room = Math.Max(precision.Value - scale.Value, 0);
        return digits.Before <= room
            ? null
            : $"the column's precision of {precision} and scale of {scale} allow {room} digits before the point, "
                + $"and it has {digits.Before}.";
    }

    private static int? ScaleOf(Declaration column)
    {
        int? precision = Limit(column, "precision");
        int? scale = Limit(column, "scale");
        return Property(column, "dbtype") switch
        {
            "varnumeric" => null,
            "currency" when precision > 0 => scale > 0 ? scale : CurrencyScale,

            // A field that was made in memory and never given a size has both at zero.
            _ => precision == 0 && scale == 0 ? null : scale,
        };
    }

    private static int? Limit(Declaration column, string name) =>
        int.TryParse(Property(column, name), CultureInfo.InvariantCulture, out int limit) && limit is >= 0 and < NotApplicable
            ? limit
            : null;

    private static bool? Flag(Declaration column, string name) =>
        ScalarText.TryBoolean(Property(column, name), out bool flag) ? flag : null;

    // A property may stand on the column or on its datatype.
    private static string? Property(Declaration column, string name)
    {
        if (column.Source is not { } source)
            return null;

        foreach (SourceNode child in source.Children)
        {
            if (child is SourceElement { Name.Local: "datatype" } datatype
                && datatype.Attribute(name, XdrNamespaces.Rowset) is { } property)
            {
                return property.Value;
            }
        }

        return source.Attribute(name, XdrNamespaces.Rowset)?.Value;
    }

    /// <summary>The digits of a number before and after its point, without the zeros at either end.</summary>
    public readonly record struct DigitCount(long Before, long After);
}
