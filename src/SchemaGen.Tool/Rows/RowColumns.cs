using System.Data;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Typed;

namespace SchemaGen.Tool.Rows;

/// <summary>The columns that <c>ToDataTable</c> would give, and a row's cells in them.</summary>
internal sealed class RowColumns
{
    private readonly TableLayout _layout;
    private readonly PlanCache<int[]> _columnsOfTag = new();
    private readonly string?[] _texts;
    private readonly Cells[] _formats;
    private readonly Cell[] _cells;
    private readonly bool _hasOnlyAttributes;

    public RowColumns(TableLayout layout)
    {
        _layout = layout;
        Names = DataTables.NamesOf(layout);
        Nested = [.. layout.Columns.Select(column => column.Nested is { } nested ? new RowColumns(nested) : null)];
        _formats = [.. layout.Columns.Select(column => new Cells(column))];
        _texts = new string?[Names.Count];
        _cells = new Cell[Names.Count];
        _hasOnlyAttributes = layout.Columns.TrueForAll(column => column.Source.Storage == ColumnStorage.Attribute);
    }

    public List<string> Names { get; }

    /// <summary>For each column, those of its nested rows, or null.</summary>
    public RowColumns?[] Nested { get; }

    public static IEnumerable<DomElement> Current(IEnumerable<StoredRow> rows) =>
        rows.Where(row => row.State != DataRowState.Deleted).Select(Current);

    public static DomElement Current(StoredRow row) =>
        row.Changes is null ? row.Element : PendingUpdate.Apply(row.Element, row.Changes);

    public IEnumerable<DomElement> NestedRows(DomElement row, int column) => Current(_layout.Columns[column].NestedRowsIn(row));

    /// <summary>The cells, in an array that the next call uses again. Nested rows are null here.</summary>
    public Cell[] CellsOf(DomElement row)
    {
        string?[] texts = TextsOf(row);
        for (int i = 0; i < texts.Length; i++)
            _cells[i] = texts[i] is { } text ? _formats[i].Of(text) : default;
        return _cells;
    }

    // Most rows are attributes that are named just as the columns are, and need no look-up of their own.
    private string?[] TextsOf(DomElement row)
    {
        if (!_hasOnlyAttributes || row.BareValues is null)
            return _layout.TextsOf(row);

        int[] columns = _columnsOfTag.Find(row) ?? _columnsOfTag.Add(row, ColumnsOf(row));
        Array.Clear(_texts);
        for (int i = 0; i < columns.Length; i++)
        {
            if (columns[i] >= 0)
                _texts[columns[i]] = row.AttributeValueAt(i);
            else if (row.AttributeNameAt(i).DeclaredPrefix is null)
                return _layout.TextsOf(row);
        }

        return _texts;
    }

    private int[] ColumnsOf(DomElement row) =>
        [.. Enumerable.Range(0, row.AttributeCount).Select(row.AttributeNameAt).Select(ColumnOf)];

    private int ColumnOf(XmlName name) =>
        _layout.Columns.FindIndex(column => name.Is(column.Source.Namespace, column.Source.StoredAs));
}
