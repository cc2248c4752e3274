using SchemaGen.Dom;
using SchemaGen.Loading;
using SchemaGen.Syntax;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;
using SchemaGen.Typed;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Rows;

/// <summary>
/// The recordsets of a file of any size. A first reading checks it and finds the recordsets and their columns, which
/// may depend on the last row. The rows themselves come from reading it again.
/// </summary>
internal sealed class RecordsetFile
{
    private readonly InputFile _file;
    private readonly DomOptions _options;
    private readonly DomDocument _outline;
    private readonly Dictionary<DomNode, RowSample> _samples = [];
    private readonly RowSample _scattered = new();
    private DomNode? _lastPlace;
    private RowSample? _lastSample;

    public RecordsetFile(InputFile file, DomOptions options)
    {
        _file = file;
        _options = options;
        _outline = Read(null, Survey);
        Recordsets = Reporting(() => RecordsetFinder.AllIn(_outline));
    }

    public List<RowContainer> Recordsets { get; }

    public RowColumns ColumnsOf(RowContainer recordset) =>
        Reporting(() => new RowColumns(TableLayout.Of(recordset.RowType, recordset.Rows(), null, nesting: 0)));

    /// <summary>Hands over each current row of a recordset.</summary>
    public void ReadRows(RowContainer recordset, Action<DomElement> take)
    {
        // One that was sent as text is in memory already.
        if (recordset.Element.Document != _outline)
        {
            foreach (DomElement row in RowColumns.Current(recordset.Rows()))
                take(row);
            return;
        }

        // The outlines of two readings have their positions in common. The document and an added root have none.
        HashSet<TextPosition> sections = [.. recordset.Sections().Select(section => section.Position)];
        Func<DomElement, bool> isRow = recordset.IsRow;
        DomNode? lastPlace = null;
        bool isWanted = false;
        Read(_outline, (row, place) =>
        {
            if (place != lastPlace)
            {
                lastPlace = place;
                DomNode section = RowReader.SectionOf(place);
                isWanted = recordset.ScatteredRows is null
                    ? sections.Contains(section.Position) && place.QName?.Is(XdrNamespaces.Rowset, "delete") != true
                    : !RowReader.IsData(section);
            }

            if (isWanted && isRow(row))
                Deliver(take, row);
            else if (isWanted && IsUpdate(row))
                Deliver(take, RowColumns.Current(RowContainer.Update(row, isRow)));
            return false;
        });
    }

    private static bool IsUpdate(DomElement element) => element.Name.Is(XdrNamespaces.Rowset, "update");

    // A failure to write must not be blamed on the file that is being read.
    private static void Deliver(Action<DomElement> take, DomElement row)
    {
        try
        {
            take(row);
        }
        catch (IOException e)
        {
            throw new BadInputException(Finding.Of(Catalogue.Unwritable, OutputFile.StandardOutputName, e.Message));
        }
    }

    private bool Survey(DomElement row, DomNode place)
    {
        // An incomplete update is refused now, before anything has been printed.
        if (IsUpdate(row))
            RowContainer.Update(row, element => element.Name.Local == "row" || element.Type is not null);

        DomNode section = RowReader.SectionOf(place);
        if (!RowReader.IsData(section) && row.Name.Namespace == "#RowsetSchema")
            return _scattered.Add(row);

        if (section != _lastPlace)
        {
            _lastPlace = section;
            _lastSample = _samples.GetValueOrDefault(section) ?? new();
            _samples[section] = _lastSample;
        }

        return _lastSample!.Add(row);
    }

    private DomDocument Read(DomDocument? earlier, RowReader.RowHandler handle) => _file.Read(stream =>
    {
        using var input = DocumentInput.FromStream(stream, _file.Location);
        return RowReader.Read(input, _options, earlier, handle);
    });

    private T Reporting<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InvalidDocumentException e)
        {
            throw _file.Refusal(e);
        }
    }
}
