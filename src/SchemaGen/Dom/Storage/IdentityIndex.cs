using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>
/// Finds elements by ID, and the references to an ID. Each table is built when it is first needed
/// (loading hands over its IDs) and from then on follows every edit.
/// </summary>
internal sealed class IdentityIndex(DomDocument document)
{
    private IdTable? _ids;
    private SpanMap<ReferrerList>? _referrers;
    private bool _hasDuplicates;

    private bool IsIdle => _ids is null && _referrers is null;

    public void Seed(IdTable? ids, bool hasDuplicates) => (_ids, _hasDuplicates) = (ids, hasDuplicates);

    public void Invalidate() => (_ids, _referrers, document.Edits) = (null, null, null);

    /// <summary>The first element in the tree with an ID, or null.</summary>
    public DomElement? Find(ReadOnlySpan<char> id) => (DomElement?)(_ids ?? BuildIds()).Find(id);

    /// <inheritdoc cref="IdTable.FindAll"/>
    public void FindAll(string list, List<IdMatch> matches) => (_ids ?? BuildIds()).FindAll(list, matches);

    /// <summary>What refers to an ID; null if nothing does.</summary>
    public ReferrerList? ReferrersOf(string id) => (_referrers ?? BuildReferrers()).GetValueOrDefault(id);

    /// <summary>
    /// An element's IDs and references: each one's kind, its attribute (null for the element's text) and its value.
    /// </summary>
    public static IEnumerable<(DataKind Kind, XmlName? Attribute, string Value)> ValuesOf(DomElement element)
    {
        for (int i = 0; i < element.AttributeCount; i++)
        {
            if (element.AttributeKindAt(i) is >= DataKind.Id and var kind)
                yield return (kind, element.AttributeNameAt(i), element.AttributeValueAt(i));
        }

        if (element.Type is { Rule: { IsIdentity: true } rule })
            yield return (rule.Kind, null, NodeText.Own(element));
    }

    /// <summary>Indexes the value of an attribute, or the text of an element.</summary>
    public void Add(DomNode holder) => Update(holder, isAdded: true);

    public void Remove(DomNode holder) => Update(holder, isAdded: false);

    /// <summary>Indexes one more token of an IDREFS attribute.</summary>
    public void AddReference(DomAttr attribute, string id)
    {
        if (attribute.Owner is { IsAttached: true } owner)
            Update(owner, DataKind.IdRefs, attribute.AttributeName, id, isAdded: true);
    }

    public void AddSubtree(DomNode root) => UpdateSubtree(root, isAdded: true);

    public void RemoveSubtree(DomNode root) => UpdateSubtree(root, isAdded: false);

    private void Update(DomNode holder, bool isAdded)
    {
        if (IsIdle)
            return;
        if (holder is DomAttr { Owner: { } owner, Kind: >= DataKind.Id } attribute && owner.IsAttached)
            Update(owner, attribute.Kind, attribute.AttributeName, attribute.Value, isAdded);
        else if (holder is DomElement { Type.Rule: { IsIdentity: true } rule } element && element.IsAttached)
            Update(element, rule.Kind, null, NodeText.Own(element), isAdded);
    }

    private void UpdateSubtree(DomNode root, bool isAdded)
    {
        if (IsIdle || root is DomCharacterData || !root.IsAttached)
            return;

        foreach (DomElement element in FoldedWalk.BuiltElements(root))
        {
            foreach ((DataKind kind, XmlName? attribute, string value) in ValuesOf(element))
                Update(element, kind, attribute, value, isAdded);
        }
    }

    private void Update(DomElement element, DataKind kind, XmlName? attribute, string value, bool isAdded)
    {
        if (kind == DataKind.Id && _ids is not null && XmlChars.Trim(value) is { Length: > 0 } id)
        {
            if (!isAdded)
                document.Edits?.LostIds.Add((id, element.Name));

            // Which of two elements with one ID comes first takes a fresh look at the tree.
            if (isAdded ? !_ids.TryAdd(id, element) : _hasDuplicates || !_ids.Remove(id))
                (_ids, document.Edits) = (null, null);
        }
        else if (kind != DataKind.Id && _referrers is not null)
        {
            foreach (ReadOnlySpan<char> target in new BlankSeparated(value))
            {
                if (isAdded)
                    ListFor(_referrers, target).Add(new(element, attribute), isInOrder: false);
                else if (_referrers.TryFind(target, out ReferrerList? list))
                    list.Remove(new(element, attribute));
            }
        }
    }

    private IdTable BuildIds()
    {
        IdTable ids = new();
        bool hasDuplicates = false;
        foreach (DomElement element in FoldedWalk.BuiltElements(document))
        {
            foreach ((DataKind kind, _, string value) in ValuesOf(element))
                hasDuplicates |= kind == DataKind.Id && XmlChars.Trim(value) is { Length: > 0 } id && !ids.TryAdd(id, element);
        }

        _hasDuplicates = hasDuplicates;
        Volatile.Write(ref _ids, ids);
        return ids;
    }

    private SpanMap<ReferrerList> BuildReferrers()
    {
        SpanMap<ReferrerList> referrers = [];
        foreach (DomElement element in FoldedWalk.BuiltElements(document))
        {
            foreach ((DataKind kind, XmlName? attribute, string value) in ValuesOf(element))
            {
                foreach (ReadOnlySpan<char> target in new BlankSeparated(kind == DataKind.Id ? "" : value))
                    ListFor(referrers, target).Add(new(element, attribute), isInOrder: true);
            }
        }

        Volatile.Write(ref _referrers, referrers);
        return referrers;
    }

    private static ReferrerList ListFor(SpanMap<ReferrerList> referrers, ReadOnlySpan<char> id) =>
        referrers.TryFind(id, out ReferrerList? list) ? list : referrers[id.ToString()] = new();
}
