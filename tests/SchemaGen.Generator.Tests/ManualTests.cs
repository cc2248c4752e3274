using System.Text.RegularExpressions;

namespace SchemaGen.Generator.Tests;

/// <summary>Runs the examples of the manual's pages.</summary>
public partial class ManualTests
{
    [Theory]
    [InlineData("editing.md", "Library.xdr", "Lending")]
    [InlineData("json.md", "Library.xdr", "Lending")]
    [InlineData("recordsets.md", "Stock.xml", "Stock")]
    [InlineData("mapping.md", "School.xdr", "School")]
    public void The_examples_compile_and_print_what_the_page_says(string name, string schema, string inNamespace)
    {
        using var folder = new TempFolder();
        var page = new ManualPage(name, folder);

        Assert.Equal(
            page.Output, page.Run(FileName(), inNamespace, new Listed(folder.PathOf(schema)).With("Namespace", inNamespace)));
    }

    [Theory]
    [InlineData("dom.md")]
    [InlineData("queries.md")]
    [InlineData("transforms.md")]
    public void The_examples_without_generated_classes_compile_and_print_what_the_page_says(string name)
    {
        using var folder = new TempFolder();
        var page = new ManualPage(name, folder);

        Assert.Equal(page.Output, page.Run(DocumentOrStylesheet(), "SchemaGen.Dom"));
    }

    [Fact]
    public void The_examples_of_document_sets_compile_and_print_what_the_page_says()
    {
        using var folder = new TempFolder();
        var page = new ManualPage("sets.md", folder);
        Listed schema = new Listed(folder.PathOf("books.xdr")).With("Namespace", "Lending");

        Assert.Equal(page.Output, page.Run(FolderName(), "Lending", schema, new Listed(folder.PathOf("holdings.set.xml"))));
    }

    [GeneratedRegex("\"(\\w+\\.xml)\"")]
    private static partial Regex FileName();

    [GeneratedRegex("\"(site|[\\w/]+\\.x[ms]l)\"")]
    private static partial Regex DocumentOrStylesheet();

    [GeneratedRegex("\"(Library|Archive)\"")]
    private static partial Regex FolderName();
}
