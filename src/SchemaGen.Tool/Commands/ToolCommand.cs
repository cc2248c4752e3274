using System.CommandLine;
using System.CommandLine.Parsing;
using SchemaGen.Syntax;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Commands;

/// <summary>
/// One of the tool's commands. It throws <see cref="BadInputException"/> or <see cref="WrongCallException"/> to end early.
/// </summary>
internal abstract class ToolCommand : Command
{
    protected ToolCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        SetAction(call =>
        {
            CheckValues(call);
            return Run(call);
        });
    }

    /// <summary>The calls that its help shows.</summary>
    public abstract IReadOnlyList<string> Examples { get; }

    protected Terminal Terminal { get; }

    protected static Option<string> OutputOption(string helpName, string description) =>
        new("--output", "-o") { HelpName = helpName, Description = description };

    protected abstract int Run(ParseResult call);

    private static IEnumerable<string> ValuesOf(SymbolResult? result) => result?.Tokens.Select(token => token.Value) ?? [];

    private void CheckValues(ParseResult call)
    {
        string[] values = [.. Arguments.SelectMany(argument => ValuesOf(call.GetResult(argument)))];

        // The parser takes an option that it does not know for one more argument.
        if (Array.Find(values, value => value is ['-', '-' or (>= 'a' and <= 'z'), ..] && !Path.Exists(value)) is { } unknown)
        {
            string hint = Suggestions.DidYouMean(unknown, Options.Select(option => option.Name));
            throw new WrongCallException($"There is no option '{unknown}'.{hint}");
        }

        if (values.Concat(ValuesOfOption("--output")).Concat(ValuesOfOption("--base")).Concat(ValuesOfOption("--set"))
            .Contains(""))
        {
            throw new WrongCallException("An argument is empty.");
        }

        IEnumerable<string> schemaFiles = ValuesOfOption("--schema").Select(value => value.Split('=')[^1]);
        if (values.Concat(schemaFiles).Concat(ValuesOfOption("--set")).Count(value => value == InputFile.StandardInput) > 1)
            throw new WrongCallException("Standard input can be read only once, so only one file can be '-'.");

        IEnumerable<string> ValuesOfOption(string name) =>
            Options.Where(option => option.Name == name).SelectMany(option => ValuesOf(call.GetResult(option)));
    }
}
