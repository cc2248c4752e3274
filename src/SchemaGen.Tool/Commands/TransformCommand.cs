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
    private readonly Option<string[]> _parameters = new("--param")
    {
        HelpName = "NAME=VALUE",
        Description = "Text for a parameter of an XSLT stylesheet. May be repeated.",
    };
    private readonly Option<string> _root = new("--root")
    {
        HelpName = "FOLDER",
        Description = "Let an XSLT stylesheet read files in or below this folder, in place of its own.",
    };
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
        Add(_parameters);
        Add(_root);
        _query = new(this);
        _reading = new(this, mayLoadInvalid: true);
        Add(_seconds);
        Add(_megabytes);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "schemagen transform autumn.xml class.xsl --id ASTR210",
        "schemagen transform orders.xml report.xsl -o report.html",
        "schemagen transform orders.xml site/pages/month.xsl --param month=May --root site",
    ];

    protected override int Run(ParseResult call)
    {
        if (call.GetValue(_id) is not null && call.GetValue(_select) is not null)
            throw new WrongCallException("Give --id or --select, not both.");
        OutputFile.CheckIsNot(call.GetValue(_output), call.GetRequiredValue(_file), call.GetRequiredValue(_stylesheet));

        string? root = call.GetValue(_root);
        if (root is not null && !Directory.Exists(root))
            throw new WrongCallException($"--root '{root}' is not a folder.");

        List<Parameter> parameters = [.. (call.GetValue(_parameters) ?? []).Select(ReadParameter)];
        var options = new StylesheetOptions
        {
            MaxScriptTime = TimeSpan.FromSeconds(call.GetValue(_seconds)),
            MaxScriptMemory = (long)(call.GetValue(_megabytes) * (1 << 20)),
            FileRoot = root,
        };
        var file = InputFile.Named(call.GetRequiredValue(_file), Terminal);
        var stylesheet = InputFile.Named(call.GetRequiredValue(_stylesheet), Terminal);
        DocumentSource source = _reading.SourceFor(call, Terminal);
        DomNode start = StartOf(call, file, source.Open(file));
        OutputFile.Write(call.GetValue(_output), Transform(start, stylesheet, source.Encoding, options, parameters), Terminal);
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

    /// <summary>Reads NAME=VALUE or {URI}NAME=VALUE. The URI and the value may both hold '='.</summary>
    private static Parameter ReadParameter(string text)
    {
        int nameStart = text.StartsWith('{') ? text.IndexOf('}') + 1 : 0;
        if (text[nameStart..].Split('=', 2) is not [var name, var value] || !XmlChars.IsLocalName(name))
            throw new WrongCallException($"--param '{text}' is not NAME=VALUE. Write a name in a namespace as {{URI}}NAME.");
        return new(name, nameStart == 0 ? "" : text[1..(nameStart - 1)], value);
    }

    private static byte[] Transform(
        DomNode start, InputFile stylesheet, Encoding? encoding, StylesheetOptions options, List<Parameter> parameters)
    {
        JScript.Register();
        try
        {
            var compiled = Stylesheet.Compile(Load(stylesheet, encoding), options);
            foreach (Parameter parameter in parameters)
                compiled = compiled.WithParameter(parameter.Name, parameter.Value, parameter.Namespace);

            using var result = new MemoryStream();
            compiled.Transform(start, result);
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

    private sealed record Parameter(string Name, string Namespace, string Value);
}
