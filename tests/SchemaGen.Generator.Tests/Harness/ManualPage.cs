using System.Text.RegularExpressions;

namespace SchemaGen.Generator.Tests;

/// <summary>
/// The examples of one page of the manual. An XML block under a file name is that file, the C# blocks are one program,
/// and the text blocks are what it prints.
/// </summary>
internal sealed partial class ManualPage
{
    private readonly ILookup<string, Match> _blocks;
    private readonly TempFolder _folder;

    /// <summary>Writes the page's files into a folder.</summary>
    public ManualPage(string name, TempFolder folder)
    {
        _folder = folder;
        _blocks = Block().Matches(File.ReadAllText(Repository.PathOf($"docs/{name}")))
            .ToLookup(block => block.Groups["language"].Value);
        foreach (Match block in _blocks["xml"].Where(block => block.Groups["file"].Success))
            folder.Write(block.Groups["file"].Value, block.Groups["text"].Value);
        Assert.NotEmpty(_blocks["text"]);
    }

    public string Output => Joined("text");

    /// <summary>Runs the program, with the names that a pattern finds taken as paths in the folder.</summary>
    public string Run(Regex paths, string inNamespace, params Listed[] files)
    {
        // The working directory and the console belong to the whole test run.
        string program = paths.Replace(Joined("csharp"), name => $"@\"{_folder.PathOf(name.Groups[1].Value)}\"");
        IEnumerable<string> namespaces = UsingDirective().Matches(program).Select(directive => directive.Groups[1].Value)
            .Union(["System.Data", "System.IO", "System.Text.Json", "System.Threading.Tasks", inNamespace])
            .Except(["SchemaGen.Dom"]);
        string classes = string.Concat(OneLineClass().Matches(program));
        program = OneLineClass().Replace(UsingDirective().Replace(program, ""), "")
            .Replace("Console.Out", "Console", StringComparison.Ordinal);
        string printed = Build.RunWith(
            string.Concat(namespaces.Select(name => $"using {name}; ")) + classes,
            $"var Console = new StringWriter(System.Globalization.CultureInfo.InvariantCulture); Task.Run(async () => {{ await "
                + $"Task.Yield(); {program} }}).Wait(); return Console;",
            files);
        return printed.ReplaceLineEndings("\n").Replace(_folder.Root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"(?:`(?<file>[\w./-]+)`:\n\n)?```(?<language>\w+)\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^using ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex UsingDirective();

    [GeneratedRegex("^class .*}$", RegexOptions.Multiline)]
    private static partial Regex OneLineClass();

    private string Joined(string language) => string.Concat(_blocks[language].Select(block => block.Groups["text"].Value));
}
