using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>Decides whether elements may join a parent, before any of them is moved.</summary>
internal static class JoinRules
{
    /// <summary>Throws unless all the newcomers can become children, once some present ones have left.</summary>
    public static void Check(DomElement parent, ReadOnlySpan<DomElement> newcomers, List<DomElement> leaving)
    {
        Dictionary<string, DomElement>? arriving = newcomers.Length > 1 ? [] : null;
        foreach (DomElement child in newcomers)
        {
            if (IsWithin(parent, child))
                throw new ArgumentException($"This '{child.TagName}' cannot be put inside itself.");
            parent.RefuseIfCopy();
            child.RefuseIfCopy();
            if (child.Parent is { IsReadOnly: true } || parent.IsReadOnly)
                throw new ArgumentException($"This '{child.TagName}' cannot be moved, because one of its places is read-only.");
            Relocation.CheckCanMove(child, parent.Document);

            bool isInDocumentAlready = child.Document == parent.Document && child.IsAttached;
            if (parent.IsAttached && !isInDocumentAlready)
                CheckIds(parent.Document, child, leaving, arriving);
        }
    }

    private static void CheckIds(
        DomDocument document, DomElement child, List<DomElement> leaving, Dictionary<string, DomElement>? arriving)
    {
        foreach (DomElement element in IdentityValue.PossibleHoldersIn(child))
        {
            foreach (string id in References.IdsOf(element))
            {
                if (document.Identities.Find(id) is { } other && !leaving.Exists(gone => IsWithin(other, gone)))
                    throw Duplicate(element, $"a '{other.TagName}' there already has the ID '{id}'.");
                if (arriving?.TryAdd(id, element) == false && arriving[id] != element)
                    throw Duplicate(element, $"a '{arriving[id].TagName}' that comes with it has the ID '{id}' too.");
            }
        }
    }

    private static ArgumentException Duplicate(DomElement element, string reason) =>
        new($"The '{element.TagName}' cannot join the document: {reason}");

    private static bool IsWithin(DomNode? node, DomElement ancestor)
    {
        while (node is not null && node != ancestor)
            node = node.Parent;
        return node is not null;
    }
}
