using SchemaGen.Dom;

namespace SchemaGen.Tests.Validation;

public class ErrorReportTests
{
    private const string Declarations = """
        <AttributeType name="class" dt:type="enumeration" dt:values="first second" app:check="upper"/>
        <ElementType name="pier" content="textOnly" app:check="upper"/>
        <ElementType name="seats" dt:type="ui1" app:check="even"/>
        <ElementType name="trip" content="eltOnly" model="closed">
          <attribute type="class"/><element type="pier"/><element type="seats"/>
        </ElementType>
        <ElementType name="trips" content="eltOnly" model="closed"><element type="trip" maxOccurs="*"/></ElementType>
        """;

    private static readonly string s_schema = Schemas.Of(Declarations, "xmlns:app='urn:app'");

    [Fact]
    public void A_document_with_three_mistakes_reports_all_three()
    {
        string[] lines =
        [
            "<trips xmlns='x-schema:trips.xdr'>",
            "  <trip class='third'><pier>East</pier><seats>2</seats></trip>",
            "  <trip><pier>West</pier><seats>300</seats></trip>",
            "  <trip><seats>4</seats></trip>",
            "</trips>",
        ];
        using var folder = new TempFolder();
        folder.Write("trips.xdr", s_schema);
        string path = folder.Write("trips.xml", string.Join("\r\n", lines));

        InvalidDocumentException thrown = Assert.Throws<InvalidDocumentException>(() => DomDocument.Open(path));

        Assert.Equal(
            [
                $"{path}(2,16): error XDR0407: The attribute 'class' of 'trip' cannot be 'third': expected 'first' or 'second'.",
                $"{path}(3,33): error XDR0407: The element 'seats' cannot be '300': "
                    + "the type ui1 expects a whole number from 0 to 255.",
                $"{path}(4,10): error XDR0402: 'trip' cannot hold the element 'seats' here. Expected 'pier'.",
            ],
            thrown.Message.Split(Environment.NewLine));
        Assert.Equal(lines[1..4], thrown.Errors.Select(error => error.SrcText));
        Assert.Equal(
            thrown.Errors.Select(error => error.ToString()),
            DomDocument.Open(path, new() { ValidateOnParse = false }).ValidateAll().Select(error => error.ToString()));
    }

    [Fact]
    public void Checks_see_attributes_and_text_but_no_value_that_breaks_its_datatype()
    {
        List<string> seen = [];
        DomOptions options = Options(new AnnotationCheck("urn:app", "check", "upper", value => $"{value} is not upper case."));
        options.Checks.Add(new("urn:app", "check", "even", value =>
        {
            seen.Add(value);
            return null;
        }));
        options.Checks.Add(new("urn:other", "check", "upper", _ => "The namespace differs."));

        IReadOnlyList<ParseError> errors = Assert.Throws<InvalidDocumentException>(() => DomDocument.Parse("""
            <trips>
            <trip class='first'><pier>East</pier><seats> 2 </seats></trip>
            <trip><pier/><seats>many</seats></trip>
            </trips>
            """, options)).Errors;

        Assert.Equal([("XDR0413", 2, 14), ("XDR0413", 2, 27), ("XDR0407", 3, 21)], errors.Select(e => (e.Id, e.Line, e.LinePos)));
        Assert.EndsWith("East is not upper case.", errors[1].Reason, StringComparison.Ordinal);
        Assert.Equal(["2"], seen);
    }

    [Fact]
    public void Checks_run_again_on_the_edited_tree()
    {
        DomOptions options =
            Options(new("urn:app", "check", "even", value => value[^1] % 2 == 0 ? null : "seats come in pairs."));
        DomDocument document = DomDocument.Parse("<trip><pier/><seats>2</seats></trip>", options);

        document.DocumentElement.LastChild.NodeTypedValue = 3;

        Assert.Equal("The element 'seats' cannot be '3': seats come in pairs.", Assert.Single(document.ValidateAll()).Reason);
    }

    [Theory]
    [InlineData("name", "x-schema:#S")]
    [InlineData("id", "#S")]
    public void An_inline_schema_that_comes_too_late_is_an_error(string attribute, string uri)
    {
        var document = new DomDocument();

        Assert.False(
            document.LoadXml($"<r xmlns:s='{uri}'><s:a/>{Schemas.Of("<ElementType name='a'/>", $"{attribute}='S'")}</r>"));
        Assert.Equal("XDR0008", document.ParseError.Id);
    }

    private static DomOptions Options(AnnotationCheck check) =>
        new() { Schemas = new() { { "", DomDocument.Parse(s_schema) } }, Checks = { check } };
}
