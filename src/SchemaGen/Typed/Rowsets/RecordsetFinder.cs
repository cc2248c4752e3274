using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Lists the recordsets of a document.</summary>
internal sealed class RecordsetFinder
{
    private readonly List<RowContainer> _found = [];
    private readonly Dictionary<XdrSchema, DomElement> _withoutRows = [];
    private readonly HashSet<ElementType> _listedTypes = [];
    private readonly Queue<XdrSchema> _unseen;
    private readonly List<DomElement> _scattered = [];
    private XdrSchema? _rowset;
    private int _lastData = -1;

    private RecordsetFinder(DomDocument document) => _unseen = new(document.SchemaSet.InlineInOrder);

    /// <summary>Every recordset in document order, each with a <see cref="RowContainer.Name"/> of its own.</summary>
    public static List<RowContainer> AllIn(DomDocument document)
    {
        List<RowContainer> found = Walk(document);
        if (found.Count > 0 || document.DocumentElement is not { } root)
            return found;
        return XdrNamespaces.IsSchemaElement(root.Name) ? ResultWithoutRows(root) : InEscapedText(document);
    }

    // With no rows, all that SQL Server returns is a schema, which loads as a document of its own.
    private static List<RowContainer> ResultWithoutRows(DomElement root)
    {
        XdrSchema schema = SchemaReader.Read(new StringSource(root.Xml), null, isInline: true);
        return schema is { IsQueryResult: true, RowType: { } type }
            ? [new(root, type, schema.InlineNamespace!) { Name = RecordsetColumn.RealName(type) }]
            : [];
    }

    // SharePoint's SiteData service sends its XML as a string in the envelope.
    private static List<RowContainer> InEscapedText(DomDocument envelope)
    {
        foreach (DomElement element in envelope.ElementsInSubtree())
        {
            string text = XmlChars.Trim(NodeText.Own(element));
            if (!text.StartsWith('<') || !text.Contains(XdrNamespaces.Rowset, StringComparison.Ordinal))
                continue;

            try
            {
                return Walk(DomDocument.Parse(text, envelope.Options));
            }
            catch (InvalidDocumentException e)
            {
                throw InvalidDocumentException.At(
                    element, Catalogue.ColumnsDiffer, $"The recordset in the text of '{element.TagName}' is faulty: {e.Message}");
            }
        }

        return [];
    }

    private static List<RowContainer> Walk(DomDocument document)
    {
        var finder = new RecordsetFinder(document);
        Stack<DomElement> pending = new(document.DocumentElement is { } root ? [root] : []);
        while (pending.TryPop(out DomElement? element))
        {
            if (finder.TryTake(element))
                continue;
            foreach (DomElement child in RowContainer.ElementsIn(element).Reverse())
                pending.Push(child);
        }

        return finder.Finish();
    }

    // False for an element that is only an envelope.
    private bool TryTake(DomElement element)
    {
        if (XdrNamespaces.IsSchemaElement(element.Name))
            TakeSchema(element);
        else if (element.Name.Is(XdrNamespaces.Rowset, "data"))
            TakeData(element);
        else if (element.Type is { Schema: { IsRowset: false } schema } type && IsInline(schema, element))
            TakeRow(element, type);
        else if (element.Name.Is("#RowsetSchema", "row"))
            _scattered.Add(element);
        else
            return false;
        return true;
    }

    private static bool IsInline(XdrSchema schema, DomElement row) => row.Document.SchemaSet.InlineInOrder.Contains(schema);

    private void TakeSchema(DomElement element)
    {
        bool isNamed = Enumerable.Range(0, element.AttributeCount)
            .Any(i => XdrSchema.NamesSchema(element.Name, element.AttributeNameAt(i)));
        if (!isNamed || !_unseen.TryDequeue(out XdrSchema? schema))
            return;

        _withoutRows[schema] = element.Parent as DomElement ?? element;
        if (schema.IsRowset)
        {
            _rowset = schema;
            _lastData = -1;
        }
    }

    // ADO reads on through the rs:data elements that stand side by side.
    private void TakeData(DomElement data)
    {
        if (_lastData >= 0 && _found[_lastData].Element.Parent == data.Parent)
            return;

        if (_rowset is not null)
            _withoutRows.Remove(_rowset);
        _lastData = _found.Count;
        _found.Add(new(data, _rowset?.RowType, _rowset?.InlineNamespace ?? "")
        {
            Name = data.Parent is DomElement holder && holder.Name.Local != "xml" ? holder.Name.Local : "row",
        });
    }

    private void TakeRow(DomElement row, ElementType type)
    {
        _withoutRows.Remove(type.Schema!);
        if (_listedTypes.Add(type))
            _found.Add(new(row.Parent as DomElement ?? row, type, row.Name.Namespace) { Name = RecordsetColumn.RealName(type) });
    }

    private List<RowContainer> Finish()
    {
        if (_scattered.Count > 0)
        {
            DomElement first = _scattered[0];
            if (_rowset is not null)
                _withoutRows.Remove(_rowset);
            _found.Add(new(first, first.Type, first.Name.Namespace) { ScatteredRows = _scattered });
        }

        foreach ((XdrSchema schema, DomElement holder) in _withoutRows)
        {
            if (schema.RowType is { } type)
                _found.Add(new(holder, type, schema.InlineNamespace!) { Name = RecordsetColumn.RealName(type) });
        }

        // Those that share a name are numbered: PivotCache1, PivotCache2.
        Dictionary<string, int> totals = _found.GroupBy(found => found.Name).ToDictionary(same => same.Key, same => same.Count());
        HashSet<string> taken = [.. totals.Keys];
        Dictionary<string, int> numbers = [];
        for (int i = 0; i < _found.Count; i++)
        {
            string name = _found[i].Name;
            if (totals[name] == 1)
                continue;

            int number = numbers.GetValueOrDefault(name) + 1;
            while (!taken.Add($"{name}{number}"))
                number++;
            numbers[name] = number;
            _found[i] = _found[i] with { Name = $"{name}{number}" };
        }

        return _found;
    }
}
