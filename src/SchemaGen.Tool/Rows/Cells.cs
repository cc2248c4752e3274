using SchemaGen.Syntax;
using SchemaGen.Typed;
using SchemaGen.Values;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Rows;

/// <summary>A value as it is printed.</summary>
/// <param name="Text">Null for null.</param>
/// <param name="IsLiteral">Whether it is a number or a truth value, spelt as JSON spells them.</param>
internal readonly record struct Cell(string? Text, bool IsLiteral = false);

/// <summary>Gives the values of a column one spelling, whichever program wrote them.</summary>
internal sealed class Cells(TableColumn column)
{
    private readonly DataKind _kind = column.Source.Rule.Kind;
    private readonly bool _isText = column.Type == typeof(string);
    private readonly ValueCodec _codec = ValueCodec.For(column.Source.Rule.Type);

    /// <summary>Whether text is a number with no exponent, plus sign or leading zero.</summary>
    public static bool IsPlainNumber(string text)
    {
        int start = text is ['-', ..] ? 1 : 0;
        int end = SkipDigits(text, start);
        if (end == start || (text[start] == '0' && end > start + 1))
            return false;
        return end == text.Length || (text[end] == '.' && end + 1 < text.Length && SkipDigits(text, end + 1) == text.Length);
    }

    public Cell Of(string text)
    {
        if (_kind == DataKind.String)
            return new(text);

        // A number that is too long for a decimal makes its column text, and is a number still.
        bool holdsNumbers = _kind == DataKind.Decimal || (!_isText && _kind is >= DataKind.SByte and <= DataKind.Double);
        if (holdsNumbers && NumberIn(text) is { } number)
            return new(number, IsLiteral: true);

        return column.ValueOf(text) switch
        {
            null => default,
            string plain => new(plain),
            bool truth => new(truth ? "true" : "false", IsLiteral: true),
            DateTime { Kind: DateTimeKind.Utc } time => new(_codec.FormatBoxed(time) + "Z"),
            DateTime when text is [_, _, _, _, '-', _, _, '-', _, _, 'T', _, _, ':', _, _, ':', _, _] => new(text),
            var value => new(_codec.FormatBoxed(value), IsLiteral: holdsNumbers),
        };
    }

    // The digits are the file's own, so that none is lost to a type.
    private static string? NumberIn(string text)
    {
        if (IsPlainNumber(text))
            return text;

        text = XmlChars.Trim(text);
        if (!ScalarText.TrySplit(text, out var whole, out var fraction, out var exponent))
            return null;

        whole = whole.TrimStart('0');
        string sign = text[0] == '-' ? "-" : "";
        string point = fraction.IsEmpty ? "" : ".";
        string power = exponent.IsEmpty ? "" : "E";
        return $"{sign}{(whole.IsEmpty ? "0" : whole)}{point}{fraction}{power}{exponent}";
    }

    private static int SkipDigits(string text, int index)
    {
        while (index < text.Length && char.IsAsciiDigit(text[index]))
            index++;
        return index;
    }
}
