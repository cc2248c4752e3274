using System.CommandLine;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;
using SchemaGen.Tool.Validation;

namespace SchemaGen.Tool.Commands;

internal sealed class ValidateCommand : ToolCommand
{
    private readonly Argument<string[]> _paths = new("file or folder")
    {
        Description = "Documents and schemas. A folder stands for every .xml and .xdr file below it.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string[]> _bases = new("--base")
    {
        HelpName = "FOLDER",
        Description = "A folder that supplies schemas and keys, and is not checked itself. May be repeated; the first wins.",
    };

    private readonly Option<string> _set = new("--set")
    {
        HelpName = "FILE",
        Description = "A set file, whose keys and references are checked across all the documents.",
    };

    private readonly Option<bool> _strict = new("--strict")
    {
        Description = "Warn of declared elements that only an open model lets pass, such as a repeated or misplaced child.",
    };

    private readonly Option<string> _format = new("--format")
    {
        Description = "How to report. JSON and GitHub's annotations go to standard output.",
        DefaultValueFactory = _ => "text",
    };

    private readonly ReadingOptions _reading;

    public ValidateCommand(Terminal terminal)
        : base("validate", "Check documents against their schemas, and schemas themselves.", terminal)
    {
        Add(_paths);
        Add(_bases);
        Add(_set);
        Add(_strict);
        _reading = new(this, mayLoadInvalid: false);
        Add(_format.AcceptOnlyFromAmong("text", "json", "github"));
    }

    public override IReadOnlyList<string> Examples =>
    [
        "schemagen validate Assets/XML",
        "schemagen validate Shop --base Catalogue --set shop.set.xml --format github",
        "schemagen validate order.xml --schema urn:orders=orders.xdr --format json",
    ];

    protected override int Run(ParseResult call)
    {
        string[] paths = call.GetRequiredValue(_paths);
        string[] bases = call.GetValue(_bases) ?? [];
        string? setPath = call.GetValue(_set);
        Layers? layers = setPath is null && bases.Length == 0 ? null : new(paths, bases, Terminal);
        DocumentSource source = _reading.SourceFor(call, Terminal, layers);
        SetCheck? set = setPath is null ? null : new(InputFile.Named(setPath, Terminal), source.Encoding);

        var warnings = new FolderWarnings();
        List<InputFile> files = layers?.Own ?? FileSearch.Expand(paths, Terminal, warnings);
        var run = new ValidationRun(source, set, call.GetValue(_strict), Terminal);
        var report = new Report(run.Check(files, layers), warnings.Findings);
        switch (call.GetValue(_format))
        {
            case "json":
                report.WriteJson(Terminal);
                break;
            case "github":
                report.WriteAnnotations(Terminal);
                break;
            default:
                report.WriteText(Terminal);
                break;
        }

        return report.Count(Status.Invalid) == 0 ? ExitCode.Success : ExitCode.BadInput;
    }
}
