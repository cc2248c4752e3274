using System.Text.RegularExpressions;

namespace SchemaGen.Generator.Tests;

/// <summary>
/// Runs the examples of the manual's pages. An XML block under a file name is that file, the C# blocks are one program,
/// and the text blocks are what it prints.
/// </summary>
public partial class ManualTests
{
    [Theory]
    [InlineData("editing.md", "Library.xdr", "Lending")]
    [InlineData("recordsets.md", "Stock.xml", "Stock")]
    [InlineData("mapping.md", "School.xdr", "School")]
    public void The_examples_compile_and_print_what_the_page_says(string page, string schema, string inNamespace)
    {
        using var folder = new TempFolder();
        ILookup<string, Match> blocks = Block().Matches(File.ReadAllText(Repository.PathOf($"docs/{page}")))
            .ToLookup(block => block.Groups["language"].Value);
        foreach (Match block in blocks["xml"].Where(block => block.Groups["file"].Success))
            folder.Write(block.Groups["file"].Value, block.Groups["text"].Value);

        // The working directory and the console belong to the whole test run.
        string program = FileName().Replace(Joined(blocks["csharp"]), name => $"@\"{folder.PathOf(name.Groups[1].Value)}\"");
        string printed = Build.RunWith(
            $"using System.Data; using System.IO; using System.Threading.Tasks; using {inNamespace};",
            $"var Console = new StringWriter(System.Globalization.CultureInfo.InvariantCulture); Task.Run(async () => {{ await "
                + $"Task.Yield(); {program} }}).Wait(); return Console;",
            new Listed(folder.PathOf(schema)).With("Namespace", inNamespace));

        Assert.NotEmpty(blocks["text"]);
        Assert.Equal(
            Joined(blocks["text"]),
            printed.ReplaceLineEndings("\n").Replace(folder.Root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal));
    }

    private static string Joined(IEnumerable<Match> blocks) => string.Concat(blocks.Select(block => block.Groups["text"].Value));

    [GeneratedRegex(@"(?:`(?<file>[\w.]+)`:\n\n)?```(?<language>\w+)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex("\"(\\w+\\.xml)\"")]
    private static partial Regex FileName();
}
