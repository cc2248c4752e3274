using System.Text.RegularExpressions;

namespace SchemaGen.EndToEnd.Tests;

/// <summary>The fenced blocks of a Markdown file, to be taken in order, so that a test notices one that it does not use.</summary>
internal sealed partial class CodeBlocks(string path)
{
    private readonly Queue<Match> _blocks = new(Block.Matches(File.ReadAllText(path).ReplaceLineEndings("\n")));

    [GeneratedRegex(@"^```(?<language>\w*)\n(?<text>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block { get; }

    public string Next(string language)
    {
        Match block = _blocks.Dequeue();
        Assert.Equal(language, block.Groups["language"].Value);
        return block.Groups["text"].Value;
    }

    /// <summary>The next block as commands, each split into words and without its comment.</summary>
    public string[][] NextCommands() =>
    [
        .. Next("sh").Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split('#')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries)),
    ];

    public void AssertAllUsed() => Assert.Empty(_blocks.Select(block => block.Value));
}
