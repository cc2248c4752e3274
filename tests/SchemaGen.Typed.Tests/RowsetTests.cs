using System.Data;
using CsCheck;
using Stock;
using static SchemaGen.Typed.Tests.Fixtures;

namespace SchemaGen.Typed.Tests;

public class RowsetTests
{
    private static readonly string s_stock = File.ReadAllText(SchemaPath("stock.xml"));
    private static readonly string s_query = File.ReadAllText(SchemaPath("query.xml"));

    [Fact]
    public void Rows_are_read_as_ado_writes_them()
    {
        XdrList<Row> rows = Rowset.Parse(s_stock).Rows;

        Assert.Equal(
            [(120034, 9.5m, "bolts", false), (2, null, null, true)],
            rows.Select(row => (row.Bin.Value, row.UnitPrice, row.Label, row.Fragile.Value)));
        Assert.Equal(new Guid("8AC68D3D-8A09-4403-8860-D0E494BBE894"), rows[0].Key);
        Assert.Equal(new DateTime(2003, 4, 5, 6, 7, 8), rows[0].Counts.Single().On);
    }

    [Fact]
    public void Pending_changes_do_not_pass_for_rows()
    {
        var rowset = Rowset.Parse(s_stock);

        Assert.Equal([120034, 2], Row.Stream(s_stock.AsStream()).Select(row => row.Bin.Value));
        Assert.Equal((4, 5), (rowset.PendingInserts.Single().Bin, rowset.PendingDeletes.Single().Bin));
        Assert.Equal(
            (1m, 2m), rowset.PendingUpdates.Select(update => (update.Original.UnitPrice, update.Changes.UnitPrice)).Single());
    }

    [Fact]
    public void The_typed_and_the_untyped_table_are_the_same()
    {
        foreach (DataTable table in new[] { Rowset.Parse(s_stock).ToDataTable(), DomDocument.Parse(s_stock).ToDataTable() })
        {
            Assert.Equal(
                [("Bin", typeof(int)), ("Unit Price", typeof(decimal)), ("Label", typeof(string)), ("Fragile", typeof(bool)),
                    ("Key", typeof(Guid)), ("counts", typeof(DataTable))],
                table.Columns.Cast<DataColumn>().Select(column => (column.ColumnName, column.DataType)));
            Assert.Equal(
                [DataRowState.Unchanged, DataRowState.Unchanged, DataRowState.Modified, DataRowState.Added, DataRowState.Deleted],
                table.Rows.Cast<DataRow>().Select(row => row.RowState));
            Assert.Equal([9.5m, DBNull.Value], [table.Rows[0][1], table.Rows[1][1]]);
            Assert.Equal(
                [3, 1m, 2m, DBNull.Value],
                [table.Rows[2][0], table.Rows[2][1, DataRowVersion.Original], table.Rows[2][1], table.Rows[2][2]]);
            Assert.Equal(new DateTime(2003, 4, 5, 6, 7, 8), ((DataTable)table.Rows[0]["counts"]).Rows[0]["On"]);
        }
    }

    [Theory]
    [InlineData(
        "rs:name='Unit Price'",
        "rs:name='Weight'",
        "it lacks the column 'Unit Price' of 'row'; it has the column 'Weight' of 'row', which is new")]
    [InlineData("dt:type='int'", "dt:type='r8'", "the column 'Bin' of 'row' is r8, not int")]
    [InlineData("c1", "c7", "the column 'Unit Price' of 'row' is stored as 'c7', not 'c1'")]
    public void Other_columns_are_refused_by_name(string before, string after, string reason)
    {
        string other = s_stock.Replace(before, after);

        Assert.Contains(reason, Assert.Throws<InvalidDocumentException>(() => Rowset.Parse(other)).Message);
        Assert.Contains(reason, Assert.Throws<InvalidDocumentException>(() => Row.Stream(other.AsStream()).ToList()).Message);
    }

