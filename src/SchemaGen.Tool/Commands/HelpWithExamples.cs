using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace SchemaGen.Tool.Commands;

/// <summary>The usual help, then examples and the exit codes.</summary>
internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);

        Command command = parseResult.CommandResult.Command;
        TextWriter output = parseResult.InvocationConfiguration.Output;
        IEnumerable<string> examples = (command as ToolCommand)?.Examples
            ?? command.Subcommands.OfType<ToolCommand>().Select(each => each.Examples[0]);
        output.WriteLine("Examples:");
        foreach (string example in examples)
            output.WriteLine($"  {example}");
        output.WriteLine();
        output.WriteLine(
            "A file named - is standard input. The exit code is 0 for success, 1 for bad input and 2 for a wrong call.");
        return ExitCode.Success;
    }
}
