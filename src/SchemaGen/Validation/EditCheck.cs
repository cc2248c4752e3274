using System.Diagnostics;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Validation;

/// <summary>Shows from its <see cref="EditLog"/> that a document would still load, which spares reading its text.</summary>
internal static class EditCheck
{
    /// <summary>False if it is invalid, and also if only a whole pass can tell.</summary>
    public static bool IsStillValid(DomDocument document)
    {
        // An application's checks may change their minds.
        if (document.EditLog.Edits is not { } edits || document.Options.ApplicationCheck is not null)
            return false;
        if (!PlainMarkup.IsPlainOutside(document))
            return false;
        if (edits.Count == 0)
            return true;

        // XSD has IDs of its own, which the index does not tell from XDR's.
        if (document.Xsd is not null || !AreSound(edits, document))
            return false;

        Debug.Assert(document.DocumentElement is not null, "A change to the children of the document did not abandon the log.");
        document.EditLog.Restart();
        return true;
    }

    private static bool AreSound(LoggedEdits edits, DomDocument document)
    {
        foreach ((string id, XmlName former) in edits.LostIds)
        {
            if (OwnerOf(id, document)?.Name.Is(former.Namespace, former.Local) != true)
                return false;
        }

        var references = new ReferenceChecker(keepsOnlyUnresolved: false) { Elsewhere = id => OwnerOf(id, document) };
        IEnumerable<(DomElement Root, bool IsDeep)> parts = edits.Changed.Union(edits.Inserted)
            .Where(element => IsOutermost(element, edits, document))
            .Select(element => (element, edits.Inserted.Contains(element)));
        if (!parts.All(part => PlainMarkup.IsPlain(part.Root, part.IsDeep))
            || !XdrTreeValidator.AreValid(document, parts, references))
        {
            return false;
        }

        // From here on the index must know these IDs: it is what notices a duplicate or a loss.
        for (int number = 1; number <= references.Ids?.Count; number++)
        {
            if (document.Identities.Find(references.Ids.IdOf(number)) != references.Ids.OwnerOf(number))
                return false;
        }

        return true;
    }

    // Whether an element is in the tree, and not inside a subtree that is checked whole.
    private static bool IsOutermost(DomElement element, LoggedEdits edits, DomDocument document)
    {
        DomNode? above = element.Parent;
        while (above is DomElement ancestor && !edits.Inserted.Contains(ancestor))
            above = above.Parent;
        return above == document;
    }

    // An ID that only SetIdAttribute made is none to the schema.
    private static DomElement? OwnerOf(string id, DomDocument document) =>
        document.Identities.Find(id) is { } owner
            && (owner.BareValues is not null
                || !Enumerable.Range(0, owner.AttributeCount).Any(index => owner.AttributeAt(index).IsChosenAsId))
            ? owner
            : null;
}
