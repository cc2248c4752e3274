namespace SchemaGen.Tool.Tests;

public class InferTests : InferredFolder
{
    private const string Schema = """
        <Schema xmlns="urn:schemas-microsoft-com:xml-data">
          <AttributeType name="id"/>
          <ElementType name="part" content="empty"><attribute type="id"/></ElementType>
          <ElementType name="parts" content="eltOnly"><element type="part" maxOccurs="*"/></ElementType>
        </Schema>
        """;

    [Fact]
    public void A_record_that_several_schemas_declare_gets_a_line_for_each_that_its_documents_name()
    {
        string[] schemas = ["a/parts.xdr", "b/parts.xdr", "unused.xdr"];
        Array.ForEach(schemas, path => Write(path, Schema));
        Write("0/old.xml", Parts("absent.xdr", "P-7 P-8"));
        Write("a/parts.xml", Parts("parts.xdr", "P-1 P-2"));
        Write("b/parts.xml", Parts("PARTS.xdr", "P-3 P-4"));
        Write("z.xml", Table("uses", "<party lid='*'/>", "P-1 P-1 P-3 P-3 P-7 P-9"));

        string text = Infer("--class", "Shop.Stock");

        Assert.Equal(
            ["part = @id [a/parts.xdr]", "part = @id [b/parts.xdr]", "part = @id [absent.xdr]", "party/@lid > part [none]"],
            RulesOf(text));
        Assert.Equal(["z.xml:7 XDR0409"], Check(text));
        Assert.Empty(RealGenerator.Diagnose([PathOf("rules.xml"), .. schemas.Select(path => Path.Combine(Data, path))]));
    }

    [Fact]
    public void A_malformed_file_is_read_up_to_its_fault()
    {
        Write("parts.xml", "<parts><part id='P-1'/><part id='P-2'/>\n</kits><part id='P-3'/>");
        Write("empty.xml", "");

        Outcome outcome = Cli.Run("infer", Data).Succeeded();

        Assert.Contains("2 records in parts.xml", outcome.Output);
        Assert.Equal(2, outcome.Problems.Length);
        Assert.Matches(@"parts\.xml\(2,\d+\): warning XDR0001: .* read only up to here", outcome.Problems[1]);
    }

    [Fact]
    public void The_output_may_lie_in_the_folder_but_never_replaces_a_document()
    {
        string parts = Table("parts", "<part id='*'/>", "P-1 P-2");
        string output = Path.Combine(Data, "shop.set.xml");
        Write("parts.xml", parts);
        string expected = Infer("--class", "Shop.Stock");

        Infer("--class", "Shop.Stock", "-o", output);
        Infer("--class", "Shop.Stock", "-o", output);

        Assert.Contains("class=\"Shop.Stock\"", expected);
        Assert.Equal(expected, File.ReadAllText(output));
        Assert.Equal(2, Cli.Run("infer", Data, "-o", Path.Combine(Data, "parts.xml")).ExitCode);
        Assert.Equal(parts, File.ReadAllText(Path.Combine(Data, "parts.xml")));
    }

    [Fact]
    public void Names_and_values_stay_text()
    {
        const string Many = "P-a P-b P-c P-d P-e P-f";
        Write("p--s.xml", Table("parts", "<a--b id='*'/>", "P-1 P-2"));
        Write("kits.xml", Table("kits", "<k--t lid--='*'/>", $"P-1 P-1 P-1 P--&gt;&lt;key/&gt; P-&#10;&#x202E;- {Many}"));

        string text = Infer();

        Assert.Equal(["a--b = @id"], RulesOf(text));
        Assert.Equal(["a--b = @id", "k--t/@lid-- > a--b"], RulesOf(Uncommented(text)));
        Assert.Contains("'P-&#45;><key/>', 'P-&#10;&#8238;-'", text);
    }

    [Fact]
    public void A_deep_document_is_read()
    {
        Write("deep.xml", string.Concat(Enumerable.Range(0, 900).Select(i => $"<part id='P-{i}'>"))
            + string.Concat(Enumerable.Repeat("</part>", 900)));

        Assert.Equal(["part = @id"], RulesOf(Infer()));
    }

    [Fact]
    public void A_folder_without_documents_is_refused()
    {
        Assert.Contains("There is no such folder", Cli.Run("infer", Data).Refusal());
        Directory.CreateDirectory(Data);
        Assert.Contains("holds no .xml or .xdr file", Cli.Run("infer", Data).Refusal());
        Write("parts.xdr", Schema);
        Assert.Contains("holds no document", Cli.Run("infer", Data).Refusal());
        Assert.Contains("There is no such folder", Cli.Run("infer", Data, "--base", PathOf("base")).Refusal());
    }

    [Fact]
    public void A_class_name_that_is_none_is_a_wrong_call() =>
        Assert.Contains("cannot name a class", Cli.Run("infer", Data, "--class", "Shop.1\"").Error);

    [UnixFact]
    public void A_link_loop_is_named_and_not_followed()
    {
        Write("parts.xml", Table("parts", "<part id='*'/>", "P-1 P-2"));
        Directory.CreateSymbolicLink(Path.Combine(Data, "again"), Data);

        Outcome outcome = Cli.Run("infer", Data).Succeeded();

        Assert.Contains("leads in a circle", Assert.Single(outcome.Problems));
        Assert.Contains("2 records", outcome.Output);
    }

    private static string Parts(string schema, string keys) =>
        Table("parts", "<part id='*'/>", keys).Replace("<parts>", $"<parts xmlns='x-schema:{schema}'>");
}
