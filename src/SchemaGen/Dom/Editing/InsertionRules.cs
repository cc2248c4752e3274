using System.Diagnostics.CodeAnalysis;

namespace SchemaGen.Dom;

/// <summary>Decides whether a change to a node's children is allowed, before any of it is made.</summary>
internal static class InsertionRules
{
    /// <summary>Checks putting <paramref name="child"/> before <paramref name="place"/>, or in its place.</summary>
    public static void Check(DomNode parent, DomNode child, DomNode? place, bool isReplacing)
    {
        parent.RequireWritable();
        child.Parent?.RequireWritable();
        if (child is not DomDocument)
            RequireSameDocument(parent, child);

        if (child is DomDocumentFragment)
        {
            for (DomNode? part = child.FirstChild; part is not null; part = part.Next)
                CheckKind(parent, part);
        }
        else
        {
            CheckKind(parent, child);
        }

        for (DomNode? above = parent; above is not null; above = child.HasChildNodes() ? above.Parent : null)
        {
            if (above == child)
                throw Misplaced($"'{child.NodeName}' cannot be put inside itself.");
        }

        if (place is not null && (isReplacing || place.Parent != parent))
            CheckRemoval(parent, place);
        if (parent is DomDocument document)
            CheckTopLevel(document, child, place, isReplacing);
    }

    public static void CheckRemoval(DomNode parent, [NotNull] DomNode? child)
    {
        if (parent is not DomDocumentType)
            parent.RequireWritable();
        if (child?.Parent != parent)
            throw new DomException(DomErrorCode.NotFound, $"'{child?.NodeName}' is not a child of '{parent.NodeName}'.");
        if (child is DomDocumentType && !parent.IsW3C)
            throw new DomException(DomErrorCode.NotSupported, "The DOCTYPE cannot be removed in the MSXML dialect.");
    }

    public static void RequireSameDocument(DomNode parent, DomNode node)
    {
        if (node.Document != parent.Document && !node.Document.IsPlaceholder
            && (parent.IsW3C || node is DomDocumentType { Parent: not null }))
        {
            throw new DomException(DomErrorCode.WrongDocument,
                $"'{node.NodeName}' belongs to another document. Use ImportNode, AdoptNode or, for a DOCTYPE, CloneNode.");
        }
    }

    private static void CheckKind(DomNode parent, DomNode child)
    {
        bool fits = parent switch
        {
            DomElement or DomDocumentFragment =>
                child is DomElement or DomCharacterData or DomEntityReference or DomProcessingInstruction { IsDeclaration: false },
            DomDocument => child is DomElement or DomComment or DomProcessingInstruction or DomDocumentType,
            DomAttr => child.NodeType is DomNodeType.Text or DomNodeType.EntityReference,
            _ => false,
        };
        if (!fits)
            throw Misplaced($"A node of type {parent.NodeTypeString} cannot hold the {child.NodeTypeString} '{child.NodeName}'.");
    }

    // Judges the children that the document would have.
    private static void CheckTopLevel(DomDocument document, DomNode child, DomNode? place, bool isReplacing)
    {
        if (child == place || (child is DomComment or DomProcessingInstruction { IsDeclaration: false }
            && place is not DomProcessingInstruction { IsDeclaration: true }))
        {
            return;
        }

        List<DomNode> children = [.. document.ChildNodes.Where(node => node != child)];
        children.InsertRange(
            place is null ? children.Count : children.IndexOf(place), child is DomDocumentFragment ? child.ChildNodes : [child]);
        if (isReplacing)
            children.Remove(place!);

        if (children.Count(node => node is DomElement) > 1)
            throw Misplaced("A document has one root element.");
        if (children.Count(node => node is DomDocumentType) > 1)
            throw Misplaced("A document has one DOCTYPE at most.");
        if (children.SkipWhile(node => node is not DomElement).Any(node => node is DomDocumentType))
            throw Misplaced("The DOCTYPE must come before the root element.");
        if (children.Skip(1).Any(node => node is DomProcessingInstruction { IsDeclaration: true }))
            throw Misplaced("The XML declaration must be the document's first child.");
    }

    private static DomException Misplaced(string message) => new(DomErrorCode.HierarchyRequest, message);
}
