using System.Data;
using System.Globalization;
using System.Text.Json;
using CsCheck;
using SchemaGen.Dom;

namespace SchemaGen.Tool.Tests;

public class RowsTests
{
    private const string Prefixes = "xmlns:s='uuid:BDC6E3F0-6DA3-11d1-A2A3-00AA00C14882' xmlns:z='#RowsetSchema' "
        + "xmlns:dt='uuid:C2F41010-65B3-11d1-A29F-00AA00C14882' xmlns:rs='urn:schemas-microsoft-com:rowset'";

    private const string Schema = """
        <s:Schema id='RowsetSchema'><s:ElementType name='row' content='eltOnly'>
          <s:AttributeType name='t' rs:name='=Note' rs:number='1'/>
          <s:AttributeType name='n' rs:number='2'><s:datatype dt:type='number'/></s:AttributeType>
        </s:ElementType></s:Schema>
        """;

    [Fact]
    public void The_table_shows_current_rows_and_cannot_steer_a_terminal()
    {
        string file = Ado("<z:row t='a&#10;&#x9B;' n='1'/><rs:delete><z:row t='gone'/></rs:delete><rs:update><rs:original>"
            + "<z:row t='old' n='2'/></rs:original><z:row n='20' rs:forcenull='t'/></rs:update>"
            + "<rs:insert><z:row t='new'/></rs:insert>");

        Assert.Equal(
            ["=Note          n", "-------------  --", @"a\u000A\u009B   1", "               20", "new"],
            Cli.Pipe(file, "rows", "-").Succeeded().Lines);
    }

    [Theory]
    [InlineData("t='=1+1' n='-5'", "'=1+1,-5")]
    [InlineData("t=' @x' n='+.5'", "' @x,0.5")]
    [InlineData("t='-1-1' n='-1-1'", "'-1-1,'-1-1")]
    [InlineData("t='-2.5'", "-2.5,")]
    [InlineData("t='a,\"b\"&#10;'", "\"a,\"\"b\"\"\n\",")]
    [InlineData("t=''", "\"\",")]
    public void Csv_quotes_text_and_keeps_it_from_being_a_formula(string attributes, string line) =>
        Assert.Equal($"'=Note,n\r\n{line}\r\n", Rows(Ado($"<z:row {attributes}/>"), "csv"));

    [Fact]
    public void Json_keeps_strings_and_every_digit() => Assert.Equal(
        "[\n{\"=Note\":\"=é \",\"n\":-123456789012345678.12345678901234567891},\n{\"=Note\":null,\"n\":7}\n]\n",
        Rows(Ado("<z:row t='=é ' n='-123456789012345678.12345678901234567891'/><z:row n='007.'/>"), "json"));

    [Fact]
    public void A_column_that_only_the_last_row_has_is_in_the_header() => Assert.Equal(
        "ows_A,ows_B C\r\n1,\r\n2,\r\n,3\r\n",
        Rows($"<e {Prefixes}><rs:data><z:row ows_A='1'/><z:row ows_A='2'/><z:row ows_B_x0020_C='3'/></rs:data></e>", "csv"));

    [Fact]
    public void None_or_several_recordsets_get_advice()
    {
        string two = $"<book {Prefixes}><cache>{Schema}<rs:data><z:row n='1'/></rs:data></cache>"
            + $"<cache>{Schema.Replace("=Note", "Other")}<rs:data><z:row n='2'/></rs:data></cache></book>";

        Assert.Contains("holds no recordset", Cli.Pipe("<a><b/></a>", "rows", "-").Refusal());
        Assert.Contains("2 recordsets. Choose with --recordset: 1 or cache1", Cli.Pipe(two, "rows", "-").Refusal());
        Assert.Contains("no recordset '3'", Cli.Pipe(two, "rows", "-", "--recordset", "3").Refusal());
        Assert.Equal("Other,n\r\n,2\r\n", Cli.Pipe(two, "rows", "-", "--recordset", "2", "--format", "csv").Output);
        Assert.Equal("'=Note,n\r\n,1\r\n", Cli.Pipe(two, "rows", "-", "--recordset", "cache1", "--format", "csv").Output);
    }

    [Theory]
    [InlineData("<z:row n='1'/><z:row n='2'>")]
    [InlineData("<z:row n='1'/><rs:update><z:row n='2'/></rs:update>")]
    public void A_fault_is_reported_before_any_row_is_printed(string rows) =>
        Assert.StartsWith("<stdin>(4,", Cli.Pipe(Ado(rows), "rows", "-", "--format", "csv").Refusal());

    [Fact]
    public void Json_agrees_with_the_data_table()
    {
        const string Query = $"<Schema name='Schema1' {Depot.Namespaces}><ElementType name='a' content='mixed' model='open'>"
            + "<AttributeType name='i' dt:type='i4'/><attribute type='i'/></ElementType>"
            + "<ElementType name='b' content='textOnly' model='closed' dt:type='i4'/></Schema>";
        Gen<string> attributes = Gen.OneOfConst("", "i='1'", "i='-2'", "i='x'", "j='3'");
        Gen<string> content = Gen.OneOfConst("<b>4</b>", "<b>y</b>", "<a i='5'/>", "<a><b>6</b></a>", "z").Array[0, 2]
            .Select(string.Concat);
        Gen<string> queries =
            Gen.Select(attributes, content, (given, inner) => $"<a xmlns='x-schema:#Schema1' {given}>{inner}</a>")
            .Array[0, 6].Select(rows => Query + string.Concat(rows));
        Gen<string> row = Gen.OneOfConst("", "t='a'", "n='1.5'", "T='b' n='-2'", "ows_X='c'", "other='d'")
            .Select(given => $"<z:row {given}/>");
        Gen<string> recordsets = Gen.Select(
                Gen.OneOfConst("{0}", "<rs:insert>{0}{1}</rs:insert>", "<rs:delete>{0}</rs:delete>", "</rs:data><rs:data>",
                    "<rs:update><rs:original>{0}</rs:original>{1}</rs:update>"),
                row,
                row,
                (form, first, second) => string.Format(CultureInfo.InvariantCulture, form, first, second))
            .Array[0, 6].Select(rows => Ado(string.Concat(rows)));

        Gen.OneOf(queries, recordsets).Check(file => Assert.Equal(
            JsonSerializer.Serialize(Model(DomDocument.Parse(file).ToDataTable())), Rows(file, "json").Replace("\n", "")));
    }

    private static object Model(object value) => value switch
    {
        DBNull => null,
        DataTable table => table.Rows.Cast<DataRow>().Where(row => row.RowState != DataRowState.Deleted)
            .Select(
                row => table.Columns.Cast<DataColumn>().ToDictionary(column => column.ColumnName, column => Model(row[column]))),
        _ => value,
    };

    private static string Ado(string rows) => $"<xml {Prefixes}>{Schema}<rs:data>{rows}</rs:data></xml>";

    private static string Rows(string file, string format) => Cli.Pipe(file, "rows", "-", "--format", format).Succeeded().Output;
}
