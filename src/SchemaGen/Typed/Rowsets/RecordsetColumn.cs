using System.Globalization;
using System.Xml;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Where a row keeps a column's value.</summary>
internal enum ColumnStorage
{
    Attribute,

    /// <summary>The text of a child element.</summary>
    Element,

    /// <summary>Child elements that are rows themselves.</summary>
    NestedRows,

    /// <summary>The row's own text.</summary>
    Text,
}

/// <summary>A column of a recordset.</summary>
/// <param name="Name">Its real name, which another column may share.</param>
/// <param name="StoredAs">The local name of the attribute or element that holds it; empty for the row's own text.</param>
/// <param name="Storage">Where a row keeps it.</param>
/// <param name="Rule">Its declared type, which a value need not fit.</param>
internal sealed record RecordsetColumn(string Name, string StoredAs, ColumnStorage Storage, ValueRule Rule)
{
    /// <summary>The namespace of its attribute.</summary>
    public string Namespace { get; init; } = "";

    /// <summary>Null for a column that only the rows have.</summary>
    public Declaration? Declaration { get; init; }

    /// <summary>The declared columns of a row type, in the order of <c>rs:number</c>.</summary>
    public static List<RecordsetColumn> Of(ElementType row)
    {
        HashSet<int> repeating = row.Model?.RepeatingSymbols() ?? [];
        List<RecordsetColumn> columns = [.. row.Attributes.Select(ForAttribute)];
        foreach (ChildKind kind in row.Children)
        {
            if (kind.Type is not { } child)
                continue;

            // SQL Server lets every child repeat through order="many", and marks those that really do.
            bool repeats = row.Schema!.IsQueryResult
                ? kind.Source.Attribute("maxOccurs")?.Value == "*"
                : repeating.Contains(kind.Slot);
            columns.Add(child.IsLeaf && !repeats ? ForElement(child) : ForNestedRows(child));
        }

        if (row.Content == ContentKind.TextOnly || row.IsLeaf)
            columns.Add(ForText(row.Rule));
        return row.Schema!.IsRowset ? InNumberedOrder(columns) : columns;
    }

    /// <summary>A column of text for an attribute that no schema declares.</summary>
    public static RecordsetColumn Undeclared(string attribute) =>
        new(XmlConvert.DecodeName(attribute), attribute, ColumnStorage.Attribute, ValueRule.Untyped);

    /// <summary>Whether an undeclared attribute is a column. ADO ignores them; SharePoint and SQL Server do not.</summary>
    public static bool KeepsUndeclared(ElementType? row, string attribute) =>
        row is null || row.Schema!.IsQueryResult || attribute.StartsWith("ows_", StringComparison.Ordinal);

    public static RecordsetColumn ForElement(ElementType leaf) =>
        new(RealName(leaf), leaf.Name, ColumnStorage.Element, leaf.Rule) { Declaration = leaf };

    public static RecordsetColumn ForNestedRows(ElementType rows) =>
        new(RealName(rows), rows.Name, ColumnStorage.NestedRows, ValueRule.Untyped) { Declaration = rows };

    public static RecordsetColumn ForText(ValueRule rule) => new("Value", "", ColumnStorage.Text, rule);

    /// <summary>What <c>rs:name</c> says, or else the declared name without its escapes.</summary>
    public static string RealName(Declaration declaration) =>
        declaration.Source?.Attribute("name", XdrNamespaces.Rowset)?.Value ?? XmlConvert.DecodeName(declaration.Name);

    private static RecordsetColumn ForAttribute(AttributeUse use)
    {
        string name = use.Type is null ? XmlConvert.DecodeName(use.Name.Local) : RealName(use.Type);
        return new(name, use.Name.Local, ColumnStorage.Attribute, use.Rule)
        {
            Namespace = use.Name.Namespace,
            Declaration = use.Type,
        };
    }

    // ADO gives nested rows no number, so they and any other unnumbered column fill the gaps that the numbers leave.
    private static List<RecordsetColumn> InNumberedOrder(List<RecordsetColumn> columns)
    {
        Queue<RecordsetColumn> unnumbered = new(columns.Where(column => column.Number() is null));
        List<RecordsetColumn> ordered = [];
        IEnumerable<RecordsetColumn> numbered = columns.Where(column => column.Number() is not null);
        foreach (RecordsetColumn column in numbered.OrderBy(column => column.Number()))
        {
            while (ordered.Count + 1 < column.Number() && unnumbered.TryDequeue(out RecordsetColumn? filler))
                ordered.Add(filler);
            ordered.Add(column);
        }

        return [.. ordered, .. unnumbered];
    }

    private int? Number()
    {
        string? written = Declaration?.Source?.Attribute("number", XdrNamespaces.Rowset)?.Value;
        return int.TryParse(written, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number) ? number : null;
    }
}
