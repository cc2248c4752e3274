using System.Data;
using SchemaGen.Dom;
using SchemaGen.Values;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>A column of a table. It has its declared type until a value turns up that the type cannot hold.</summary>
internal sealed class TableColumn(RecordsetColumn source)
{
    private const int DigitsInTicks = 7;

    private ValueCodec _codec =
        ValueCodec.For(source.Rule.Kind is DataKind.TokenList or DataKind.IdRefs ? DataKind.Token : source.Rule.Kind);

    private bool _holdsRows = source.Storage == ColumnStorage.NestedRows;
    private bool _hasZonedTime;
    private bool _hasPlainTime;

    public RecordsetColumn Source { get; } = source;

    public Type Type => _holdsRows ? typeof(DataTable) : _codec.ValueType;

    /// <summary>Whether it holds times that all name a zone, and so are read as UTC.</summary>
    public bool IsUtc => Type == typeof(DateTime) && _hasZonedTime && !_hasPlainTime;

    public TableLayout? Nested { get; set; }

    public void HoldRows() => _holdsRows = true;

    public void MakeRoomFor(string text)
    {
        if (Type == typeof(string) || _codec.IsAbsent(text))
            return;

        if (!_codec.TryParseBoxed(text, out object? value) || IsFinerThanTicks(text))
        {
            _codec = ValueCodec.For(DataKind.String);
        }
        else if (value is DateTime time)
        {
            _hasZonedTime |= time.Kind == DateTimeKind.Utc;
            _hasPlainTime |= time.Kind != DateTimeKind.Utc;
        }
    }

    /// <summary>The value of text that <see cref="MakeRoomFor"/> has seen.</summary>
    public object? ValueOf(string? text)
    {
        if (text is null || (_codec.IsAbsent(text) && !_codec.EmptyIsValue))
            return null;
        return _codec.TryParseBoxed(text, out object? value) ? value : null;
    }

    public IEnumerable<StoredRow> NestedRowsIn(DomElement row) => RowContainer.RowsIn(row, IsNestedRow);

    private bool IsNestedRow(DomElement child) => Source.Declaration is ElementType { Schema.IsProgramWritten: false } type
        ? child.Type == type
        : child.Name.Local == Source.StoredAs;

    // ADO writes a timestamp to the nanosecond.
    private bool IsFinerThanTicks(string text)
    {
        int point = text.IndexOf('.', StringComparison.Ordinal);
        return point >= 0 && Source.Rule.Kind is >= DataKind.DateTime and <= DataKind.TimeOffset
            && text.Skip(point + 1).TakeWhile(char.IsAsciiDigit).Skip(DigitsInTicks).Any(digit => digit != '0');
    }
}
