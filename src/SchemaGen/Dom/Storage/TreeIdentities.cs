using System.Diagnostics;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>
/// Finds the elements of one tree by ID, and the references to an ID. Each table is built when it is first needed
/// (loading hands over its IDs) and from then on follows every edit.
/// </summary>
/// <param name="top">The document, or a node without a parent.</param>
/// <param name="referred">Told of each ID that the tree comes to refer to, once the references are indexed.</param>
internal sealed class TreeIdentities(DomNode top, Action<TreeIdentities, string>? referred)
{
    private IdTable? _ids;

    // All the owners of each ID that has had several. The table has the first.
    private Dictionary<string, ElementBag>? _shared;
    private SpanMap<ReferrerList>? _referrers;

    public DomNode Top => top;

    public bool IsIdle => _ids is null && _referrers is null;

    private IdTable Ids => _ids ?? BuildIds();

    private SpanMap<ReferrerList> Referrers => _referrers ?? BuildReferrers();

    public void Seed(IdTable? ids)
    {
        _ids = ids;
        _shared = null;
    }

    /// <summary>The first element with an ID, or null.</summary>
    public DomElement? Find(ReadOnlySpan<char> id)
    {
        var owner = (DomElement?)Ids.Find(id);
        Debug.Assert(owner is null || owner.Document == top.Document, "An element has left the document and kept its ID there.");
        return owner;
    }

    /// <inheritdoc cref="IdTable.FindAll"/>
    public void FindAll(string list, List<IdMatch> matches) => Ids.FindAll(list, matches);

    /// <summary>What refers to an ID; null if nothing does.</summary>
    public ReferrerList? ReferrersOf(string id) => Referrers.GetValueOrDefault(id);

    public void IndexReferences() => _ = Referrers;

    /// <summary>Indexes or forgets all the values in a subtree. Returns false if it saw that none is a reference.</summary>
    public bool UpdateSubtree(DomNode root, bool isAdded)
    {
        if (IsIdle)
            return true;

        bool refers = false;
        foreach (DomElement element in FoldedWalk.BuiltElements(root))
        {
            foreach (IdentityValue value in IdentityValue.AllOf(element))
            {
                refers |= value.Kind != DataKind.Id;
                Update(value, isAdded);
            }
        }

        return refers;
    }

    /// <summary>Indexes or forgets an element's values, and the references in its children's.</summary>
    public void UpdateWithLeaves(DomElement element, bool isAdded)
    {
        foreach (IdentityValue value in IdentityValue.AllOf(element))
            Update(value, isAdded);
        if (_referrers is null)
            return;

        for (DomNode? child = element.FirstBuiltChild; child is not null; child = child.Next)
        {
            foreach (IdentityValue value in child is DomElement leaf ? IdentityValue.AllOf(leaf) : [])
            {
                if (value.Kind != DataKind.Id)
                    Update(value, isAdded);
            }
        }
    }

    public void Update(IdentityValue value, bool isAdded)
    {
        if (value.Kind != DataKind.Id)
        {
            foreach (ReadOnlySpan<char> target in new BlankSeparated(_referrers is null ? "" : value.Text))
                UpdateReference(value.Referrer, target, isAdded);
        }
        else if (_ids is not null && XmlChars.Trim(value.Text) is { Length: > 0 } id)
        {
            if (isAdded)
                AddId(_ids, id, value.Element);
            else
                RemoveId(_ids, id, value.Element);
        }
    }

    public void UpdateReference(Referrer referrer, ReadOnlySpan<char> id, bool isAdded)
    {
        if (_referrers is null)
            return;

        if (isAdded)
        {
            ListFor(_referrers, id).Add(referrer);
        }
        else if (_referrers.TryFind(id, out ReferrerList? list))
        {
            list.Remove(referrer);
            if (list.IsEmpty)
                _referrers.Remove(id.ToString());
        }
    }

    private static ElementBag OwnersOf(string id, IdTable ids, ref Dictionary<string, ElementBag>? shared)
    {
        shared ??= [];
        if (!shared.TryGetValue(id, out ElementBag? owners))
        {
            owners = new([(DomElement)ids.Find(id)!]);
            shared.Add(id, owners);
        }

        return owners;
    }

    private void AddId(IdTable ids, string id, DomElement owner)
    {
        Debug.Assert(owner.Top == top, "An ID is indexed in a tree that its element is not in.");
        if (ids.TryAdd(id, owner))
            return;

        ElementBag owners = OwnersOf(id, ids, ref _shared);
        owners.Add(owner);
        ids.Replace(id, owners[0]);
        (top as DomDocument)?.EditLog.Abandon();
    }

    private void RemoveId(IdTable ids, string id, DomElement owner)
    {
        (top as DomDocument)?.EditLog.NoteLostId(id, owner.Name);
        if (_shared?.GetValueOrDefault(id) is { } owners)
        {
            owners.Remove(owner);
            if (owners.Count > 0)
            {
                ids.Replace(id, owners[0]);
                return;
            }

            _shared.Remove(id);
        }

        // With XSD an edit elsewhere can make an attribute an ID, and the table is then out of date.
        if (ids.Find(id) != owner || !ids.Remove(id))
        {
            Debug.Assert(top.Document.Xsd is not null, "An element had an ID that the table did not know as its own.");
            Seed(null);
            (top as DomDocument)?.EditLog.Abandon();
        }
    }

    private IdTable BuildIds()
    {
        IdTable ids = new();
        Dictionary<string, ElementBag>? shared = null;
        foreach (DomElement element in FoldedWalk.BuiltElements(top))
        {
            foreach (string id in IdentityValue.IdsOf(element))
            {
                if (!ids.TryAdd(id, element))
                    OwnersOf(id, ids, ref shared).Add(element);
            }
        }

        _shared = shared;
        Volatile.Write(ref _ids, ids);
        return ids;
    }

    private SpanMap<ReferrerList> BuildReferrers()
    {
        SpanMap<ReferrerList> referrers = [];
        foreach (DomElement element in FoldedWalk.BuiltElements(top))
        {
            foreach (IdentityValue value in IdentityValue.AllOf(element))
            {
                Referrer referrer = value.Referrer;
                foreach (ReadOnlySpan<char> target in new BlankSeparated(value.Kind == DataKind.Id ? "" : value.Text))
                    ListFor(referrers, target).AddInOrder(referrer);
            }
        }

        Volatile.Write(ref _referrers, referrers);
        return referrers;
    }

    private ReferrerList ListFor(SpanMap<ReferrerList> referrers, ReadOnlySpan<char> id)
    {
        if (referrers.TryFind(id, out ReferrerList? list))
            return list;

        string key = id.ToString();
        list = new();
        referrers.Add(key, list);
        referred?.Invoke(this, key);
        return list;
    }
}
