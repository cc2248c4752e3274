using System.Text;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Tests;

/// <summary>Runs the command line in this process.</summary>
internal static class Cli
{
    public static Outcome Run(params string[] arguments) => Pipe("", arguments);

    public static Outcome Pipe(string input, params string[] arguments) => Run(input, isInteractive: false, arguments);

    public static Outcome OnTerminal(params string[] arguments) => Run("", isInteractive: true, arguments);

    private static Outcome Run(string input, bool isInteractive, string[] arguments)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var terminal = new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error, isInteractive);
        int exitCode = CommandLine.Run(arguments, terminal);
        return new(exitCode, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}

/// <summary>How a call ended.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public string[] Lines => Split(Output);

    public string[] Problems => Split(Error);

    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, Error + Output);
        return this;
    }

    /// <summary>Asserts bad input with no result, and returns the only problem.</summary>
    public string Refusal()
    {
        Assert.Equal((1, ""), (ExitCode, Output));
        return Assert.Single(Problems);
    }

    private static string[] Split(string text) => text.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
}
