namespace SchemaGen.Tool.Tests;

public class QueryTests : Depot
{
    [Theory]
    [InlineData("//crate", "figs", "crème fraîche")]
    [InlineData("//crate[1]/@id", "b")]
    [InlineData("//@weight", "30", "1")]
    [InlineData("id('b a')/@id", "b", "a")]
    [InlineData("@id")]
    public void Each_match_is_one_line(string pattern, params string[] expected) =>
        Assert.Equal(expected, Cli.Run("query", Document, pattern).Succeeded().Lines);

    [Theory]
    [InlineData("//d:crate[1]/@id", "a")]
    [InlineData("sum(//@weight)", "31")]
    [InlineData("count(//crate) = 0", "true")]
    public void XPath_gives_nodes_or_one_value(string expression, string expected) => Assert.Equal(
        [expected], Cli.Run("query", Document, expression, "--xpath", "--namespace", "d=x-schema:depot.xdr").Succeeded().Lines);

    [Fact]
    public void XPath_knows_the_roots_prefixes() =>
        Assert.Equal(["x"], Cli.Pipe("<a xmlns:p='urn:p?a&amp;b'><p:b>x</p:b></a>", "query", "-", "//p:b", "--xpath").Lines);

    [Fact]
    public void XPath_that_finds_nothing_under_a_default_namespace_gets_a_hint()
    {
        Assert.Contains("--namespace p=x-schema:depot.xdr", Cli.Run("query", Document, "//crate", "--xpath").Succeeded().Error);
        Assert.Equal(new(0, "", ""), Cli.Pipe("<a/>", "query", "-", "//crate", "--xpath"));
    }

    [Fact]
    public void Rows_without_a_root_can_be_queried() =>
        Assert.Equal(["4", "5"], Cli.Pipe(InlineText, "query", "-", "//row/@size").Succeeded().Lines);

    [Fact]
    public void A_bad_pattern_says_where_it_is_wrong()
    {
        Assert.StartsWith("<pattern>(1,8): error XDR0503", Cli.Run("query", Document, "crate[a").Refusal());
        Assert.EndsWith("add --xpath.", Cli.Run("query", Document, "//crate[last()]").Refusal());
        Assert.Contains("XDR0503", Cli.Run("query", Document, "//q:crate", "--xpath").Refusal());
        Assert.Equal(2, Cli.Run("query", Document, "*", "--namespace", "d").ExitCode);
    }

    [Theory]
    [InlineData("<depot xmlns='x-schema:depot.xdr'><crate>figs</crate></depot>", "XDR0406")]
    [InlineData("<depot xmlns='x-schema:gone.xdr'><crate>figs</crate></depot>", "--no-validate")]
    [InlineData("<!DOCTYPE depot SYSTEM 'gone.dtd'><depot><crate>figs</crate></depot>", "--no-validate")]
    public void A_document_that_is_not_valid_is_loaded_only_on_request(string text, string reason)
    {
        Folder.Write("depot.xml", text);

        Assert.Contains(reason, Cli.Run("query", Document, "//crate").Refusal());
        Assert.Equal(["figs"], Cli.Run("query", Document, "//crate", "--no-validate").Lines);
    }
}
