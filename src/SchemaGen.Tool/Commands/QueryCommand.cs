using System.CommandLine;
using System.Text;
using SchemaGen.Dom;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Commands;

internal sealed class QueryCommand : ToolCommand
{
    private readonly Argument<string> _file = new("file") { Description = "The document." };
    private readonly Argument<string> _pattern = new("pattern")
    {
        Description = "An XSL Pattern, or with --xpath an XPath 1.0 expression.",
    };
    private readonly QueryOptions _query;
    private readonly ReadingOptions _reading;

    public QueryCommand(Terminal terminal)
        : base("query", "Print the text of each match, one a line.", terminal)
    {
        Add(_file);
        Add(_pattern);
        _query = new(this);
        _reading = new(this, mayLoadInvalid: true);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "schemagen query autumn.xml \"//class[@units = '4']/@title\"",
        "schemagen query autumn.xml \"count(//s:student)\" --xpath --namespace s=x-schema:schedule.xdr",
    ];

    protected override int Run(ParseResult call)
    {
        DomDocument document = _reading.SourceFor(call, Terminal).Open(InputFile.Named(call.GetRequiredValue(_file), Terminal));
        var lines = new StringBuilder();
        foreach (string text in _query.QueryOf(call, call.GetRequiredValue(_pattern), document).Texts())
            lines.AppendLine(text.ReplaceLineEndings(" "));
        OutputFile.Write(null, Encoding.UTF8.GetBytes(lines.ToString()), Terminal);

        string uri = document.DocumentElement is { Prefix: "" } root ? root.Name.Namespace : "";
        if (lines.Length == 0 && document.SelectionLanguage == SelectionLanguage.XPath && uri.Length > 0)
            Terminal.Error.WriteLine($"schemagen: Nothing matches. In XPath these elements need a prefix: --namespace p={uri}");
        return ExitCode.Success;
    }
}
