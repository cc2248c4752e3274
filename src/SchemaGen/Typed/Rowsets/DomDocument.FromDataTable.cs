using System.Data;
using SchemaGen.Typed;

namespace SchemaGen.Dom;

public sealed partial class DomDocument
{
    /// <summary>
    /// Copies a table into a new ADO recordset, ready to be saved. A row's <see cref="DataRow.RowState"/> becomes a pending
    /// change, and a column of tables becomes nested rows.
    /// </summary>
    /// <param name="table">The table, which is only read.</param>
    /// <exception cref="ArgumentException">A recordset cannot hold one of its columns or values.</exception>
    public static DomDocument FromDataTable(DataTable table)
    {
        ArgumentNullException.ThrowIfNull(table);
        return Parse(RecordsetWriter.Write(table));
    }
}