    [Fact]
    public void A_document_that_is_no_recordset_is_not_read_as_an_empty_one()
    {
        Assert.Equal("XDR0412", Assert.Throws<InvalidDocumentException>(() => Rowset.Parse("<a/>")).Errors[0].Id);
        Assert.Equal(
            "XDR0412", Assert.Throws<InvalidDocumentException>(() => Row.Stream("<a/>".AsStream()).ToList()).Errors[0].Id);
        Assert.Equal(
            "XDR0412", Assert.Throws<InvalidDocumentException>(() => DomDocument.Parse("<a/>").ToDataTable()).Errors[0].Id);
    }

    [Fact]
    public void Rows_without_their_schema_are_read_inside_any_envelope()
    {
        const string Text = "<e xmlns='urn:e' xmlns:rs='urn:schemas-microsoft-com:rowset' xmlns:z='#RowsetSchema'><rs:data>"
            + "<z:row Bin='8'/></rs:data></e>";

        Assert.Equal(8, Rowset.Parse(Text).Rows.Single().Bin);
        Assert.Equal("8", DomDocument.Parse(Text.Replace("Bin", "Bin_x0020_No")).ToDataTable().Rows[0]["Bin No"]);
    }

    [Fact]
    public void A_new_recordset_has_ados_layout()
    {
        string saved = new Rowset { Rows = { new() { Bin = 1, Fragile = true, Counts = { new() { On = new(2001, 2, 3) } } } } }
            .Saved().ReplaceLineEndings("\n");

        Assert.StartsWith("<xml xmlns:s=\"uuid:BDC6E3F0-6DA3-11d1-A2A3-00AA00C14882\" xmlns:dt=", saved);
        Assert.Contains("xmlns:z=\"#RowsetSchema\">\n<s:Schema id=\"RowsetSchema\">\n", saved);
        Assert.EndsWith(
            "</s:Schema>\n<rs:data>\n\t<z:row Bin=\"1\" Fragile=\"True\">\n\t\t<counts "
                + "On=\"2001-02-03T00:00:00\"/>\n\t</z:row>\n</rs:data>\n</xml>\n",
            saved);
    }

    [Fact]
    public void A_saved_recordset_loads_with_equal_values_nulls_and_names() =>
        Gen.Select(
            Gen.Int.Select(bin => (int?)bin),
            Gen.Decimal.Nullable(),
            Gen.OneOfConst(null, "", " <&'\n"),
            Gen.Guid.Nullable()).List[0, 5].Check(values =>
        {
            var rowset = new Rowset();
            foreach (var (bin, price, label, key) in values)
                rowset.Rows.Add(new() { Bin = bin, UnitPrice = price, Label = label, Key = key });

            Assert.Equal(values, Rowset.Parse(rowset.Saved()).Rows.Select(row => (row.Bin, row.UnitPrice, row.Label, row.Key)));
            Assert.Equal("Unit Price", DomDocument.Parse(rowset.Saved()).ToDataTable().Columns[1].ColumnName);
        }, cases: 50);

    [Theory]
    [InlineData("{0}", "Schema1")]
    [InlineData("<root>{0}</root>", "Schema1")]
    [InlineData("{0}", "Schema14")]
    public void Xmldata_is_read_with_or_without_a_root_and_under_any_number(string envelope, string name)
    {
        string text = envelope.Replace("{0}", s_query.Replace("Schema1", name));
        var result = Query.Rowset.Parse(text);

        Assert.Equal(["Ayr", "Oban"], result.Rows.Select(depot => depot.Town));
        Assert.Equal([7, null], Query.Van.Stream(text.AsStream()).Select(van => (int?)van.LoadAttribute));
        Assert.Equal("Oban", DomDocument.Parse(text).ToDataTable().Rows[1]["Town"]);
        Assert.Equal(text, result.Saved());

        result.Rows.Add(new() { Town = "Wick" });
        Assert.Equal("Wick", Query.Rowset.Parse(result.Saved()).Rows[2].Town);
    }

    [Fact]
    public void Xmldata_may_have_no_rows()
    {
        Assert.Empty(Query.Rowset.Parse(s_query[..s_query.IndexOf("<Depot", StringComparison.Ordinal)]).Rows);
        Assert.Equal(
            "Wick", Query.Rowset.Parse(new Query.Rowset { Rows = { new() { Town = "Wick" } } }.Saved()).Rows.Single().Town);
    }
}
