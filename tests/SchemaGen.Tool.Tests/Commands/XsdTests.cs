using System.Xml.Linq;

namespace SchemaGen.Tool.Tests;

public class XsdTests : Depot
{
    private const string YardText = $"""
        <Schema {Namespaces} xmlns:d="x-schema:depot.xdr">
          <ElementType name="yard" content="eltOnly" model="closed"><element type="d:depot"/></ElementType>
        </Schema>
        """;

    [Fact]
    public void A_closed_schema_converts_without_a_warning_and_validates_its_documents_as_they_are()
    {
        string xsd = Folder.PathOf("depot.xsd");

        Assert.Equal(new(0, "", ""), Cli.Run("xsd", Schema, "-o", xsd));

        File.Delete(Schema);
        Assert.Contains("1 valid", Cli.Run("validate", Document, "--schema", xsd).Succeeded().Output);
        Assert.Contains("XDR0416", Cli.Pipe(Holding("<crate id='a' weight='x'/>"), "validate", "-", "--schema", xsd).Error);
    }

    [Fact]
    public void The_target_namespace_is_the_given_one_or_the_one_that_documents_use()
    {
        Assert.Equal("urn:depot", TargetOf(Cli.Run("xsd", Schema, "--target-namespace", "urn:depot")));
        Assert.Null(TargetOf(Cli.Run("xsd", Schema, "--target-namespace", "")));
        Assert.Equal("x-schema:depot.xdr", TargetOf(Cli.Run("xsd", Schema)));
        Assert.Equal("x-schema:#Rows", TargetOf(Cli.Pipe(InlineText, "xsd", "-")));
        Assert.Null(TargetOf(Cli.Pipe(SchemaText, "xsd", "-")));

        static string TargetOf(Outcome outcome) =>
            (string)XElement.Parse(outcome.Succeeded().Output).Attribute("targetNamespace");
    }

    [Fact]
    public void A_schema_that_is_referred_to_is_converted_and_imported()
    {
        var xsd = new ConvertedSchema(Folder.Write("yard.xdr", YardText), "");

        Assert.Empty(xsd.Validate(XElement.Parse($"<yard>{Holding("<crate id='a'/>")}</yard>")));
        Assert.Single(xsd.Validate(XElement.Parse($"<yard>{Holding("<crate/>")}</yard>")));
        Assert.False(xsd.WarnedOfAcceptingMore);
    }

    [Fact]
    public void On_standard_output_another_schemas_names_are_wildcards()
    {
        Outcome outcome = Cli.Run("xsd", Folder.Write("yard.xdr", YardText)).Succeeded();

        Assert.Contains("<xs:any namespace=\"x-schema:depot.xdr\"", outcome.Output);
        Assert.Contains("warning XDR0502", outcome.Error);
    }

    [Theory]
    [InlineData("open", "<element type='a' minOccurs='0'/>", "XDR0501")]
    [InlineData("closed", "<element type='a' minOccurs='0'/><element type='a'/>", "XDR0502")]
    public void What_XSD_cannot_say_is_a_warning_on_the_type_and_a_comment_in_the_result(string model, string children, string id)
    {
        string type = $"<ElementType name='r' content='eltOnly' model='{model}'>{children}</ElementType>";

        Outcome outcome = Cli.Pipe($"<Schema {Namespaces}><ElementType name='a'/>\n{type}</Schema>", "xsd", "-").Succeeded();

        Assert.Matches($@"^<stdin>\(2,\d+\): warning {id}: .* This affects 'r'\.$", Assert.Single(outcome.Problems));
        Assert.Contains($"<!-- {id}: ", outcome.Output);
    }

    [Fact]
    public void A_description_stays_text()
    {
        string schema = $"<Schema {Namespaces}><description>a &lt;b&gt; &amp; --</description></Schema>";

        Assert.Equal("a <b> & --", XElement.Parse(Cli.Pipe(schema, "xsd", "-").Output).Value);
    }

    [Fact]
    public void A_schema_with_an_error_gives_no_XSD()
    {
        Assert.StartsWith("<stdin>(3,", Cli.Pipe(SchemaText.Replace("\"int\"", "\"integer\""), "xsd", "-").Refusal());
        Assert.Contains("XDR0004", Cli.Run("xsd", Document).Refusal());
        Assert.Equal(2, Cli.Run("xsd", Schema, "-o", Schema).ExitCode);
    }
}
