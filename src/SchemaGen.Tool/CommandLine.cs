using System.CommandLine;
using System.CommandLine.Help;
using SchemaGen.Syntax;
using SchemaGen.Tool.Commands;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool;

/// <summary>Parses a call, runs its command, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new Command("schemagen", "Validates, queries and transforms XML, and turns XDR schemas into C# or XSD.")
        {
            new HelpOption { Action = new HelpWithExamples() },
            new VersionOption(),
            new ValidateCommand(terminal),
            new InferCommand(terminal),
            new QueryCommand(terminal),
            new RowsCommand(terminal),
            new TransformCommand(terminal),
            new GenerateCommand(terminal),
            new XsdCommand(terminal),
        };

        // A pattern may start with '@', which would otherwise name a file of more arguments.
        ParseResult call = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (call.Errors.Count > 0 && call.CommandResult.Command == root)
                throw NoCommand(arguments, [.. root.Subcommands.Select(command => command.Name)]);
            if (call.Errors.Count > 0)
                throw new WrongCallException(string.Join(" ", call.Errors.Select(error => error.Message)));
            return call.Invoke(new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
        }
        catch (WrongCallException e)
        {
            terminal.Error.WriteLine($"schemagen: {Printable.Of(e.Message)}");
            string name = call.CommandResult.Command is ToolCommand command ? $"schemagen {command.Name}" : "schemagen";
            terminal.Error.WriteLine($"For help, run '{name} --help'.");
            return ExitCode.WrongCall;
        }
        catch (BadInputException e)
        {
            terminal.Report(e.Findings);
            return ExitCode.BadInput;
        }
        catch (IOException e)
        {
            // Files report their own failures, which leaves standard output.
            terminal.Report([Finding.Of(Catalogue.Unwritable, OutputFile.StandardOutputName, e.Message)]);
            return ExitCode.BadInput;
        }
    }

    private static WrongCallException NoCommand(string[] arguments, string[] commands)
    {
        string fault = arguments is [var first, ..]
            ? $"There is no command '{first}'.{Suggestions.DidYouMean(first, commands)} "
            : "";
        return new($"{fault}Start with a command: {string.Join(", ", commands)}.");
    }
}
