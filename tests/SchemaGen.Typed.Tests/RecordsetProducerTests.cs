using System.Data;
using System.Globalization;
using System.Numerics;
using System.Security;
using CsCheck;
using Stock;
using static SchemaGen.Typed.Tests.Fixtures;

namespace SchemaGen.Typed.Tests;

/// <summary>Recordsets as SharePoint, Excel, converters and SQL Server write them.</summary>
public class RecordsetProducerTests
{
    private const string Namespaces = "xmlns:s='uuid:BDC6E3F0-6DA3-11d1-A2A3-00AA00C14882' "
        + "xmlns:dt='uuid:C2F41010-65B3-11d1-A29F-00AA00C14882' xmlns:rs='urn:schemas-microsoft-com:rowset' "
        + "xmlns:z='#RowsetSchema'";

    private const string Open = "content='mixed' model='open'";
    private const string InQuery = "xmlns='x-schema:#Schema2'";

    private static readonly string s_stock = File.ReadAllText(SchemaPath("stock.xml"));

    [Theory]
    [InlineData("dt:type='ui1' dt:lookup='true'", "9;#1", "String] 9;#1")]
    [InlineData("dt:type='int' dt:maxlength='-1'", "7", "Int32] 7")]
    [InlineData("dt:maxLength='2'", "walnut", "String] walnut")]
    [InlineData("dt:type='variant'", "7", "String] 7")]
    [InlineData("dt:type='currency'", "2.25", "Decimal] 2.25")]
    [InlineData("dt:type='boolean'", "-1", "Boolean] True")]
    [InlineData("dt:type='number'", "100000000000000000.00000000000000000001", "String] 100000000000000000.00000000000000000001")]
    [InlineData("dt:type='dateTime'", "2011-02-03T04:05:06.123456789", "String] 2011-02-03T04:05:06.123456789")]
    public void A_column_has_its_type_unless_a_value_does_not_fit(string datatype, string value, string expected) =>
        Assert.Equal($"[v:{expected}", Shown(Recordset(Column("v", datatype), $"<z:row v='{value}'/>")));

    [Theory]
    [InlineData("<z:row V='1'/>", "[v:Int32] 1")]
    [InlineData("<z:row V='1' v='2'/><z:row v='3' V='4'/>", "[v:Int32] 2 | 3")]
    [InlineData("<z:row v='1' w='2'>text<z:other/></z:row>", "[v:Int32] 1")]
    [InlineData("<z:row v='1' ows_Due_x0020_By='May'/>", "[v:Int32,ows_Due By:String] 1,May")]
    [InlineData("<row v='1'/></rs:data><rs:data><z:row v='2'/>", "[v:Int32] 1 | 2")]
    [InlineData("<z:row v='01'/><z:row v='x'/><z:row/>", "[v:String] 01 | x | null")]
    [InlineData("", "[v:Int32] ")]
    public void Rows_are_read_as_their_own_consumers_read_them(string rows, string expected) =>
        Assert.Equal(expected, Shown(Recordset(Column("v", "dt:type='int'"), rows)));

    [Fact]
    public void Columns_are_in_the_order_of_their_numbers_and_nested_rows_fill_the_gaps() => Assert.Equal(
        "[a:String,kids:DataTable,c:String] 1,([k:String] 2),3",
        Shown(Recordset(
            "<s:AttributeType name='c' rs:number='3'/><s:AttributeType name='a' rs:number='1'/>"
                + "<s:ElementType name='kids'><s:attribute type='k'/></s:ElementType>",
            "<z:row a='1' c='3'><kids k='2'/></z:row>")));

    [Fact]
    public void A_sharepoint_reply_is_found_as_a_string_and_as_the_results_of_an_update()
    {
        string reply = SecurityElement.Escape(Recordset(Column("v", "dt:type='int'"), "<z:row v='5'/>"));

        Assert.Equal("[v:Int32] 5", Shown($"<Envelope><Result>{reply}</Result></Envelope>"));
        Assert.Equal(
            "[ows_ID:String] 1 | 2", Shown($"<a {Namespaces}><b><z:row ows_ID='1'/></b><b><z:row ows_ID='2'/></b></a>"));
    }

    [Fact]
    public void Each_pivot_cache_of_a_workbook_has_its_own_columns()
    {
        static string Cache(string name, string type, string rows) => "<PivotCache><s:Schema s:id='RowsetSchema'>"
            + "<s:ElementType s:name='row'><s:attribute s:type='Col1'/></s:ElementType>"
            + $"<s:AttributeType s:name='Col1' rs:name='{name}'><s:datatype dt:type='{type}'/></s:AttributeType>"
            + $"</s:Schema><rs:data>{rows}</rs:data></PivotCache>";
        string workbook = $"<Workbook {Namespaces}>{Cache("Qty", "int", "<z:row Col1='1'/>")}{Cache("Kg", "float", "")}"
            + $"{Cache("Sold", "boolean", "<z:row Col1='1'/>")}</Workbook>";

        Assert.Equal(
            ["PivotCache1 [Qty:Int32] 1", "PivotCache2 [Kg:Double] ", "PivotCache3 [Sold:Boolean] True"],
            DomDocument.Parse(workbook).ToDataTables().Select(table => $"{table.TableName} {Shown(table)}"));
        Assert.Equal("[Qty:Int32] 1", Shown(workbook));
    }

