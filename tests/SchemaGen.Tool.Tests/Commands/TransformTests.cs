using System.Text;

namespace SchemaGen.Tool.Tests;

public class TransformTests : Depot
{
    private const string Weights = "<xsl:for-each select='.//@weight'>[<xsl:value-of/>]</xsl:for-each>";

    [Theory]
    [InlineData("[30][1]")]
    [InlineData("[1]", "--id", "b")]
    [InlineData("[1]", "--select", "//crate[1]")]
    [InlineData("[30]", "--select", "/*/*[1]", "--xpath")]
    public void A_transform_starts_at_the_document_or_at_a_node(string expected, params string[] options) =>
        Assert.Equal(expected, Cli.Run(["transform", Document, Sheet(Weights), .. options]).Succeeded().Output);

    [Theory]
    [InlineData("--id", "c")]
    [InlineData("--select", "//barrel")]
    public void A_start_that_is_not_there_is_an_error(string option, string value) =>
        Assert.Matches($"XDR0504.*'{value}'", Cli.Run("transform", Document, Sheet(Weights), option, value).Refusal());

    [Fact]
    public void Either_file_can_be_standard_input()
    {
        Assert.Equal("[7]", Cli.Pipe("<a weight='7'/>", "transform", "-", Sheet(Weights)).Output);
        Assert.Equal("[30][1]", Cli.Pipe(Template(Weights), "transform", Document, "-").Output);
    }

    [Fact]
    public void JScript_runs()
    {
        string sheet = Sheet("<xsl:eval>formatIndex(selectSingleNode('//@weight').nodeTypedValue + 1, 'I')</xsl:eval>");

        Assert.Equal("XXXI", Cli.Run("transform", Document, sheet).Succeeded().Output);
    }

    [Theory]
    [InlineData("for (;;) {}", "--max-script-time", "0.05", "MaxScriptTime")]
    [InlineData("var a = []; for (;;) a.push(new Array(999))", "--max-script-memory", "4", "MaxScriptMemory")]
    public void JScript_keeps_to_the_limits(string script, string option, string value, string limit) =>
        Assert.Contains(limit, Cli.Run("transform", Document, Sheet($"<xsl:eval>{script}</xsl:eval>"), option, value).Refusal());

    [Fact]
    public void XSLT_runs()
    {
        const string Xslt = """
            <xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
              <xsl:output method="text"/>
              <xsl:template match="/"><xsl:value-of select="sum(//@weight)"/></xsl:template>
            </xsl:stylesheet>
            """;

        Assert.Equal("31", Cli.Pipe(Xslt, "transform", Document, "-").Succeeded().Output);
    }

    [Theory]
    [InlineData("|")]
    [InlineData("x='1' or \"2\"|", "--param", "a=x='1' or \"2\"")]
    [InlineData("@f -o|é", "--param", "a=1", "--param", "{urn:u?k=v}a=é", "--param", "a=@f -o", "--param", "other=")]
    public void A_parameter_is_text(string expected, params string[] options)
    {
        string sheet = XsltSheet("sheet.xsl", """
            <xsl:param name='a'/><xsl:param name='u:a' xmlns:u='urn:u?k=v'/>
            <xsl:template match='/' xmlns:u='urn:u?k=v'><xsl:value-of select="concat($a, '|', $u:a)"/></xsl:template>
            """);

        Assert.Equal(expected, Cli.Run(["transform", .. options, Document, sheet]).Succeeded().Output);
    }

    [Theory]
    [InlineData("--param", "a")]
    [InlineData("--param", "=1")]
    [InlineData("--param", "{urn:u=1")]
    [InlineData("--root", "no such folder")]
    public void A_wrong_parameter_or_root_is_a_wrong_call(string option, string value) =>
        Assert.Equal(2, Cli.Run("transform", Document, XsltSheet("sheet.xsl", ""), option, value).ExitCode);

    [Fact]
    public void A_root_lets_a_stylesheet_leave_its_folder()
    {
        XsltSheet("common/base.xsl", "<xsl:template match='/'>base</xsl:template>");
        string page = XsltSheet("pages/page.xsl", @"<xsl:include href='..\common\base.xsl'/>");

        Assert.Contains("--root", Cli.Run("transform", Document, page).Refusal());
        Assert.Equal("base", Cli.Run("transform", Document, page, "--root", Folder.Root).Succeeded().Output);
    }

    [Fact]
    public void A_failed_XSLT_transform_names_the_line_and_leaves_the_output_file_alone()
    {
        string output = Folder.Write("out.txt", "before");
        string sheet = XsltSheet("sheet.xsl", "<xsl:template match='/'>begun\n<xsl:message terminate='yes'/></xsl:template>");

        Assert.StartsWith($"{sheet}(2,2)", Cli.Run("transform", Document, sheet, "-o", output).Refusal());
        Assert.Equal("before", File.ReadAllText(output));
    }

    [Fact]
    public void A_failed_transform_names_the_line_and_leaves_the_output_file_alone()
    {
        string output = Folder.PathOf("pages/out.txt");
        Cli.Run("transform", Document, Sheet(Weights), "-o", output).Succeeded();
        string broken = Sheet("begun\n<xsl:eval>missing()</xsl:eval>");

        Assert.StartsWith($"{broken}(2,", Cli.Run("transform", Document, broken, "-o", output).Refusal());
        Assert.Equal("[30][1]", File.ReadAllText(output));
    }

    [Fact]
    public void The_output_cannot_be_an_input_or_a_folder()
    {
        Assert.Equal(2, Cli.Run("transform", Document, Sheet(Weights), "-o", Document).ExitCode);
        Assert.Contains("XDR0506", Cli.Run("transform", Document, Sheet(Weights), "-o", Folder.Root).Refusal());
    }

    [Fact]
    public void A_stylesheet_takes_the_given_encoding_only_when_its_own_fails()
    {
        string mislabelled = Folder.Write("wrong.xsl", $"<?xml version='1.0' encoding='Shift_JIS'?>{Template("倉庫の一覧。")}");
        string legacy = Folder.Write("legacy.xml", Encoding.Latin1.GetBytes("<a>é</a>"));

        Assert.Contains("--encoding", Cli.Run("transform", Document, mislabelled).Refusal());
        Assert.Equal("倉庫の一覧。", Cli.Run("transform", Document, mislabelled, "--encoding", "utf-8").Output);
        Assert.Equal("èé", Cli.Run("transform", legacy, Sheet("è<xsl:value-of/>"), "--encoding", "windows-1252").Output);
    }

    private static string Template(string body) => $"<xsl:template xmlns:xsl='http://www.w3.org/TR/WD-xsl'>{body}</xsl:template>";

    private string XsltSheet(string name, string declarations) => Folder.Write(
        name,
        "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>"
            + $"<xsl:output method='text'/>{declarations}</xsl:stylesheet>");

    private string Sheet(string body) => Folder.Write("sheet.xsl", Template(body));
}
