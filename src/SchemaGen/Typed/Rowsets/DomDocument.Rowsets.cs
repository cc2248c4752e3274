using System.Data;
using SchemaGen.Typed;

namespace SchemaGen.Dom;

public sealed partial class DomDocument
{
    /// <summary>
    /// Copies the rows of an ADO recordset or of <c>XMLDATA</c> into a table with typed columns under their real names.
    /// A pending change shows as the row's <see cref="DataRow.RowState"/>, and nested rows as a table in a cell.
    /// </summary>
    /// <exception cref="InvalidDocumentException">The document holds no rows, or a value does not fit its column.</exception>
    public DataTable ToDataTable() =>
        DataTables.From(RowContainer.Of(this, null) ?? throw RowContainer.NotFound(DocumentElement ?? (DomNode)this));
}
