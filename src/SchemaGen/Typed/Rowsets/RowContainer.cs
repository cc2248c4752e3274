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

    public bool IsRow(DomNode node) =>
        node is DomElement element && (RowType is null ? element.Name.Local == "row" : element.Type == RowType);

    /// <summary>Every row in document order, those with pending changes too.</summary>
    public IEnumerable<StoredRow> Rows() => RowsIn(Element);

    public IEnumerable<StoredRow> RowsIn(DomElement parent)
    {
        foreach (DomElement child in ElementsIn(parent))
        {
            if (IsRow(child))
            {
                yield return new(child, DataRowState.Unchanged);
            }
            else if (child.Name.Is(XdrNamespaces.Rowset, "update"))
            {
                yield return Update(child);
            }
            else if (child.Name is { Namespace: XdrNamespaces.Rowset, Local: "insert" or "delete" })
            {
                foreach (DomElement row in ElementsIn(child).Where(IsRow))
                    yield return new(row, child.Name.Local == "insert" ? DataRowState.Added : DataRowState.Deleted);
            }
        }
    }

    public static IEnumerable<DomElement> ElementsIn(DomElement parent)
    {
        for (var cursor = new ChildCursor(parent, ChildFilter.Elements); cursor.Next() is DomElement child;)
            yield return child;
    }

    private StoredRow Update(DomElement update)
    {
        DomElement? original = ElementsIn(update).Where(child => child.Name.Is(XdrNamespaces.Rowset, "original"))
            .SelectMany(ElementsIn).FirstOrDefault(IsRow);
        return original is not null && ElementsIn(update).FirstOrDefault(IsRow) is { } changes
            ? new(original, DataRowState.Modified, changes)
            : throw InvalidDocumentException.At(
                update,
                Catalogue.IncompleteContent,
                $"'{update.TagName}' must hold the row as it was, in rs:original, and then a row with the changes.");
    }
}
