using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>
/// A document's IDs and references: those of its tree, and those of each subtree that it owns outside the tree.
/// Every edit reports here, and is passed on to the <see cref="TreeIdentities"/> of the tree where it happened.
/// </summary>
internal sealed class IdentityIndex(DomDocument document)
{
    private const int MostSearchedWithoutIndex = 8;

    private DetachedTrees? _detached;
    private bool _isRenaming;

    /// <summary>The tables of the document's own tree.</summary>
    public TreeIdentities Attached { get; private set; } = new(document, null);

    /// <summary>False while no value was ever a <see cref="TokenList"/>, which spares looking for one.</summary>
    public bool HasTokenLists { get; set; }

    private DetachedTrees Detached => _detached ?? LazyInitializer.EnsureInitialized(ref _detached, () => new());

    /// <summary>Takes over the IDs that loading found, unless some have several owners, which its table does not tell.</summary>
    public void Seed(IdTable? ids, bool hasDuplicates) => Attached.Seed(hasDuplicates ? null : ids);

    /// <summary>Call before the types of the elements in the tree change.</summary>
    public void Invalidate()
    {
        Attached = new(document, null);
        document.EditLog.Abandon();
    }

    /// <summary>The first element in the document's tree with an ID, or null.</summary>
    public DomElement? Find(ReadOnlySpan<char> id) => Attached.Find(id);

    /// <summary>The first element with an ID in the tree of <paramref name="top"/>, or null.</summary>
    public DomElement? FindIn(DomNode top, ReadOnlySpan<char> id)
    {
        if (Known(top) is { } known)
            return known.Find(id);

        int searched = 0;
        foreach (DomElement element in FoldedWalk.BuiltElements(top))
        {
            if (++searched > MostSearchedWithoutIndex)
                return Of(top).Find(id);
            foreach (string own in IdentityValue.IdsOf(element))
            {
                if (id.SequenceEqual(own))
                    return element;
            }
        }

        return null;
    }

    /// <summary>The tables of the document, or of a node that has no parent.</summary>
    public TreeIdentities Of(DomNode top) => top is DomDocument ? Attached : Detached.Of(top);

    /// <inheritdoc cref="DetachedTrees.TakeReferringTo"/>
    public List<TreeIdentities> TakeDetachedReferringTo(string id) => _detached?.TakeReferringTo(id) ?? [];

    /// <summary>Notes a new subtree outside the tree, whose references are to follow the document's IDs.</summary>
    public void Watch(DomNode top)
    {
        if (top is DomElement { Type: not null } or DomDocumentFragment)
            Detached.Watch(top);
    }

    /// <summary>Call before an element goes to another document.</summary>
    public void Leaving(DomElement element)
    {
        if (element.Parent is not DomElement)
            _detached?.Forget(element.Top);
    }

    /// <summary>Indexes the value of an attribute, or the text of an element.</summary>
    public void Add(DomNode holder) => Update(holder, isAdded: true);

    public void Remove(DomNode holder) => Update(holder, isAdded: false);

    /// <summary>Indexes or forgets one token of a value that holds references.</summary>
    public void UpdateReference(DomNode holder, string id, bool isAdded)
    {
        if (IdentityValue.In(holder) is { } value)
            Known(holder.Top)?.UpdateReference(value.Referrer, id, isAdded);
    }

    /// <summary>Call when a node has got a parent.</summary>
    public void AddSubtree(DomNode root)
    {
        if (root is DomCharacterData)
            return;

        _detached?.Forget(root);
        if (IsOfNoInterest(root))
            return;

        DomNode top = root.Top;
        if (Known(top) is { } known)
            known.UpdateSubtree(root, isAdded: true);
        else
            Watch(top);
    }

    /// <summary>Call before a node loses its parent.</summary>
    public void RemoveSubtree(DomNode root)
    {
        if (root is DomCharacterData || IsOfNoInterest(root))
            return;

        bool mayRefer = Known(root.Top)?.UpdateSubtree(root, isAdded: false) ?? true;
        if (mayRefer)
            Watch(root);
    }

    /// <summary>Follows an element through a change of name, which may give it other IDs and references.</summary>
    public void Renaming(DomElement element, Action rename)
    {
        TreeIdentities? tables = Known(element.Top);
        UpdateNamed(tables, element, isAdded: false);

        // The defaults that come with the name are indexed below, with the rest.
        _isRenaming = true;
        try
        {
            rename();
        }
        finally
        {
            _isRenaming = false;
        }

        UpdateNamed(tables, element, isAdded: true);
        document.EditLog.Abandon();
    }

    // In XSD an element's name decides the types of all below it. In XDR, a reference in a leaf counts as its parent's.
    private void UpdateNamed(TreeIdentities? tables, DomElement element, bool isAdded)
    {
        if (document.Xsd is not null)
            tables?.UpdateSubtree(element, isAdded);
        else
            tables?.UpdateWithLeaves(element, isAdded);
    }

    private void Update(DomNode holder, bool isAdded)
    {
        if (_isRenaming || IsOfNoInterest((holder as DomAttr)?.Owner ?? holder) || IdentityValue.In(holder) is not { } value)
            return;

        DomNode top = holder.Top;
        if (Known(top) is { } known)
            known.Update(value, isAdded);
        else if (isAdded && value.Kind != DataKind.Id)
            Watch(top);
    }

    // Spares the walk to the top, which in a deep document costs more than the edit.
    private bool IsOfNoInterest(DomNode root) =>
        Attached.IsIdle && _detached is null && root is not DomElement { Type: not null };

    private TreeIdentities? Known(DomNode top) => top is DomDocument ? Attached : _detached?.Known(top);
}
