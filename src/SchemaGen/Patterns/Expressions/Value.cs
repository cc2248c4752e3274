using System.Globalization;
using SchemaGen.Xdr;

namespace SchemaGen.Patterns;

internal enum ValueKind : byte
{
    None,
    Text,
    Integer,
    Real,
    Date,
}

/// <summary>What an expression gives when it is compared, sorted or written. The default is no value.</summary>
internal readonly struct Value
{
    private readonly string? _text;

    // An integer, the bits of a real, or the ticks of a date in UTC.
    private readonly long _bits;

    private Value(ValueKind kind, string? text, long bits)
    {
        Kind = kind;
        _text = text;
        _bits = bits;
    }

    public ValueKind Kind { get; }

    /// <summary>The value as the document spells it; empty for no value.</summary>
    public string Text => _text ?? (Kind == ValueKind.Integer ? _bits.ToString(CultureInfo.InvariantCulture) : "");

    public bool IsNumber => Kind is ValueKind.Integer or ValueKind.Real;

    public bool IsTrue => Kind == ValueKind.Text ? _text!.Length > 0 : Kind == ValueKind.Date || (IsNumber && Real != 0);

    /// <summary>
    /// Whether this is text that a typed node could read as a number or date. Looking up types is skipped otherwise.
    /// </summary>
    public bool MayBeTyped => Kind == ValueKind.Text && _text is [(>= '0' and <= '9') or '-' or '+' or '.', ..];

    private double Real => Kind == ValueKind.Real ? BitConverter.Int64BitsToDouble(_bits) : _bits;

    public static Value OfText(string text) => new(ValueKind.Text, text, 0);

    public static Value OfInteger(long value) => new(ValueKind.Integer, null, value);

    /// <summary>Reads text as its XDR datatype. Text that does not fit the type stays text.</summary>
    public static Value OfTyped(string text, DataType? type)
    {
        Value plain = OfText(text);
        Value typed = type?.Kind switch
        {
            >= DataKind.SByte and <= DataKind.Decimal => plain.ToNumber(),
            >= DataKind.Date and <= DataKind.TimeOffset => plain.ToDate(),
            DataKind.Boolean when ScalarText.TryBoolean(text, out bool flag) => new(ValueKind.Integer, text, flag ? 1 : 0),
            _ => plain,
        };
        return typed.Kind == ValueKind.None ? plain : typed;
    }

    /// <summary>Orders two numbers, or two dates.</summary>
    public static int Compare(in Value left, in Value right) =>
        left.Kind == ValueKind.Real || right.Kind == ValueKind.Real
            ? left.Real.CompareTo(right.Real)
            : left._bits.CompareTo(right._bits);

    public Value ToNumber()
    {
        if (Kind != ValueKind.Text)
            return IsNumber ? this : default;
        if (long.TryParse(_text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long integer))
            return new(ValueKind.Integer, _text, integer);
        bool isReal = double.TryParse(_text, NumberStyles.Float, CultureInfo.InvariantCulture, out double real)
            && double.IsFinite(real);
        return isReal ? new(ValueKind.Real, _text, BitConverter.DoubleToInt64Bits(real)) : default;
    }

    /// <summary>The nearest whole number. Halves go to the even one, as in an Automation cast.</summary>
    public Value ToWholeNumber()
    {
        Value number = ToNumber();
        return number.Kind == ValueKind.Real
            ? new(ValueKind.Real, _text, BitConverter.DoubleToInt64Bits(Math.Round(number.Real)))
            : number;
    }

    public Value ToDate()
    {
        const DateTimeStyles Styles =
            DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal | DateTimeStyles.NoCurrentDateDefault;
        if (Kind != ValueKind.Text)
            return Kind == ValueKind.Date ? this : default;
        return DateTime.TryParse(_text, CultureInfo.InvariantCulture, Styles, out DateTime date)
            ? new(ValueKind.Date, _text, date.Ticks)
            : default;
    }
}
