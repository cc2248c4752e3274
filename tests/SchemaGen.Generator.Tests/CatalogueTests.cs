using System.Text.RegularExpressions;

namespace SchemaGen.Generator.Tests;

/// <summary>Holds the manual and the release files to the one catalogue of diagnostics.</summary>
public class CatalogueTests
{
    private static readonly List<string> s_catalogue =
    [
        .. typeof(SchemaGenerator).Assembly.GetType("SchemaGen.Syntax.Catalogue").GetFields().Select(entry => entry.GetValue(null))
            .Select(kind => $"{Get(kind, "Id")} | {((bool)Get(kind, "IsWarning") ? "Warning" : "Error")} | {Get(kind, "Title")}")
            .Order(StringComparer.Ordinal),
    ];

    [Fact]
    public void The_manual_lists_every_diagnostic() =>
        Assert.Equal(s_catalogue, Rows(@"^\| (XDR\d{4} \| \w+ \| [^|]+) \| \S", "$1", "docs/diagnostics.md"));

    [Fact]
    public void The_release_files_list_every_diagnostic() => Assert.Equal(s_catalogue, Rows(
        @"^(XDR\d{4}) \| SchemaGen (.+)", "$1 $2",
        "src/SchemaGen.Generator/AnalyzerReleases.Shipped.md", "src/SchemaGen.Generator/AnalyzerReleases.Unshipped.md"));

    [Fact]
    public void No_two_diagnostics_share_an_ID() => Assert.Distinct(s_catalogue.Select(row => row.Split(' ')[0]));

    private static object Get(object kind, string property) => kind.GetType().GetProperty(property).GetValue(kind);

    private static IEnumerable<string> Rows(string pattern, string result, params string[] files) => files
        .SelectMany(file => File.ReadLines(Repository.PathOf(file))).Select(line => Regex.Match(line, pattern))
        .Where(match => match.Success).Select(match => match.Result(result)).Order(StringComparer.Ordinal);
}
