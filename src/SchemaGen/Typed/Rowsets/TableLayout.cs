using System.Data;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>
/// The columns that some rows need: those that their schema declares, and those that only the rows have.
/// All the nested tables of one column share a layout.
/// </summary>
internal sealed class TableLayout
{
    private readonly ElementType? _type;
    private readonly Dictionary<TypeName, int> _attributes = [];
    private readonly Dictionary<string, int> _attributesInAnyCase = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _children = [];
    private int _text = -1;

    private TableLayout(ElementType? type) => _type = type;

    public string Name => _type is null ? "row" : RecordsetColumn.RealName(_type);

    public List<TableColumn> Columns { get; } = [];

    public static TableLayout Of(ElementType? type, IEnumerable<StoredRow> rows, XdrSchema? fileSchema, int nesting)
    {
        List<DomElement> elements = [.. rows.SelectMany(row => new[] { row.Element, row.Changes }).OfType<DomElement>()];
        if (nesting > Particle.MaxNesting && elements.Count > 0)
        {
            throw InvalidDocumentException.At(
                elements[0], Catalogue.LimitExceeded, $"Rows are nested more than {Particle.MaxNesting} deep.");
        }

        var layout = new TableLayout(type);
        layout.Declare(type);
        layout.Declare(type is null ? null : fileSchema?.FindElement(type.Name));
        elements.ForEach(layout.Discover);
        elements.ForEach(layout.Inspect);

        // A type may hold itself, so only rows that exist lead deeper.
        foreach (TableColumn column in layout.Columns.Where(column => column.Type == typeof(DataTable) && elements.Count > 0))
        {
            column.Nested =
                Of(column.Source.Declaration as ElementType, elements.SelectMany(column.NestedRowsIn), fileSchema, nesting + 1);
        }

        return layout;
    }

    /// <summary>The text of each of a row's values; null where it has none, and for nested rows.</summary>
    public string?[] TextsOf(DomElement row)
    {
        string?[] texts = new string?[Columns.Count];
        for (int i = 0; i < row.AttributeCount; i++)
        {
            XmlName name = row.AttributeNameAt(i);
            if (_attributes.TryGetValue(new(name.Namespace, name.Local), out int exact))
                texts[exact] = row.AttributeValueAt(i);
            else if (name.Namespace.Length == 0 && _attributesInAnyCase.TryGetValue(name.Local, out int similar))
                texts[similar] ??= row.AttributeValueAt(i);
        }

        foreach (DomElement child in CellsIn(row))
        {
            if (_children.TryGetValue(child.Name.Local, out int index) && Columns[index].Type != typeof(DataTable))
                texts[index] = TextOf(child);
        }

        if (_text >= 0 && !NilElements.IsNil(row))
            texts[_text] = NodeText.Own(row);
        return texts;
    }

    private static string? TextOf(DomElement cell)
    {
        if (NilElements.IsNil(cell))
            return null;
        return RowContainer.ElementsIn(cell).Any() ? string.Concat(cell.ChildNodes.Select(node => node.Xml)) : NodeText.Own(cell);
    }

    // An element of a hand-written schema counts only under its declared type, not as a namesake from another namespace.
    private IEnumerable<DomElement> CellsIn(DomElement row) => RowContainer.ElementsIn(row)
        .Where(child => _type is { Schema: { } schema } && (schema.IsProgramWritten || child.Type?.Schema == schema));

    private void Declare(ElementType? type)
    {
        foreach (RecordsetColumn column in type is null ? [] : RecordsetColumn.Of(type))
        {
            if (Add(column) && column.Storage == ColumnStorage.Attribute && type!.Schema!.IsRowset)
                _attributesInAnyCase.TryAdd(column.StoredAs, Columns.Count - 1);
        }
    }

    private bool Add(RecordsetColumn column)
    {
        bool isNew = column.Storage switch
        {
            ColumnStorage.Attribute => _attributes.TryAdd(new(column.Namespace, column.StoredAs), Columns.Count),
            ColumnStorage.Text => _text < 0,
            _ => _children.TryAdd(column.StoredAs, Columns.Count),
        };
        if (!isNew)
            return false;

        if (column.Storage == ColumnStorage.Text)
            _text = Columns.Count;
        Columns.Add(new(column));
        return true;
    }

    private void Discover(DomElement row)
    {
        for (int i = 0; i < row.AttributeCount; i++)
        {
            XmlName name = row.AttributeNameAt(i);
            if (name.Namespace.Length == 0 && !_attributes.ContainsKey(new("", name.Local))
                && !_attributesInAnyCase.ContainsKey(name.Local) && RecordsetColumn.KeepsUndeclared(_type, name.Local))
            {
                Add(RecordsetColumn.Undeclared(name.Local));
            }
        }

        if (_type is { Schema.IsQueryResult: true })
            DiscoverContent(row);
    }

    // FOR XML EXPLICIT declares neither which tags nest in which, nor the text of an unnamed column.
    private void DiscoverContent(DomElement row)
    {
        HashSet<string> seen = [];
        foreach (DomElement child in RowContainer.ElementsIn(row))
        {
            string name = child.Name.Local;
            if (!_children.ContainsKey(name))
                Add(ColumnFor(child));

            bool holdsRows = child.Type is { IsOpen: true }
                && RowContainer.ElementsIn(child).Any(inner => inner.Type is not null);
            bool hasValues = Enumerable.Range(0, child.AttributeCount).Any(i => child.AttributeNameAt(i).Namespace.Length == 0);
            if (!seen.Add(name) || holdsRows || hasValues)
                Columns[_children[name]].HoldRows();
        }

        if (_text < 0 && !XmlChars.IsBlank(NodeText.Own(row)))
            Add(RecordsetColumn.ForText(ValueRule.Untyped));
    }

    private static RecordsetColumn ColumnFor(DomElement child) => child.Type switch
    {
        null => RecordsetColumn.Undeclared(child.Name.Local) with { Storage = ColumnStorage.Element },
        { IsLeaf: true } leaf => RecordsetColumn.ForElement(leaf),
        var rows => RecordsetColumn.ForNestedRows(rows),
    };

    private void Inspect(DomElement row)
    {
        if (_type is null && _text < 0 && !XmlChars.IsBlank(NodeText.Own(row)))
            Add(RecordsetColumn.ForText(ValueRule.Untyped));

        string?[] texts = TextsOf(row);
        for (int i = 0; i < texts.Length; i++)
        {
            if (texts[i] is { } text)
                Columns[i].MakeRoomFor(text);
        }
    }
}
