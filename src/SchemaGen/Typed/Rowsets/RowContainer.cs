using System.Data;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>A row and its pending change. For an update, <see cref="Element"/> is the original.</summary>
internal readonly record struct StoredRow(DomElement Element, DataRowState State, DomElement? Changes = null);

/// <summary>The element that holds a document's rows: <c>rs:data</c>, or whatever is around the rows of <c>XMLDATA</c>.</summary>
/// <param name="Element">The element.</param>
/// <param name="RowType">The rows' type; null for a recordset that came without its schema.</param>
/// <param name="RowNamespace">The rows' namespace.</param>
internal sealed record RowContainer(DomElement Element, ElementType? RowType, string RowNamespace)
{
    /// <summary>What tells it from the document's other recordsets; see <see cref="RecordsetFinder"/>.</summary>
    public string Name { get; init; } = "row";

    /// <summary>Rows that stand in no <c>rs:data</c>, as in SharePoint's reply to an update.</summary>
    public List<DomElement>? ScatteredRows { get; init; }

    /// <summary>Finds the rows of a type, or with null those of the document's own schema.</summary>
    public static RowContainer? Of(DomDocument document, ElementType? rowType)
    {
        (string? uri, XdrSchema? schema) =
            document.SchemaSet.InlineSchemas.FirstOrDefault(inline => rowType is null || inline.Value == rowType.Schema);
        if (schema is null or { IsRowset: true } && rowType?.Schema is null or { IsRowset: true })
        {
            rowType ??= schema?.ElementTypes.FirstOrDefault();
            return document.ElementsInSubtree()
                .FirstOrDefault(element => element.Name.Is(XdrNamespaces.Rowset, "data")) is { } data
                ? new(data, rowType, uri ?? rowType?.Schema!.InlineNamespace ?? "")
                : null;
        }

        if (schema is null)
            return null;

        DomElement? first = document.ElementsInSubtree()
            .FirstOrDefault(element => element.Name.Namespace == uri && (rowType is null || element.Type == rowType));
        DomElement neighbour =
            first ?? document.ElementsInSubtree().First(element => XdrNamespaces.IsSchemaElement(element.Name));
        return new((DomElement)neighbour.Parent!, rowType ?? first?.Type ?? schema.ElementTypes.FirstOrDefault(), uri!);
    }

    public static InvalidDocumentException NotFound(DomNode root) => InvalidDocumentException.At(root, Catalogue.ColumnsDiffer,
        $"'{root.NodeName}' holds no rows of the expected kind: "
            + "it has neither an rs:data element nor an inline schema that declares them.");

    // ADO knows a row by its name, in whatever namespace.
    public bool IsRow(DomNode node) => node is DomElement element && (RowType is null or { Schema.IsRowset: true }
        ? element.Name.Local == "row" || element.Name.Local == RowType?.Name
        : element.Type == RowType);

    /// <summary>Every row in document order, those with pending changes too.</summary>
    public IEnumerable<StoredRow> Rows() =>
        ScatteredRows?.Select(row => new StoredRow(row, DataRowState.Unchanged)) ?? Sections().SelectMany(RowsIn);

    /// <summary><see cref="Element"/>, and the other <c>rs:data</c> elements of its recordset.</summary>
    public IEnumerable<DomElement> Sections()
    {
        if (!IsData(Element) || Element.Parent is not DomElement parent)
            return [Element];
        return ElementsIn(parent).SkipWhile(sibling => sibling != Element)
            .TakeWhile(sibling => !XdrNamespaces.IsSchemaElement(sibling.Name)).Where(IsData);
    }

    public IEnumerable<StoredRow> RowsIn(DomElement parent) => RowsIn(parent, IsRow);

    public static IEnumerable<StoredRow> RowsIn(DomElement parent, Func<DomElement, bool> isRow)
    {
        foreach (DomElement child in ElementsIn(parent))
        {
            if (isRow(child))
            {
                yield return new(child, DataRowState.Unchanged);
            }
            else if (child.Name.Is(XdrNamespaces.Rowset, "update"))
            {
                // Within a row, it may belong to another column of nested rows.
                if (parent.Type is null || RowWithin(child) is not { } changed || isRow(changed))
                    yield return Update(child, isRow);
            }
            else if (child.Name is { Namespace: XdrNamespaces.Rowset, Local: "insert" or "delete" })
            {
                foreach (DomElement row in ElementsIn(child).Where(isRow))
                    yield return new(row, child.Name.Local == "insert" ? DataRowState.Added : DataRowState.Deleted);
            }
        }
    }

    public static IEnumerable<DomElement> ElementsIn(DomElement parent)
    {
        for (var cursor = new ChildCursor(parent, ChildFilter.Elements); cursor.Next() is DomElement child;)
            yield return child;
    }

    /// <summary>The first row in a pending change, or any other element itself.</summary>
    public static DomElement? RowWithin(DomElement element) =>
        element.ElementsInSubtree().FirstOrDefault(inner => inner.Name.Namespace != XdrNamespaces.Rowset);

    private static bool IsData(DomElement element) => element.Name.Is(XdrNamespaces.Rowset, "data");

    public static StoredRow Update(DomElement update, Func<DomElement, bool> isRow)
    {
        DomElement? original = ElementsIn(update).Where(child => child.Name.Is(XdrNamespaces.Rowset, "original"))
            .SelectMany(ElementsIn).FirstOrDefault(isRow);
        return original is not null && ElementsIn(update).FirstOrDefault(isRow) is { } changes
            ? new(original, DataRowState.Modified, changes)
            : throw InvalidDocumentException.At(
                update,
                Catalogue.IncompleteContent,
                $"'{update.TagName}' must hold the row as it was, in rs:original, and then a row with the changes.");
    }
}
