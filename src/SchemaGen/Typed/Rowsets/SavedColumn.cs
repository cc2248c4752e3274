using System.Data;
using System.Data.SqlTypes;
using System.Globalization;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Values;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>How a column of a <see cref="DataTable"/> is declared in a recordset, and how its values are written.</summary>
internal sealed class SavedColumn
{
    private const int DecimalPrecision = 28;
    private const int MostPrecision = 38;
    private const int UsualScale = 4;
    private const string LongText = "dt:maxLength='536870910' rs:long='true'";
    private const string LongBytes = "dt:maxLength='2147483647' rs:long='true'";

    private readonly int _scale = int.MaxValue;

    /// <param name="source">The column.</param>
    /// <param name="storedAs">The name of its attribute or element.</param>
    /// <param name="values">Its values, which are read only to size a column of numbers.</param>
    public SavedColumn(DataColumn source, string storedAs, IEnumerable<object> values)
    {
        Source = source;
        StoredAs = storedAs;
        Type type = source.DataType.IsEnum ? Enum.GetUnderlyingType(source.DataType) : source.DataType;
        if (type == typeof(decimal) || type == typeof(SqlDecimal))
            Datatype = NumberType(values, out _scale);
        else
            Datatype = type == typeof(DataTable) ? "" : PlainType(type);
    }

    public DataColumn Source { get; }

    public string StoredAs { get; }

    /// <summary>The attributes of its <c>s:datatype</c>.</summary>
    public string Datatype { get; }

    /// <summary>For a column of tables, their columns.</summary>
    public List<SavedColumn>? Nested { get; init; }

    public static bool IsNull(object value) => value is DBNull or INullable { IsNull: true };

    /// <summary>The text of a value that is not null.</summary>
    /// <exception cref="ArgumentException">ADO cannot hold it.</exception>
    public string Format(object value, int rowIndex)
    {
        string text = value switch
        {
            string plain => plain,
            bool truth => truth.ToString(),
            Guid guid => AdoValues.Spell(guid),
            byte[] bytes => Convert.ToHexStringLower(bytes),
            decimal or SqlDecimal => AdoValues.WithoutSpareZeros(Invariant(value), _scale),
            DateTime => ValueCodec.For(DataKind.DateTime).FormatBoxed(value),
            DateOnly => ValueCodec.For(DataKind.Date).FormatBoxed(value),
            TimeOnly => ValueCodec.For(DataKind.Time).FormatBoxed(value),
            Enum member => member.ToString("D"),
            _ => Invariant(value),
        };
        return FaultIn(value, text) is { } fault
            ? throw Refusal(Source, $"Its value at row index {rowIndex} is {XmlEscaping.Quote(text)}: {fault}")
            : text;
    }

    public static ArgumentException Refusal(DataColumn column, string reason) =>
        new($"The column {XmlEscaping.Quote(column.ColumnName)} cannot be saved in a recordset. {reason}");

    public static string? FaultInText(string text) => XmlChars.IndexOfIllegal(text) is >= 0 and int illegal
        ? $"XML does not allow the character {XmlChars.Describe(text[illegal])}."
        : null;

    private static string Invariant(object value) => Convert.ToString(value, CultureInfo.InvariantCulture)!;

    private string? FaultIn(object value, string text) => value switch
    {
        double real when !double.IsFinite(real) => "a recordset holds finite numbers only.",
        float real when !float.IsFinite(real) => "a recordset holds finite numbers only.",
        TimeSpan time when time.Ticks is < 0 or >= TimeSpan.TicksPerDay => "a time column holds a time of day.",
        TimeSpan or TimeOnly => AdoValues.FaultInTime(text),
        string when Source.MaxLength > 0 && text.Length > Source.MaxLength =>
            $"the column allows {Source.MaxLength} characters, and it has {text.Length}.",
        _ => FaultInText(text),
    };

    private string PlainType(Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.String when Source.MaxLength > 0 => $"dt:type='string' dt:maxLength='{Source.MaxLength}'",
        TypeCode.String => $"dt:type='string' {LongText}",
        TypeCode.Char => "dt:type='string' dt:maxLength='1'",
        TypeCode.Boolean => Fixed("boolean", 2),
        TypeCode.SByte => Fixed("i1", 1),
        TypeCode.Int16 => Fixed("i2", 2),
        TypeCode.Int32 => Fixed("int", 4),
        TypeCode.Int64 => Fixed("i8", 8),
        TypeCode.Byte => Fixed("ui1", 1),
        TypeCode.UInt16 => Fixed("ui2", 2),
        TypeCode.UInt32 => Fixed("ui4", 4),
        TypeCode.UInt64 => Fixed("ui8", 8),
        TypeCode.Single => Fixed("r4", 4),
        TypeCode.Double => Fixed("float", 8),
        TypeCode.DateTime => Fixed("dateTime", 16) + " rs:dbtype='timestamp'",
        _ when type == typeof(DateOnly) => Fixed("date", 6),
        _ when type == typeof(TimeOnly) || type == typeof(TimeSpan) => Fixed("time", 6),
        _ when type == typeof(Guid) => Fixed("uuid", 16),
        _ when type == typeof(byte[]) => $"dt:type='bin.hex' {LongBytes}",
        _ => throw Refusal(Source, $"ADO has no type for {type.Name}. Convert it to text, a number, a DateTime or bytes."),
    };

    private static string Fixed(string type, int size) => $"dt:type='{type}' dt:maxLength='{size}' rs:fixedlength='true'";

    // A DataColumn has no precision or scale, so they are chosen to hold every digit of its values.
    private string NumberType(IEnumerable<object> values, out int scale)
    {
        int before = 0;
        int after = 0;
        foreach (object value in values)
        {
            AdoValues.DigitCount digits = AdoValues.DigitsOf(Invariant(value));
            before = Math.Max(before, (int)digits.Before);
            after = Math.Max(after, (int)digits.After);
        }

        int precision = Source.DataType == typeof(SqlDecimal) ? MostPrecision : DecimalPrecision;
        if (before + after > precision)
        {
            // No one scale suits them all, and ADO's varnumeric gives each value its own.
            scale = int.MaxValue;
            return "dt:type='number' rs:dbtype='varnumeric' dt:maxLength='19'";
        }

        scale = Math.Max(after, Math.Min(UsualScale, precision - before));
        return $"{Fixed("number", 19)} rs:dbtype='numeric' rs:scale='{scale}' rs:precision='{precision}'";
    }
}
