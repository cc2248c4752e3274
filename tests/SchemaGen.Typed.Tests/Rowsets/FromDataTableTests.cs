using System.Data;
using System.Globalization;
using CsCheck;

namespace SchemaGen.Typed.Tests;

public class FromDataTableTests
{
    private static readonly Gen<string> s_text =
        Gen.OneOfConst("a", "A", " ", "c1", "c0", "row", "xmlns", ":", "_x0020_", "<&'\"", "\r\n\t", "é", "😀", "1")
            .Array[1, 2].Select(string.Concat);

    private static readonly Dictionary<Type, Gen<object>> s_values = new()
    {
        [typeof(string)] = Boxed(Gen.OneOf(s_text, Gen.Const(""))),
        [typeof(bool)] = Boxed(Gen.Bool),
        [typeof(sbyte)] = Boxed(Gen.SByte),
        [typeof(byte)] = Boxed(Gen.Byte),
        [typeof(short)] = Boxed(Gen.Short),
        [typeof(ushort)] = Boxed(Gen.UShort),
        [typeof(int)] = Boxed(Gen.Int),
        [typeof(uint)] = Boxed(Gen.UInt),
        [typeof(long)] = Boxed(Gen.Long),
        [typeof(ulong)] = Boxed(Gen.ULong),
        [typeof(float)] = Boxed(Gen.Single.Where(float.IsFinite)),
        [typeof(double)] = Boxed(Gen.Double.Where(double.IsFinite)),
        [typeof(decimal)] = Boxed(Gen.OneOf(Gen.Decimal, Gen.OneOfConst(decimal.MaxValue, 1E-28m, 1.500000m))),
        [typeof(DateTime)] = Boxed(Gen.DateTime),
        [typeof(DateOnly)] = Boxed(Gen.DateTime.Select(DateOnly.FromDateTime)),
        [typeof(TimeOnly)] = Boxed(Gen.Int[0, 86399].Select(second => new TimeOnly(second * TimeSpan.TicksPerSecond))),
        [typeof(Guid)] = Boxed(Gen.Guid),
        [typeof(byte[])] = Boxed(Gen.Byte.Array[0, 3]),
    };

    [Fact]
    public void A_table_comes_back_with_its_names_types_values_and_states() =>
        Tables(nesting: 2).SelectMany(tables => tables).Check(
        table =>
        {
            using var file = new MemoryStream();
            DomDocument.FromDataTable(table).Save(file);
            file.Position = 0;

            Assert.Equal(Show(table), Show(DomDocument.Open(file).ToDataTable()));
        },
        cases: 300);

    [Fact]
    public void Values_are_written_as_ado_writes_them()
    {
        var table =
            new DataTable { Columns = { { "Is New", typeof(bool) }, { "Key", typeof(Guid) }, { "At", typeof(TimeSpan) } } };
        table.Rows.Add(true, Guid.Empty, new TimeSpan(9, 5, 0));
        table.AcceptChanges();
        using var text = new StringWriter();

        DomDocument.FromDataTable(table).Save(text);

        Assert.Contains("<s:AttributeType name='c0' rs:name='Is New' rs:number='1'", text.ToString());
        Assert.Contains("<z:row c0='True' Key='{00000000-0000-0000-0000-000000000000}' At='09:05:00'/>", text.ToString());
    }

    [Fact]
    public void What_cannot_be_written_is_refused_by_column()
    {
        var loop = new DataTable { Columns = { { "Odd", typeof(DataTable) } } };
        loop.Rows.Add(loop);
        object[] values = [double.NaN, "\0", "\uD800", TimeSpan.FromDays(1), new TimeOnly(1), DateTimeOffset.UnixEpoch, loop];

        Assert.All(values, value =>
        {
            var table = new DataTable { Columns = { { "Odd", value.GetType() } } };
            table.Rows.Add(value);

            Assert.Contains("'Odd'", Assert.Throws<ArgumentException>(() => DomDocument.FromDataTable(table)).Message);
        });
    }

    private static Gen<object> Boxed<T>(Gen<T> values) => Gen.Frequency(
        (4, values.Select(value => (object)value!)), (1, Gen.Const<object>(DBNull.Value)));

    // Each result makes tables that have the same columns.
    private static Gen<Gen<DataTable>> Tables(int nesting)
    {
        Gen<Column> plain =
            Gen.Select(s_text, Gen.OneOfConst([.. s_values.Keys]), (name, type) => new Column(name, type, s_values[type]));
        Gen<Column> columns = nesting == 0 ? plain : Gen.Frequency((5, plain), (1, Gen.Select(s_text, Tables(nesting - 1),
            (name, tables) => new Column(name, typeof(DataTable), tables.Select(table => (object)table)))));
        return columns.Array[1, 5].Select(chosen => TablesOf([.. chosen.DistinctBy(column => column.Name)]));
    }

    private static Gen<DataTable> TablesOf(Column[] columns)
    {
        Gen<object[]> cells = Gen.Const(Array.Empty<object>());
        foreach (Column column in columns)
            cells = Gen.Select(cells, column.Values, (before, value) => before.Append(value).ToArray());

        Gen<DataRowState> states =
            Gen.OneOfConst(DataRowState.Unchanged, DataRowState.Added, DataRowState.Modified, DataRowState.Deleted);
        return Gen.Select(states, cells, cells).Array[0, 3].Select(rows =>
        {
            var table = new DataTable();
            table.Columns.AddRange([.. columns.Select(column => new DataColumn(column.Name, column.Type))]);
            foreach ((DataRowState state, object[] first, object[] second) in rows)
            {
                DataRow row = table.Rows.Add(first);
                if (state != DataRowState.Added)
                    row.AcceptChanges();
                if (state == DataRowState.Modified)
                    row.ItemArray = [.. second.Select((value, i) => i % 3 == 2 ? first[i] : value)];
                if (state == DataRowState.Deleted)
                    row.Delete();
            }

            return table;
        });
    }

    private static string Show(DataTable table)
    {
        List<DataColumn> columns = [.. table.Columns.Cast<DataColumn>()];
        IEnumerable<string> rows =
            from DataRow row in table.Rows
            from version in new[] { DataRowVersion.Original, DataRowVersion.Current }
            where row.HasVersion(version)
            select $"{row.RowState}: {string.Join('|', columns.Select(column => Show(row[column, version])))}";
        return $"[{string.Join('|', columns.Select(column => $"{column.ColumnName}:{column.DataType.Name}"))}]"
            + string.Join('\n', rows);
    }

    // A recordset cannot tell a nested table without rows from none.
    private static string Show(object value) => value switch
    {
        DBNull or DataTable { Rows.Count: 0 } => "null",
        DataTable table => $"({Show(table)})",
        byte[] bytes => Convert.ToHexString(bytes),
        decimal number => number.ToString("G29", CultureInfo.InvariantCulture),
        DateTime or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture).TrimEnd('Z'),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    private sealed record Column(string Name, Type Type, Gen<object> Values);
}
