using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>An <c>rs:update</c>: the row as it was, then a row with the columns that change.</summary>
internal static class PendingUpdate
{
    private const string ForceNull = "forcenull";

    public static bool HoldsChanges(DomElement row) =>
        row.Parent is DomElement parent && parent.Name.Is(XdrNamespaces.Rowset, "update");

    /// <summary>The stored names of the columns that become null. Any other that the changes lack stays as it was.</summary>
    public static List<string> ForcedNulls(DomElement changes) =>
        changes.IndexOfAttribute(XdrNamespaces.Rowset, ForceNull) is >= 0 and int index
            ? BlankSeparated.Split(changes.AttributeValueAt(index))
            : [];

    /// <summary>Takes a column out of <c>rs:forcenull</c>, which would override the value that it has been given.</summary>
    public static void Unforce(DomElement changes, string column)
    {
        List<string> forced = ForcedNulls(changes);
        if (forced.RemoveAll(name => name == column) == 0)
            return;

        DomAttr attribute = changes.AttributeAt(changes.IndexOfAttribute(XdrNamespaces.Rowset, ForceNull));
        if (forced.Count == 0)
            changes.DetachAttribute(attribute);
        else
            ValueEditor.SetText(attribute, string.Join(' ', forced));
    }

    /// <summary>A new row that shows the update applied. The document is only read.</summary>
    public static DomElement Apply(DomElement original, DomElement changes)
    {
        var row = (DomElement)original.CloneNode(deep: false);
        List<string> forced = ForcedNulls(changes);
        for (int i = 0; i < changes.AttributeCount; i++)
        {
            DomAttr change = changes.AttributeAt(i);
            if (!change.Specified || change.AttributeName.Namespace.Length > 0)
                continue;

            int place = Drop(row, StoredName(changes, i));
            var value = (DomAttr)change.CloneNode(deep: true);
            row.AttributeNodes.Insert(place, value);
            value.Attach(row);
        }

        foreach (string column in forced)
            Drop(row, column);

        // Nested rows are one column, and change as a whole.
        List<DomElement> nested = [.. RowContainer.ElementsIn(changes)];
        HashSet<string> replaced = [.. forced, .. nested.Select(ColumnOf)];
        foreach (DomElement child in RowContainer.ElementsIn(original).Where(child => !replaced.Contains(ColumnOf(child))))
            TreeEditor.Link(row, child.CloneNode(deep: true), null);
        foreach (DomElement child in nested)
            TreeEditor.Link(row, child.CloneNode(deep: true), null);
        return row;
    }

    /// <summary>As <see cref="Apply"/>, but the row refuses edits, which would never reach the document.</summary>
    public static DomElement View(DomElement original, DomElement changes)
    {
        DomElement row = Apply(original, changes);
        var holder = new DomDocumentFragment(row.Document)
        {
            ReadOnlyReason = "This row shows a pending update applied, and is a read-only copy. "
                + "Edit its Changes in PendingUpdates, or Clone it.",
        };
        TreeEditor.Link(holder, row, null);
        row.Document.HasReadOnlyCopies = true;
        return row;
    }

    private static string ColumnOf(DomElement child) => (RowContainer.RowWithin(child) ?? child).Name.Local;

    private static string StoredName(DomElement row, int index) =>
        (row.AttributeUseAt(index)?.Name ?? row.AttributeNameAt(index)).Qualified;

    // Returns the place that the column had, or else the end.
    private static int Drop(DomElement row, string column)
    {
        for (int i = 0; i < row.AttributeCount; i++)
        {
            if (StoredName(row, i) == column)
            {
                row.AttributeNodes.RemoveAt(i);
                return i;
            }
        }

        return row.AttributeCount;
    }
}
