namespace SchemaGen.EndToEnd.Tests;

/// <summary>How a program ended. Its text has Unix line ends.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public string[] OutputLines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public string[] ErrorLines => Error.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Asserts that it succeeded, and that neither the compiler nor NuGet nor the trimmer warned.</summary>
    public Outcome Clean()
    {
        Assert.True(ExitCode == 0 && !(Output + Error).Contains("warning ", StringComparison.OrdinalIgnoreCase), ToString());
        return this;
    }

    public override string ToString() => $"Exit code {ExitCode}\n{Output}\n{Error}";
}
