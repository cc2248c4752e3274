using SchemaGen.Dom;
using SchemaGen.Patterns;
using static SchemaGen.Tests.Patterns.SmallStack;

namespace SchemaGen.Tests.Patterns;

public class PatternLimitTests
{
    private static readonly DomDocument Deep = DeepDocument();

    [Theory]
    [InlineData("(", ")")]
    [InlineData("a[", "]")]
    [InlineData("a/a/a/a/a/a/a/a/a/a/a/a[", "]")]
    public void Nesting_works_up_to_the_limit_and_is_refused_beyond_it(string open, string close)
    {
        Assert.Single(Run(() => Deep.SelectNodes(Repeat(open, 256) + "a" + Repeat(close, 256))));

        var error = Assert.Throws<PatternException>(() =>
            Run(() => Deep.SelectNodes(Repeat(open, 257) + "a" + Repeat(close, 257))));
        Assert.Contains("MaxPatternDepth", error.Message);
    }

    [Theory]
    [InlineData("not ")]
    [InlineData("id(")]
    [InlineData("ancestor(")]
    [InlineData("number(")]
    public void Every_kind_of_nesting_counts(string open) =>
        Assert.Contains(
            "MaxPatternDepth",
            Assert.Throws<PatternException>(() => Run(() => Deep.SelectNodes(Repeat(open, 100_000) + "a"))).Message);

    [Fact]
    public void The_limit_is_an_option_and_holds_for_a_cached_pattern()
    {
        var document = DeepDocument();
        document.MaxPatternDepth = 10_000;
        Assert.Single(Run(() => document.SelectNodes(Repeat("a[", 4_000) + "a" + Repeat("]", 4_000))));
        Assert.Single(document.SelectNodes("a[a[a]]"));

        document.MaxPatternDepth = 1;
        Assert.Throws<PatternException>(() => document.SelectNodes("a[a[a]]"));
    }

    [Theory]
    [InlineData("a", "/a", 4_000)]
    [InlineData("a", "/a/..", 20_000)]
    [InlineData("a", "[a]", 20_000)]
    [InlineData("a", "|a[0]", 20_000)]
    [InlineData("a", "|b", 20_000)]
    public void Length_costs_no_stack(string first, string more, int count) =>
        Assert.Single(Run(() => Deep.SelectNodes(first + Repeat(more, count))));

    [Theory]
    [InlineData("//a", Depth)]
    [InlineData("//a/a", Depth - 1)]
    [InlineData("//a//a//a//a", Depth - 3)]
    [InlineData("//a[0] | //text()", Depth + 1)]
    [InlineData("//text()/ancestor(/a)", 1)]
    [InlineData("//a[not a][. = 'x']/../..", 1)]
    public void A_very_deep_document_is_queried_on_a_small_stack(string pattern, int count) =>
        Assert.Equal(count, Run(() => Deep.SelectNodes(pattern)).Count);
}
