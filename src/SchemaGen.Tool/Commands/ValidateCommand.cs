using System.Collections.Concurrent;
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

    private readonly Option<string> _format = new("--format")
    {
        Description = "How to report. JSON goes to standard output.",
        DefaultValueFactory = _ => "text",
    };
    private readonly ReadingOptions _reading;

    public ValidateCommand(Terminal terminal)
        : base("validate", "Check documents against their schemas, and schemas themselves.", terminal)
    {
        Add(_paths);
        _reading = new(this, mayLoadInvalid: false);
        Add(_format.AcceptOnlyFromAmong("text", "json"));
    }

    public override IReadOnlyList<string> Examples =>
    [
        "schemagen validate Assets/XML",
        "schemagen validate order.xml --schema urn:orders=orders.xdr --format json",
    ];

    protected override int Run(ParseResult call)
    {
        var checker = new FileChecker(_reading.SourceFor(call, Terminal));
        List<InputFile> files = FileSearch.Expand(call.GetRequiredValue(_paths), Terminal);
        var verdicts = new Verdict[files.Count];

        // Files differ in size a thousandfold, so each thread takes one at a time.
        ProgressBar.Follow(Terminal, $"Checking {files.Count} files", files.Count, step => Parallel.ForEach(
            Partitioner.Create(files, EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            (file, _, index) =>
            {
                verdicts[index] = checker.Check(file);
                step();
            }));

        var report = new Report(verdicts);
        if (call.GetValue(_format) == "json")
            report.WriteJson(Terminal);
        else
            report.WriteText(Terminal);
        return report.Count(Status.Invalid) == 0 ? ExitCode.Success : ExitCode.BadInput;
    }
}
