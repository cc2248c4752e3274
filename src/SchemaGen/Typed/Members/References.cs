using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Follows IDs forwards and backwards.</summary>
internal static class References
{
    /// <summary>
    /// The element with an ID in the document of <paramref name="from"/> or, if that is outside the tree, around it.
    /// </summary>
    public static DomElement? Find(DomElement from, ReadOnlySpan<char> id) =>
        from.Document.Identities.Find(id) ?? FindInDetached(from.Top, id.ToString());

    public static string? IdOf(DomElement element) => IdsOf(element).FirstOrDefault();

    public static IEnumerable<string> IdsOf(DomElement element) =>
        IdentityIndex.ValuesOf(element).Where(value => value.Kind == DataKind.Id)
            .Select(value => XmlChars.Trim(value.Value)).Where(id => id.Length > 0);

    /// <summary>
    /// The elements that refer to one. A reference in a leaf counts as its parent's, which has it as a property.
    /// </summary>
    public static IEnumerable<DomElement> To(DomElement target) => ListsOf(target)
        .SelectMany(list => list.InDocumentOrder)
        .Select(referrer => referrer.Element is { Type.IsLeaf: true, Parent: DomElement parent } ? parent : referrer.Element)
        .Distinct();

    /// <summary>The references to each of an element's IDs, of which there is nearly always one.</summary>
    public static IEnumerable<ReferrerList> ListsOf(DomElement target)
    {
        IdentityIndex index = target.Document.Identities;
        return IdsOf(target).Where(id => index.Find(id) == target).Select(index.ReferrersOf).OfType<ReferrerList>();
    }

    /// <summary>Rewrites every reference to an ID, leaving the rest of each list as it is written.</summary>
    public static void Rename(DomDocument document, string oldId, string newId)
    {
        foreach ((DomElement element, XmlName? attribute) in document.Identities.ReferrersOf(oldId)?.InAnyOrder.Reverse().ToList()
            ?? [])
        {
            DomNode holder = attribute is null ? element : element.AttributeAt(element.IndexOfAttribute(attribute.Qualified));
            string text = NodeText.Own(holder);
            var renamed = new System.Text.StringBuilder();
            int copied = 0;
            for (var tokens = new BlankSeparated(text); tokens.MoveNext();)
            {
                if (!tokens.Current.SequenceEqual(oldId))
                    continue;
                renamed.Append(text, copied, tokens.Offset - copied).Append(newId);
                copied = tokens.Offset + oldId.Length;
            }

            ValueEditor.SetText(holder, renamed.Append(text, copied, text.Length - copied).ToString());
        }
    }

    private static DomElement? FindInDetached(DomNode top, string id) =>
        top is DomDocument ? null : top.ElementsInSubtree().FirstOrDefault(element => IdsOf(element).Contains(id));
}
