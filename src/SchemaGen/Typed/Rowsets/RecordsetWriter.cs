using System.Data;
using System.Globalization;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Writes a <see cref="DataTable"/> as the text of a recordset, laid out as ADO does.</summary>
internal sealed class RecordsetWriter(TextWriter output)
{
    private int _depth;

    public static string Write(DataTable table)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        new RecordsetWriter(text).WriteDocument(table, SavedColumns.Of(table));
        return text.ToString();
    }

    private void WriteDocument(DataTable table, List<SavedColumn> columns)
    {
        Line("<xml xmlns:s='uuid:BDC6E3F0-6DA3-11d1-A2A3-00AA00C14882'");
        Line("\txmlns:dt='uuid:C2F41010-65B3-11d1-A29F-00AA00C14882'");
        Line($"\txmlns:rs='{XdrNamespaces.Rowset}'");
        Line("\txmlns:z='#RowsetSchema'>");
        Open("<s:Schema id='RowsetSchema'>");
        WriteRowType("name='row'", columns);
        Close("</s:Schema>");
        Open("<rs:data>");
        WriteRows("z:row", table, columns);
        Close("</rs:data>");
        Line("</xml>");
    }

    private void WriteRowType(string names, List<SavedColumn> columns)
    {
        Open($"<s:ElementType {names} content='eltOnly' rs:updatable='true'>");
        foreach (SavedColumn column in columns)
        {
            if (column.Nested is { } nested)
                WriteRowType(NamesOf(column), nested);
            else
                WriteColumn(column);
        }

        Line("<s:extends type='rs:rowbase'/>");
        Close("</s:ElementType>");
    }

    private void WriteColumn(SavedColumn column)
    {
        DataColumn source = column.Source;
        string nullable = source.AllowDBNull ? " rs:nullable='true'" : "";
        string key = source.Table!.PrimaryKey.Contains(source) ? " rs:keycolumn='true'" : "";
        Open($"<s:AttributeType {NamesOf(column)} rs:number='{source.Ordinal + 1}'{nullable} rs:write='true'{key}>");
        Line($"<s:datatype {column.Datatype}{(source.AllowDBNull ? "" : " rs:maybenull='false'")}/>");
        Close("</s:AttributeType>");
    }

    private static string NamesOf(SavedColumn column)
    {
        using var names = new StringWriter(CultureInfo.InvariantCulture);
        names.Write($"name='{column.StoredAs}'");
        if (column.StoredAs != column.Source.ColumnName)
            WriteAttribute(names, "rs:name", column.Source.ColumnName);
        return names.ToString();
    }

    private void WriteRows(string tag, DataTable table, List<SavedColumn> columns)
    {
        for (int index = 0; index < table.Rows.Count; index++)
        {
            DataRow row = table.Rows[index];
            switch (row.RowState)
            {
                case DataRowState.Added:
                    WriteWithin("rs:insert", DataRowVersion.Current);
                    break;
                case DataRowState.Deleted:
                    WriteWithin("rs:delete", DataRowVersion.Original);
                    break;
                case DataRowState.Modified:
                    Open("<rs:update>");
                    WriteWithin("rs:original", DataRowVersion.Original);
                    WriteChanges(tag, row, index, columns);
                    Close("</rs:update>");
                    break;
                default:
                    WriteWhole(DataRowVersion.Current);
                    break;
            }

            void WriteWithin(string wrapper, DataRowVersion version)
            {
                Open($"<{wrapper}>");
                WriteWhole(version);
                Close($"</{wrapper}>");
            }

            void WriteWhole(DataRowVersion version) =>
                WriteRow(tag, columns.ConvertAll(column => CellOf(column, row, version, index)), forcedNulls: []);
        }
    }

    private void WriteChanges(string tag, DataRow row, int index, List<SavedColumn> columns)
    {
        List<SavedCell> changed = [];
        List<string> forcedNulls = [];
        foreach (SavedColumn column in columns)
        {
            SavedCell cell = CellOf(column, row, DataRowVersion.Current, index);
            if (cell == CellOf(column, row, DataRowVersion.Original, index))
                continue;

            if (cell.Text is null && cell.Table is null)
                forcedNulls.Add(column.StoredAs);
            else
                changed.Add(cell);
        }

        WriteRow(tag, changed, forcedNulls);
    }

    private void WriteRow(string tag, List<SavedCell> cells, List<string> forcedNulls)
    {
        Indent();
        output.Write($"<{tag}");
        foreach (SavedCell cell in cells.Where(cell => cell.Text is not null))
            WriteAttribute(output, cell.Column.StoredAs, cell.Text!);
        if (forcedNulls.Count > 0)
            WriteAttribute(output, "rs:forcenull", string.Join(' ', forcedNulls));

        List<SavedCell> nested = cells.FindAll(cell => cell.Table is not null);
        output.WriteLine(nested.Count == 0 ? "/>" : ">");
        if (nested.Count == 0)
            return;

        _depth++;
        foreach (SavedCell cell in nested)
            WriteRows(cell.Column.StoredAs, cell.Table!, cell.Column.Nested!);
        Close($"</{tag}>");
    }

    private static SavedCell CellOf(SavedColumn column, DataRow row, DataRowVersion version, int index)
    {
        object value = row[column.Source.Ordinal, version];
        if (column.Nested is not null)
            return new(column, null, value is DataTable { Rows.Count: > 0 } table ? table : null);
        if (!SavedColumn.IsNull(value))
            return new(column, column.Format(value, index), null);
        return column.Source.AllowDBNull
            ? new(column, null, null)
            : throw SavedColumn.Refusal(column.Source, $"It does not allow null, and is null at row index {index}.");
    }

    private static void WriteAttribute(TextWriter writer, string name, string value)
    {
        writer.Write($" {name}='");
        XmlEscaping.WriteAttribute(writer, value, '\'');
        writer.Write('\'');
    }

    private void Open(string tag)
    {
        Line(tag);
        _depth++;
    }

    private void Close(string tag)
    {
        _depth--;
        Line(tag);
    }

    private void Line(string text)
    {
        Indent();
        output.WriteLine(text);
    }

    private void Indent() => output.Write(new string('\t', _depth));

    // Null has neither text nor a table.
    private readonly record struct SavedCell(SavedColumn Column, string? Text, DataTable? Table);
}
