using System.CommandLine;
using System.Globalization;
using System.Text;
using SchemaGen.Dom;
using SchemaGen.Scripting;
using SchemaGen.Syntax;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;
using SchemaGen.Xsl;

namespace SchemaGen.Tool.Commands;

internal sealed class TransformCommand : ToolCommand
{
    private const int LargestLimit = 1_000_000;

    private readonly Argument<string> _file = new("file") { Description = "The document." };
    private readonly Argument<string> _stylesheet = new("stylesheet") { Description = "A WD-xsl or XSLT 1.0 stylesheet." };
    private readonly Option<string> _id = new("--id") { HelpName = "ID", Description = "Start at the element that has this ID." };
    private readonly Option<string> _select = new("--select")
    {
        HelpName = "PATTERN",
        Description = "Start at the first match of this pattern.",
    };
    private readonly Option<string> _output = OutputOption("FILE", "Write the result to a file.");
    private readonly Option<double> _seconds = Limit(
        "--max-script-time", "SECONDS", "How long JScript may run in all.", StylesheetOptions.Default.MaxScriptTime.TotalSeconds);
    private readonly Option<double> _megabytes =
        Limit("--max-script-memory", "MB", "How much memory JScript may take.", StylesheetOptions.Default.MaxScriptMemory >> 20);
    private readonly QueryOptions _query;
    private readonly ReadingOptions _reading;

    public TransformCommand(Terminal terminal)
        : base("transform", "Run a WD-xsl or XSLT 1.0 stylesheet on a document, or on one of its nodes.", terminal)
    {
        Add(_file);
        Add(_stylesheet);
        Add(_id);
        Add(_select);
        Add(_output);
        _query = new(this);
        _reading = new(this, mayLoadInvalid: true);
        Add(_seconds);
        Add(_megabytes);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "schemagen transform autumn.xml class.xsl --id ASTR210",
        "schemagen transform orders.xml report.xsl -o report.html",
    ];

    protected override int Run(ParseResult call)
    {
        if (call.GetValue(_id) is not null && call.GetValue(_select) is not null)
            throw new WrongCallException("Give --id or --select, not both.");
        OutputFile.CheckIsNot(call.GetValue(_output), call.GetRequiredValue(_file), call.GetRequiredValue(_stylesheet));

        var limits = new StylesheetOptions
        {
            MaxScriptTime = TimeSpan.FromSeconds(call.GetValue(_seconds)),
            MaxScriptMemory = (long)(call.GetValue(_megabytes) * (1 << 20)),
        };
        var file = InputFile.Named(call.GetRequiredValue(_file), Terminal);
        var stylesheet = InputFile.Named(call.GetRequiredValue(_stylesheet), Terminal);
        DocumentSource source = _reading.SourceFor(call, Terminal);
        DomNode start = StartOf(call, file, source.Open(file));
        OutputFile.Write(call.GetValue(_output), Transform(start, stylesheet, source.Encoding, limits), Terminal);
        return ExitCode.Success;
    }

    private static Option<double> Limit(string name, string unit, string description, double usual) => new(name)
    {
        HelpName = unit,
        Description = description,
        DefaultValueFactory = _ => usual,
        CustomParser = result =>
        {
            bool isNumber = double.TryParse(result.Tokens[0].Value, CultureInfo.InvariantCulture, out double value);
            if (!isNumber || value is not (>= 0.001 and <= LargestLimit))
                result.AddError($"{name} must be a number from 0.001 to {LargestLimit}.");
            return value;
        },
    };

    private static byte[] Transform(DomNode start, InputFile stylesheet, Encoding? encoding, StylesheetOptions limits)
    {
        JScript.Register();
        try
        {
            using var result = new MemoryStream();
            start.TransformNodeToObject(Load(stylesheet, encoding), result, limits);
            return result.ToArray();
        }
        catch (StylesheetException e)
        {
            throw new BadInputException(
                Finding.Of(Catalogue.TransformFailed, stylesheet.NameOf(e.SourceUri), e.Reason, e.LineNumber, e.LinePosition));
        }
    }

    // The encoding is given for the document, so a stylesheet takes it only when its own declaration fails.
    private static DomDocument Load(InputFile stylesheet, Encoding? encoding)
    {
        try
        {
            return stylesheet.Load(new() { ValidateOnParse = false });
        }
        catch (BadInputException e) when (encoding is not null && e.Findings[0].Id == Catalogue.WrongEncoding.Id)
        {
            return stylesheet.Load(new() { ValidateOnParse = false, Encoding = encoding });
        }
    }

    private DomNode StartOf(ParseResult call, InputFile file, DomDocument document)
    {
        if (call.GetValue(_id) is { } id)
            return document.NodeFromId(id) ?? throw Nothing($"No element has the ID '{id}'.");
        if (call.GetValue(_select) is { } pattern)
            return _query.QueryOf(call, pattern, document).First() ?? throw Nothing($"Nothing matches '{pattern}'.");
        return document;

        BadInputException Nothing(string message) => new(Finding.Of(Catalogue.NothingSelected, file.Name, message));
    }
}