    [Theory]
    [InlineData("", "[Van_x:String,n:Int32] ")]
    [InlineData(
        $"<T {InQuery} Van_x005F_x='8'><n>1</n></T><T {InQuery} Van_x005F_x='8'/>", "[Van_x:String,n:Int32] 8,1 | 8,null")]
    [InlineData($"<T {InQuery}><n>1</n><n>2</n></T>", "[Van_x:String,n:DataTable] null,([Value:Int32] 1 | 2)")]
    [InlineData($"<T {InQuery}><U r='9'/>hi</T>", "[Van_x:String,n:Int32,U:DataTable,Value:String] null,null,([r:String] 9),hi")]
    [InlineData(
        $"<T {InQuery}><X>a<b>c</b></X></T>",
        "[Van_x:String,n:Int32,X:String] null,null,a<b xmlns=\"x-schema:#Schema2\">c</b>")]
    public void Xmldata_is_read_in_every_form(string rows, string expected) => Assert.Equal(expected, Shown(Query(
        "Schema2",
        $"<ElementType name='T' {Open}><AttributeType name='Van_x005F_x' dt:type='id'/><attribute type='Van_x005F_x'/>"
            + "<element type='n'/></ElementType><ElementType name='n' content='textOnly' model='closed' dt:type='i4'/>"
            + $"<ElementType name='U' {Open}><AttributeType name='r' dt:type='idref'/><attribute type='r'/></ElementType>"
            + "<ElementType name='X' content='mixed' model='closed' dt:type='string'/>") + rows));

    [Theory]
    [InlineData("Trips", $"<ElementType name='T' {Open}/>")]
    [InlineData("Schema2", "<ElementType name='T'/>")]
    public void A_hand_written_inline_schema_stays_strict(string name, string types)
    {
        string text = $"<r>{Query(name, types)}<T xmlns='x-schema:#{name}' extra='1'/></r>";

        Assert.Equal("XDR0405", Assert.Throws<InvalidDocumentException>(() => DomDocument.Parse(text)).Errors[0].Id);
    }

    [Fact]
    public void Generated_classes_load_more_columns_than_they_know()
    {
        string wider = s_stock
            .Replace("<s:AttributeType name='Bin'", "<s:AttributeType name='Aisle'/><s:AttributeType name='Bin'")
            .Replace("Bin='120034'", "Bin='120034' Aisle='F'");
        var rowset = Rowset.Parse(wider);

        Assert.Equal(120034, rowset.Rows[0].Bin);
        Assert.Equal("F", rowset.ToDataTable().Rows[0]["Aisle"]);
        Assert.Equal(wider, rowset.Saved());
    }

    [Fact]
    public void A_getter_refuses_what_does_not_fit_and_a_setter_stays_strict()
    {
        Row row = Rowset.Parse($"<a {Namespaces}><rs:data><row bin='3' c1='4;#2'/></rs:data></a>").Rows.Single();

        Assert.Equal(3, row.Bin);
        Assert.Throws<InvalidDocumentException>(() => row.UnitPrice);
        Assert.Equal("4;#2", row.Node.GetAttribute("c1"));
        Assert.ThrowsAny<ArgumentException>(() => row.Label = new string('x', 5000));
        row.Bin = 4;
        Assert.Equal("4", row.Node.GetAttribute("bin"));
        row.Bin = null;
        Assert.Null(row.Bin);
    }

    [Fact]
    public void Nil_is_null_until_it_is_given_a_value()
    {
        var result = Parcels.Rowset.Load(SchemaPath("parcels.xml"));

        Assert.Equal("[Code:String,Label:String] 70,null", Shown(result.ToDataTable()));
        result.Rows[0].Label[0] = "top";
        Assert.Contains("<Label>top</Label>", result.Saved());
    }

    [Fact]
    public void A_number_keeps_every_digit_or_is_refused() =>
        Gen.Select(Gen.Char["0019"].Array[1, 19], Gen.Char["0005"].Array[20]).Check(digits =>
        {
            string text = $"{new string(digits.Item1)}.{new string(digits.Item2)}";
            string reply = $"<a {Namespaces}><rs:data><z:row c1='{text}'/></rs:data></a>";
            var rowset = Rowset.Parse(reply);
            object cell = rowset.ToDataTable().Rows[0]["Unit Price"];

            string kept = cell is decimal number ? number.ToString("F20", CultureInfo.InvariantCulture) : (string)cell;
            Assert.Equal(Scaled(text), Scaled(kept));
            if (cell is string)
                Assert.Throws<InvalidDocumentException>(() => rowset.Rows[0].UnitPrice);
            else
                Assert.Equal(cell, rowset.Rows[0].UnitPrice);
        }, cases: 200);

    private static BigInteger Scaled(string number) => BigInteger.Parse(number.Replace(".", ""), CultureInfo.InvariantCulture);

    private static string Column(string name, string datatype) =>
        $"<s:AttributeType name='{name}'><s:datatype {datatype}/></s:AttributeType>";

    private static string Recordset(string columns, string rows) =>
        $"<xml {Namespaces}><s:Schema id='RowsetSchema'><s:ElementType name='row' content='eltOnly' updatable='true'>"
            + $"{columns}</s:ElementType></s:Schema><rs:data>{rows}</rs:data></xml>";

    private static string Query(string name, string types) =>
        $"<Schema name='{name}' xmlns='urn:schemas-microsoft-com:xml-data' xmlns:dt='urn:schemas-microsoft-com:datatypes'>"
            + $"{types}</Schema>";

    private static string Shown(string document) => Shown(DomDocument.Parse(document).ToDataTable());

    private static string Shown(DataTable table)
    {
        IEnumerable<string> columns = table.Columns.Cast<DataColumn>().Select(column => $"{column}:{column.DataType.Name}");
        IEnumerable<string> rows = table.Rows.Cast<DataRow>().Select(row => string.Join(',', row.ItemArray.Select(Cell)));
        return $"[{string.Join(',', columns)}] {string.Join(" | ", rows)}";
    }

    private static string Cell(object value) => value switch
    {
        DBNull => "null",
        DataTable nested => $"({Shown(nested)})",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
