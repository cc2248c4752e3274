using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Values;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Finds the nulls that ADO would refuse, in the rows of a recordset that were added or edited.</summary>
internal static class MissingValues
{
    public static List<ParseError> ErrorsIn(DomDocument document, XdrSchema schema)
    {
        List<ParseError> errors = [];
        if (!schema.IsRowset)
            return errors;

        Dictionary<ElementType, List<AttributeUse>> needed = [];
        foreach (DomElement row in document.ElementsInSubtree())
        {
            if (!row.Shape.IsEditedRow || row.Type is not { } type || row.Parent is not DomElement parent
                || PendingUpdate.HoldsChanges(row))
            {
                continue;
            }

            if (!needed.TryGetValue(type, out List<AttributeUse>? columns))
            {
                columns = [.. type.Attributes.Where(use => use.Type is not null && AdoValues.NeedsValue(use.Type))];
                needed[type] = columns;
            }

            bool isInsert = parent.Name.Is(XdrNamespaces.Rowset, "insert");
            foreach (AttributeUse column in columns)
            {
                if (HasValue(row, column) || (isInsert && AdoValues.IsSetByDatabase(column.Type!)))
                    continue;

                errors.AddRange(InvalidDocumentException.At(row, Catalogue.MissingAttribute,
                    $"'{row.TagName}' has no value for the column '{column.Type!.ColumnName}', which may not be null "
                        + "(rs:maybenull). ADO could not open the file.",
                    MsxmlCode.RequiredAttribute).Errors);
                if (errors.Count >= document.Options.MaxErrors)
                    return errors;
            }
        }

        return errors;
    }

    private static bool HasValue(DomElement row, AttributeUse column)
    {
        ValueCodec codec = ValueCodec.For(column.Rule.Kind);
        return row.AttributeValueInSlot(column) is { } text && (codec.EmptyIsValue || !codec.IsAbsent(text));
    }
}
