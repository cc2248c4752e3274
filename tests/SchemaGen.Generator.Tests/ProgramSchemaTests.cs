namespace SchemaGen.Generator.Tests;

/// <summary>Classes are generated from what programs write, whatever their slips.</summary>
public class ProgramSchemaTests
{
    private const string Namespaces = "xmlns:s='uuid:BDC6E3F0-6DA3-11d1-A2A3-00AA00C14882' "
        + "xmlns:dt='uuid:C2F41010-65B3-11d1-A29F-00AA00C14882' xmlns:rs='urn:schemas-microsoft-com:rowset'";

    [Theory]
    [InlineData("<s:AttributeType name='b'><s:datatype dt:type='int' dt:maxlength='4'/></s:AttributeType>")]
    [InlineData("<s:AttributeType name='b' dt:type='variant'/>")]
    [InlineData("<s:AttributeType name='b' dt:type='enumeration'/>")]
    [InlineData("<s:AttributeType name='a'/>")]
    [InlineData("<s:AttributeType/>")]
    [InlineData("<s:element type='nothing'/>")]
    public void A_slip_is_a_warning(string column)
    {
        string text = $"<xml {Namespaces}><s:Schema id='RowsetSchema'><s:ElementType name='row' content='eltOnly'>"
            + $"<s:attribute type='a'/><s:AttributeType name='a'/>{column}</s:ElementType></s:Schema><rs:data/></xml>";
        var build = Build.Of(new Listed("/app/Reply.xml", text));

        Assert.Contains("warning XDR0207", Assert.Single(build.Problems));
        Assert.Contains("class Rowset", build.Code);
        Assert.Empty(build.CompilerProblems);
    }

    [Fact]
    public void A_workbook_may_have_many_pivot_caches()
    {
        const string Cache = "<PivotCache><s:Schema s:id='RowsetSchema'><s:ElementType s:name='row'>"
            + "<s:attribute s:type='Col1'/></s:ElementType></s:Schema><rs:data/></PivotCache>";
        var build = Build.Of(new Listed("/app/Book.xml", $"<Workbook {Namespaces}>{Cache}{Cache}{Cache}</Workbook>"));

        Assert.Empty(build.Problems);
        Assert.Equal(3, build.Code.Split("class Rowset ").Length - 1);
        Assert.Empty(build.CompilerProblems);
    }
}
