using System.CommandLine;
using System.Text;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;
using SchemaGen.Tool.Rows;
using SchemaGen.Typed;

namespace SchemaGen.Tool.Commands;

internal sealed class RowsCommand : ToolCommand
{
    private const int BufferSize = 16 * 1024;
    private const int MostListed = 20;

    private readonly Argument<string> _file = new("file") { Description = "A document that holds a recordset." };
    private readonly Option<string> _format = new("--format")
    {
        Description = "The form of the rows.",
        DefaultValueFactory = _ => "table",
    };

    private readonly Option<string> _recordset = new("--recordset")
    {
        HelpName = "NAME|NUMBER",
        Description = "Which recordset to print, if the file holds several. The first is 1.",
    };

    private readonly EncodingOption _encoding = new();

    public RowsCommand(Terminal terminal)
        : base("rows", "Print the current rows of a recordset from ADO, SharePoint, Excel or SQL Server.", terminal)
    {
        _format.AcceptOnlyFromAmong("table", "csv", "json");
        Add(_file);
        Add(_format);
        Add(_recordset);
        Add(_encoding);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "schemagen rows orders.xml",
        "schemagen rows workbook.xml --recordset 2 --format csv",
    ];

    protected override int Run(ParseResult call)
    {
        var input = InputFile.Named(call.GetRequiredValue(_file), Terminal);
        var file = new RecordsetFile(input, new() { Encoding = _encoding.In(call) });
        RowContainer recordset = Choose(file, call.GetValue(_recordset), input.Name);
        RowColumns columns = file.ColumnsOf(recordset);

        // Not disposed: after a failure that would only try the same write again.
        var text = new StreamWriter(Terminal.OutputBytes, new UTF8Encoding(false), BufferSize, leaveOpen: true);
        switch (call.GetValue(_format))
        {
            case "json":
                JsonRows.Print(columns, ReadRows, Terminal.OutputBytes);
                break;
            case "csv":
                CsvRows.Print(columns, ReadRows, text);
                break;
            default:
                TableRows.Print(columns, ReadRows, text);
                break;
        }

        text.Flush();
        return ExitCode.Success;

        void ReadRows(Action<DomElement> take) => file.ReadRows(recordset, take);
    }

    private static RowContainer Choose(RecordsetFile file, string? choice, string fileName)
    {
        List<RowContainer> all = file.Recordsets;
        if (all.Count == 0)
        {
            throw Refusal("The file holds no recordset: it has no rs:data element, and no inline schema with rows. "
                + "For other XML, use 'schemagen query'.");
        }

        if (choice is null)
            return all.Count == 1 ? all[0] : throw Refusal($"The file holds {all.Count} recordsets. {HowToChoose(file)}");
        if (all.Find(recordset => recordset.Name == choice) is { } named)
            return named;
        return int.TryParse(choice, out int number) && number >= 1 && number <= all.Count
            ? all[number - 1]
            : throw Refusal($"The file has no recordset '{choice}'. {HowToChoose(file)}");

        BadInputException Refusal(string message) => new(Finding.Of(Catalogue.ColumnsDiffer, fileName, message));
    }

    private static string HowToChoose(RecordsetFile file)
    {
        IEnumerable<string> choices = file.Recordsets.Take(MostListed).Select((recordset, index) =>
            $"{index + 1} or {recordset.Name} ({FirstOf(file.ColumnsOf(recordset).Names)})");
        return $"Choose with --recordset: {string.Join("; ", choices)}{(file.Recordsets.Count > MostListed ? "; .." : "")}.";
    }

    private static string FirstOf(List<string> columns) =>
        string.Join(", ", columns.Take(3)) + (columns.Count > 3 ? ", ..." : "");
}
