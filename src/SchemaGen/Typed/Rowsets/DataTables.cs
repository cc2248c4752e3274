using System.Data;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Copies rows into a <see cref="DataTable"/>.</summary>
internal static class DataTables
{
    public static DataTable From(RowContainer container)
    {
        List<StoredRow> rows = [.. container.Rows()];
        XdrSchema? fileSchema = (container.Element.Document.SchemaSet.Provider as CompiledSchemas)?.FileSchema;
        return Fill(TableLayout.Of(container.RowType, rows, fileSchema, nesting: 0), rows);
    }

    /// <summary>A distinct name for each column.</summary>
    public static List<string> NamesOf(TableLayout layout)
    {
        HashSet<string> realNames = [.. layout.Columns.Select(column => column.Source.Name)];
        HashSet<string> taken = [];
        return layout.Columns.ConvertAll(column => UniqueName(column.Source, realNames, taken));
    }

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2072",
        Justification = "Column types are primitives, dates, arrays or DataTable, none of which is read by reflection.")]
    private static DataTable Fill(TableLayout layout, IEnumerable<StoredRow> rows)
    {
        var table = new DataTable(layout.Name) { Locale = CultureInfo.InvariantCulture };
        foreach ((TableColumn column, string name) in layout.Columns.Zip(NamesOf(layout)))
        {
            DataColumn added = table.Columns.Add(name, column.Type);
            if (column.IsUtc)
                added.DateTimeMode = DataSetDateTime.Utc;
        }

        foreach (StoredRow stored in rows)
        {
            DataRow row = table.Rows.Add(ValuesOf(stored.Element, layout));
            if (stored.State != DataRowState.Added)
                row.AcceptChanges();
            if (stored.State == DataRowState.Deleted)
                row.Delete();
            if (stored.Changes is { } changes)
                Change(row, layout, changes);
        }

        return table;
    }

    private static object?[] ValuesOf(DomElement row, TableLayout layout)
    {
        string?[] texts = layout.TextsOf(row);
        object?[] values = new object?[texts.Length];
        for (int i = 0; i < values.Length; i++)
        {
            TableColumn column = layout.Columns[i];
            values[i] = column.Nested is { } nested ? Fill(nested, column.NestedRowsIn(row)) : column.ValueOf(texts[i]);
        }

        return values;
    }

    // An absent column is unchanged, so ADO names those that become null in rs:forcenull.
    private static void Change(DataRow row, TableLayout layout, DomElement changes)
    {
        row.SetModified();
        List<string> nulled = changes.IndexOfAttribute(XdrNamespaces.Rowset, "forcenull") is >= 0 and int index
            ? BlankSeparated.Split(changes.AttributeValueAt(index))
            : [];
        object?[] values = ValuesOf(changes, layout);
        for (int i = 0; i < values.Length; i++)
        {
            if (nulled.Contains(layout.Columns[i].Source.StoredAs))
                row[i] = DBNull.Value;
            else if (values[i] is { } value and not DataTable { Rows.Count: 0 })
                row[i] = value;
        }
    }

    // A numbered name never takes the real name of a later column.
    private static string UniqueName(RecordsetColumn column, HashSet<string> realNames, HashSet<string> taken)
    {
        string name = column.Name.Length > 0 ? column.Name : column.StoredAs;
        if (taken.Add(name))
            return name;

        int number = 2;
        while (realNames.Contains($"{name}{number}") || !taken.Add($"{name}{number}"))
            number++;
        return $"{name}{number}";
    }
}
