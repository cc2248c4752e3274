using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Typed;

/// <summary>
/// Follows IDs forwards and backwards. In a subtree outside its document's tree, such as a removed element or a clone,
/// an ID means the subtree's own element first and the document's after that.
/// </summary>
internal static class References
{
    /// <summary>The element that an ID means at <paramref name="from"/>, or null.</summary>
    public static DomElement? Find(DomElement from, ReadOnlySpan<char> id)
    {
        IdentityIndex index = from.Document.Identities;
        DomNode top = from.Top;
        return top is DomDocument ? index.Find(id) : index.FindIn(top, id) ?? index.Find(id);
    }

    /// <summary>The first element with an ID in the same tree as another, or null.</summary>
    public static DomElement? FindBeside(DomElement element, ReadOnlySpan<char> id) =>
        element.Document.Identities.FindIn(element.Top, id);

    public static string? IdOf(DomElement element) => IdsOf(element).FirstOrDefault();

    public static IEnumerable<string> IdsOf(DomElement element) => IdentityValue.IdsOf(element);

    /// <summary>
    /// The IDs of a target that mean no other element at <paramref name="from"/>. A removed target still has its own.
    /// </summary>
    public static IEnumerable<string> IdsFor(DomElement from, DomElement target) =>
        IdsOf(target).Where(id => (Find(from, id) ?? target) == target);

    /// <summary>
    /// The elements that refer to one. A reference in a leaf counts as its parent's, which has it as a property.
    /// </summary>
    public static IReadOnlyList<DomElement> To(DomElement target) => To(target, AnyReference.Instance);

    /// <summary>The elements of a target's own tree whose references to it a filter picks, in document order.</summary>
    public static IReadOnlyList<DomElement> To(DomElement target, IReferrerFilter filter)
    {
        TreeIdentities tree = target.Document.Identities.Of(target.Top);
        IReadOnlyList<DomElement> sources = [];
        foreach (string id in IdsOf(target))
        {
            if (tree.Find(id) != target || tree.ReferrersOf(id)?.Select(filter) is not { Count: > 0 } more)
                continue;

            // Nearly every element has only one ID.
            sources = sources.Count == 0 ? more : new ElementBag(sources.Concat(more));
        }

        return sources;
    }

    /// <summary>Rewrites the references that led to an element's old ID, and leaves the rest of each list alone.</summary>
    public static void Rename(DomElement target, string oldId, string newId)
    {
        IdentityIndex index = target.Document.Identities;
        DomNode top = target.Top;
        Rename(index.Of(top), oldId, newId);
        if (top is not DomDocument)
            return;

        foreach (TreeIdentities detached in index.TakeDetachedReferringTo(oldId))
        {
            // Where the new ID means the subtree's own element, a reference had better dangle than change its target.
            if (detached.Find(newId) is null)
                Rename(detached, oldId, newId);
        }
    }

    private static void Rename(TreeIdentities tree, string oldId, string newId)
    {
        foreach ((DomElement element, XmlName? attribute) in tree.ReferrersOf(oldId)?.ToArray() ?? [])
        {
            DomNode holder = attribute is null ? element : element.AttributeAt(element.IndexOfAttribute(attribute.Qualified));
            if (holder.InlineTokens is null && holder.InlineText == oldId)
            {
                ValueEditor.SetText(holder, newId);
            }
            else if (!TokenEditor.TryEdit(holder, tokens => tokens.Rename(oldId, newId)))
            {
                TokenList copy = TokenEditor.CopyOf(holder);
                copy.Rename(oldId, newId);
                ValueEditor.SetText(holder, copy.Text.Value);
            }
        }
    }

    private sealed class AnyReference : IReferrerFilter
    {
        public static AnyReference Instance { get; } = new();

        public DomElement SourceOf(Referrer referrer) =>
            referrer.Element is { Type.IsLeaf: true, Parent: DomElement parent } ? parent : referrer.Element;
    }
}
