using SchemaGen.Dom;
using SchemaGen.Loading;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Rows;

/// <summary>
/// Reads a document into an outline: its schemas, the rows that are asked to stay, and the elements around those.
/// Everything else is dropped as it ends, so memory does not grow with the file.
/// </summary>
internal sealed class RowReader : TreeBuilder
{
    private readonly DomDocument _document;
    private readonly DomDocumentFragment _holder;
    private readonly RowHandler _handle;
    private DomNode _place;
    private int _depthInRow;
    private int _depthInSchema;

    private RowReader(DomDocument document, TextSource text, ReaderSettings settings, RowHandler handle)
        : base(document, text, settings)
    {
        _document = document;
        _place = document;
        _holder = new(document);
        _handle = handle;
    }

    /// <summary>Takes what may be a row, or an <c>rs:update</c>, and says whether it stays in the outline.</summary>
    /// <param name="row">The element, which has no parent.</param>
    /// <param name="place">Where it stood.</param>
    public delegate bool RowHandler(DomElement row, DomNode place);

    /// <summary>Returns the outline. Given an earlier one of the same file, it shares that one's schemas.</summary>
    public static DomDocument Read(DocumentInput input, DomOptions options, DomDocument? earlier, RowHandler handle)
    {
        var document = new DomDocument(options);
        SchemaProvider? schemas = earlier is null ? null : new SameSchemas(earlier.SchemaSet);
        ReaderSettings settings = new DocumentLoader(document, input).Prepare();
        settings = settings with
        {
            Syntax = settings.Syntax with { IsStreaming = true },
            Schemas = schemas is null ? settings.Schemas : new(schemas),
            Validates = earlier is null,
        };
        document.SchemaSet = settings.Schemas;

        using var reader = new RowReader(document, input.Open(options), settings, handle);
        reader.Read();
        if (reader.HasProblems)
            throw new InvalidDocumentException(input.Describe(reader.Problems, options));
        reader.Finish();
        document.Identities.Invalidate();
        return document;
    }

    /// <summary>The <c>rs:data</c> that a place is or is a pending change in; else the place itself.</summary>
    public static DomNode SectionOf(DomNode place) =>
        place is DomElement { Name: { Local: "insert" or "delete", Namespace: XdrNamespaces.Rowset } } ? place.Parent! : place;

    public static bool IsData(DomNode node) => node is DomElement { Name: { Local: "data", Namespace: XdrNamespaces.Rowset } };

    // IDs belong to the plan and not to the element, which must be free to be collected.
    protected override IIdOwner OnStartElement(TagPlan plan)
    {
        if (_depthInRow > 0)
        {
            _depthInRow++;
        }
        else if (_depthInSchema == 0 && StartsRow(plan))
        {
            _depthInRow = 1;
            _place = Parent;
            Parent = _holder;
        }
        else if (_depthInSchema > 0 || XdrNamespaces.IsSchemaElement(plan.Name))
        {
            _depthInSchema++;
        }

        base.OnStartElement(plan);
        return plan;
    }

    protected override void OnLeaf(TagPlan plan, string text)
    {
        if (_depthInRow > 0 || _depthInSchema > 0)
        {
            base.OnLeaf(plan, text);
        }
        else if (StartsRow(plan))
        {
            _place = Parent;
            Parent = _holder;
            base.OnLeaf(plan, text);
            EndRow();
        }
        else
        {
            base.OnLeaf(plan, text);
            DropIfEmpty((DomElement)Parent.LastChild!);
        }
    }

    protected override bool TryTakeIndent(string indent) => _depthInRow == 0 || base.TryTakeIndent(indent);

    protected override void OnToken(XmlToken token)
    {
        // The blanks between rows would pile up.
        if (_depthInRow == 0 && token is XmlToken.Blank or XmlToken.Comment or XmlToken.Instruction)
            return;

        DomNode open = Parent;
        base.OnToken(token);
        if (token != XmlToken.EndTag)
            return;

        if (_depthInRow > 0)
        {
            _depthInRow--;
            if (_depthInRow == 0)
                EndRow();
        }
        else if (_depthInSchema > 0)
        {
            _depthInSchema--;
        }
        else
        {
            DropIfEmpty((DomElement)open);
        }
    }

    private bool StartsRow(TagPlan plan)
    {
        if (IsData(SectionOf(Parent)))
            return plan.Name is not { Local: "insert" or "delete", Namespace: XdrNamespaces.Rowset };
        return plan.Name.Is("#RowsetSchema", "row")
            || (plan.Type?.Schema is { IsRowset: false } schema && _document.SchemaSet.InlineInOrder.Contains(schema));
    }

    private void EndRow()
    {
        var row = (DomElement)_holder.FirstBuiltChild!;
        row.Parent = null;
        row.Previous = null;
        _holder.StoreNothing();
        Parent = _place;
        if (_handle(row, _place))
            TreeEditor.Link(_place, row, null);
    }

    // A recordset may also be sent as text.
    private static void DropIfEmpty(DomElement element)
    {
        if (element.Parent is DomElement && !IsData(element) && ChildFilter.Elements.From(element.FirstBuiltChild) is null
            && !NodeText.Own(element).Contains(XdrNamespaces.Rowset, StringComparison.Ordinal))
        {
            TreeEditor.Remove(element);
        }
    }

    private sealed class SameSchemas(SchemaSet earlier) : SchemaProvider
    {
        private readonly Queue<XdrSchema> _inline = new(earlier.InlineInOrder);

        public override XdrSchema? Known(string namespaceUri) =>
            earlier.InlineSchemas.ContainsKey(namespaceUri) ? null : earlier.Find(namespaceUri);

        public override XdrSchema Inline(string namespaceUri, SourceElement source, string? url) =>
            _inline.TryDequeue(out XdrSchema? schema) ? schema : base.Inline(namespaceUri, source, url);
    }
}
