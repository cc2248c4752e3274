using System.Data;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Values;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Copies rows into a <see cref="DataTable"/>.</summary>
internal static class DataTables
{
    public static DataTable From(RowContainer container) => From(container, container.Element, nesting: 0);

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2072",
        Justification = "Column types are primitives, dates, arrays or DataTable, none of which is read by reflection.")]
    private static DataTable From(RowContainer container, DomElement parent, int nesting)
    {
        if (nesting > Particle.MaxNesting)
        {
            throw InvalidDocumentException.At(
                parent, Catalogue.LimitExceeded, $"Rows are nested more than {Particle.MaxNesting} deep.");
        }

        List<StoredRow> rows = [.. container.RowsIn(parent)];
        List<TableColumn> columns = container.RowType is { } type ? Declared(container, type, nesting) : Undeclared(rows);
        var table = new DataTable(container.RowType?.Name ?? "row") { Locale = CultureInfo.InvariantCulture };
        foreach (TableColumn column in columns)
            table.Columns.Add(UniqueName(table, column.Name), column.Type);

        foreach (StoredRow stored in rows)
        {
            DataRow row = table.Rows.Add([.. columns.Select(column => column.Read(stored.Element) ?? DBNull.Value)]);
            if (stored.State != DataRowState.Added)
                row.AcceptChanges();
            if (stored.State == DataRowState.Deleted)
                row.Delete();
            if (stored.Changes is { } changes)
                Change(row, columns, changes);
        }

        return table;
    }

    // An absent column is unchanged, so ADO names those that become null in rs:forcenull.
    private static void Change(DataRow row, List<TableColumn> columns, DomElement changes)
    {
        row.SetModified();
        List<string> nulled = changes.IndexOfAttribute(XdrNamespaces.Rowset, "forcenull") is >= 0 and int index
            ? BlankSeparated.Split(changes.AttributeValueAt(index))
            : [];
        for (int i = 0; i < columns.Count; i++)
        {
            if (nulled.Contains(columns[i].StoredAs))
                row[i] = DBNull.Value;
            else if (columns[i].Read(changes) is { } value and not DataTable { Rows.Count: 0 })
                row[i] = value;
        }
    }

    private static List<TableColumn> Declared(RowContainer container, ElementType type, int nesting)
    {
        HashSet<int> repeating = type.Model?.RepeatingSymbols() ?? [];
        List<TableColumn> columns =
            [.. type.Attributes.Select(use => Attribute(use.Type?.ColumnName ?? use.Name.Local, use.Name, use.Rule))];
        foreach (ChildKind kind in type.Children.Where(kind => kind.Type is not null))
        {
            ElementType child = kind.Type!;
            RowContainer nested = container with { RowType = child };
            columns.Add(child.IsLeaf && !repeating.Contains(kind.Slot)
                ? Leaf(child)
                : new(child.ColumnName, child.Name, typeof(DataTable), row => From(nested, row, nesting + 1)));
        }

        if (type.Content == ContentKind.TextOnly || type.IsLeaf)
            columns.Add(new("Value", "", Codec(type.Rule).ValueType, row => ValueOf(NodeText.Own(row), type.Rule, () => row)));
        return columns;
    }

    // Without a schema, as SharePoint sends rows, every attribute that occurs is a column of text.
    private static List<TableColumn> Undeclared(List<StoredRow> rows) =>
    [
        .. rows.SelectMany(row => new[] { row.Element, row.Changes }).OfType<DomElement>()
            .SelectMany(row => Enumerable.Range(0, row.AttributeCount).Select(row.AttributeNameAt))
            .Where(name => name.Namespace.Length == 0).DistinctBy(name => name.Local)
            .Select(name => Attribute(System.Xml.XmlConvert.DecodeName(name.Local), name, ValueRule.Untyped)),
    ];

    private static TableColumn Attribute(string name, XmlName stored, ValueRule rule) => new(name,
        stored.Local, Codec(rule).ValueType, row =>
    {
        int index = row.IndexOfAttribute(stored.Namespace, stored.Local);
        return index < 0 ? null : ValueOf(row.AttributeValueAt(index), rule, () => row.AttributeAt(index));
    });

    private static TableColumn Leaf(ElementType leaf) => new(leaf.Name, leaf.Name, Codec(leaf.Rule).ValueType, row =>
    {
        DomElement? cell = RowContainer.ElementsIn(row).FirstOrDefault(child => child.Type == leaf);
        return cell is null ? null : ValueOf(NodeText.Own(cell), leaf.Rule, () => cell);
    });

    private static ValueCodec Codec(ValueRule rule) =>
        ValueCodec.For(rule.Kind is DataKind.TokenList or DataKind.IdRefs ? DataKind.Token : rule.Kind);

    private static object? ValueOf(string text, ValueRule rule, Func<DomNode> node)
    {
        ValueCodec codec = Codec(rule);
        if (codec.IsAbsent(text) && !codec.EmptyIsValue)
            return null;
        return codec.TryParseBoxed(text, out object? value)
            ? value
            : throw InvalidDocumentException.ForValue(node(), text, codec.Refusal(rule.Type, text));
    }

    private static string UniqueName(DataTable table, string name)
    {
        string unique = name;
        for (int number = 2; table.Columns.Contains(unique) && table.Columns[unique]!.ColumnName == unique; number++)
            unique = $"{name}{number}";
        return unique;
    }

    private sealed record TableColumn(string Name, string StoredAs, Type Type, Func<DomElement, object?> Read);
}
