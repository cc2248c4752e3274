using System.CommandLine;
using System.CommandLine.Help;
using SchemaGen.Syntax;
using SchemaGen.Tool.Commands;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool;

/// <summary>Parses a call, runs its command, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class CommandLine
{
    private static readonly string[] s_commands = ["validate", "infer", "query", "rows", "transform", "generate", "xsd"];

    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new Command("schemagen", "Validates, queries and transforms XML, and turns XDR schemas into C# or XSD.")
        {
            new HelpOption { Action = new HelpWithExamples() },
            new VersionOption(),
        };
        foreach (string name in arguments is [var first, ..] && s_commands.Contains(first) ? [first] : s_commands)
            root.Add(Create(name, terminal));

        // A pattern may start with '@', which would otherwise name a file of more arguments.
        ParseResult call = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (call.Errors.Count > 0 && call.CommandResult.Command == root)
                throw NoCommand(arguments);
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

    // A call that names its command pays for setting up no other.
    private static ToolCommand Create(string name, Terminal terminal) => name switch
    {
        "validate" => new ValidateCommand(terminal),
        "infer" => new InferCommand(terminal),
        "query" => new QueryCommand(terminal),
        "rows" => new RowsCommand(terminal),
        "transform" => new TransformCommand(terminal),
        "generate" => new GenerateCommand(terminal),
        _ => new XsdCommand(terminal),
    };

    private static WrongCallException NoCommand(string[] arguments)
    {
        string fault = arguments is [var first, ..]
            ? $"There is no command '{first}'.{Suggestions.DidYouMean(first, s_commands)} "
            : "";
        return new($"{fault}Start with a command: {string.Join(", ", s_commands)}.");
    }
}
