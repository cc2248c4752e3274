using System.Data;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Plans the columns of the recordset that a table is saved as, and gives each a name that XML allows.</summary>
internal sealed class SavedColumns
{
    // Nested row types share one scope, the schema's.
    private readonly HashSet<string> _rowNames = new(StringComparer.OrdinalIgnoreCase) { "row" };

    public static List<SavedColumn> Of(DataTable table) => new SavedColumns().Plan([table], nesting: 0);

    // The tables are all those in one column, and must be alike.
    private List<SavedColumn> Plan(List<DataTable> tables, int nesting)
    {
        List<SavedColumn> columns = [];
        if (tables.Count == 0)
            return columns;

        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        HashSet<string> real = new(ColumnsOf(tables[0]).Select(column => column.ColumnName), StringComparer.OrdinalIgnoreCase);
        foreach (DataColumn column in tables[0].Columns)
        {
            if (SavedColumn.FaultInText(column.ColumnName) is { } fault)
                throw SavedColumn.Refusal(column, $"Its name cannot be written: {fault}");

            bool isNested = column.DataType == typeof(DataTable);
            string name = column.ColumnName;
            bool isFree = IsPlain(name) && !IsTaken(name);
            for (int number = column.Ordinal; !isFree; number++)
            {
                name = $"c{number}";
                isFree = !real.Contains(name) && !IsTaken(name);
            }

            taken.Add(name);
            if (isNested)
                _rowNames.Add(name);
            IEnumerable<object> values = ValuesOf(tables, column.Ordinal);
            columns.Add(new(column, name, values) { Nested = isNested ? PlanNested(column, values, nesting + 1) : null });

            bool IsTaken(string candidate) => taken.Contains(candidate) || (isNested && _rowNames.Contains(candidate));
        }

        return columns;
    }

    private List<SavedColumn> PlanNested(DataColumn column, IEnumerable<object> values, int nesting)
    {
        if (nesting >= Particle.MaxNesting)
            throw SavedColumn.Refusal(column, $"Its tables nest {Particle.MaxNesting} deep, or one holds itself.");

        List<DataTable> tables = [.. values.Cast<DataTable>().Distinct()];
        if (!tables.TrueForAll(table => AreAlike(table, tables[0])))
            throw SavedColumn.Refusal(column, "The tables in it do not all have the same columns.");
        return Plan(tables, nesting);
    }

    private static bool AreAlike(DataTable one, DataTable other) =>
        one.Columns.Count == other.Columns.Count
        && ColumnsOf(one).Zip(ColumnsOf(other), AreAlike).All(isAlike => isAlike);

    private static bool AreAlike(DataColumn one, DataColumn other) =>
        one.ColumnName == other.ColumnName && one.DataType == other.DataType;

    private static IEnumerable<DataColumn> ColumnsOf(DataTable table) => table.Columns.Cast<DataColumn>();

    // "_x" may start an escape such as _x0020_, which a reader would decode.
    private static bool IsPlain(string name) =>
        XmlChars.IsLocalName(name)
        && !name.StartsWith("xml", StringComparison.OrdinalIgnoreCase)
        && !name.Contains("_x", StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<object> ValuesOf(List<DataTable> tables, int ordinal) =>
        from table in tables
        from DataRow row in table.Rows
        from version in (DataRowVersion[])[DataRowVersion.Original, DataRowVersion.Current]
        where row.HasVersion(version)
        let value = row[ordinal, version]
        where !SavedColumn.IsNull(value)
        select value;
}
