using System.Data;
using SchemaGen.Typed;

namespace SchemaGen.Dom;

public sealed partial class DomDocument
{
    /// <summary>
    /// Copies the rows of the document's first recordset into a table with typed columns under their real names.
    /// A column with a value that does not fit its type is text.
    /// A pending change shows as the row's <see cref="DataRow.RowState"/>, and nested rows as a table in a cell.
    /// </summary>
    /// <exception cref="InvalidDocumentException">The document holds no recordset.</exception>
    public DataTable ToDataTable() => DataTables.From(
        RecordsetFinder.AllIn(this).FirstOrDefault() ?? throw RowContainer.NotFound(DocumentElement ?? (DomNode)this));

    /// <summary>A table for each recordset here, such as each pivot cache of a workbook, under distinct names.</summary>
    /// <exception cref="InvalidDocumentException">A pending update is incomplete, or rows are nested too deep.</exception>
    public IReadOnlyList<DataTable> ToDataTables() => RecordsetFinder.AllIn(this).ConvertAll(recordset =>
    {
        DataTable table = DataTables.From(recordset);
        table.TableName = recordset.Name;
        return table;
    });
}
