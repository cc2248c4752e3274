using System.Runtime.CompilerServices;

namespace SchemaGen.Dom;

/// <summary>
/// The IDs and references of the subtrees that a document owns outside its tree: removed, cloned or not yet inserted.
/// It keeps none of them alive. Readers may use it at once, since cloning and following a reference are reading.
/// </summary>
internal sealed class DetachedTrees
{
    private const int FewestSwept = 1024;

    private readonly ConditionalWeakTable<DomNode, TreeIdentities> _indexed = [];
    private readonly Dictionary<string, List<WeakReference<TreeIdentities>>> _referring = [];
    private int _referringCount;
    private int _nextSweep = FewestSwept;

    // The tops whose references may not be in _referring yet. Most are inserted again before an ID changes.
    private ConditionalWeakTable<DomNode, object?> _watched = [];
    private bool _isWatching;

    public TreeIdentities? Known(DomNode top) => _indexed.TryGetValue(top, out TreeIdentities? tables) ? tables : null;

    public TreeIdentities Of(DomNode top)
    {
        if (Known(top) is { } known)
            return known;

        Watch(top);
        return _indexed.GetValue(top, node => new(node, Referred));
    }

    public void Watch(DomNode top)
    {
        _watched.TryAdd(top, null);
        _isWatching = true;
    }

    public void Forget(DomNode top)
    {
        _indexed.Remove(top);
        _watched.Remove(top);
    }

    /// <summary>
    /// The subtrees that refer to an ID and do not have it themselves. The caller must rewrite those references.
    /// </summary>
    public List<TreeIdentities> TakeReferringTo(string id)
    {
        IndexWatched();
        List<TreeIdentities> found = [];
        if (!_referring.Remove(id, out List<WeakReference<TreeIdentities>>? candidates))
            return found;

        _referringCount -= candidates.Count;
        foreach (TreeIdentities tables in candidates.Select(each => Current(each, id)).OfType<TreeIdentities>().Distinct())
        {
            if (tables.Find(id) is null)
                found.Add(tables);
            else
                Referred(tables, id);
        }

        return found;
    }

    private void IndexWatched()
    {
        if (!_isWatching)
            return;

        ConditionalWeakTable<DomNode, object?> watched = _watched;
        _watched = [];
        _isWatching = false;
        foreach ((DomNode top, _) in watched)
        {
            // A node that a loader or a copier linked in is no top any more.
            if (top.Parent is null)
                _indexed.GetValue(top, node => new(node, Referred)).IndexReferences();
        }
    }

    private TreeIdentities? Current(WeakReference<TreeIdentities> candidate, string id) =>
        IsInUse(candidate, out TreeIdentities? tables) && tables!.ReferrersOf(id) is not null ? tables : null;

    private bool IsInUse(WeakReference<TreeIdentities> candidate, out TreeIdentities? tables) =>
        candidate.TryGetTarget(out tables) && Known(tables.Top) == tables;

    private void Referred(TreeIdentities tables, string id)
    {
        lock (_referring)
        {
            if (++_referringCount > _nextSweep)
                Sweep();
            if (!_referring.TryGetValue(id, out List<WeakReference<TreeIdentities>>? list))
            {
                list = new(1);
                _referring.Add(id, list);
            }

            list.Add(new(tables));
        }
    }

    private void Sweep()
    {
        foreach ((string id, List<WeakReference<TreeIdentities>> list) in _referring)
        {
            _referringCount -= list.RemoveAll(candidate => !IsInUse(candidate, out _));
            if (list.Count == 0)
                _referring.Remove(id);
        }

        _nextSweep = Math.Max(FewestSwept, 2 * _referringCount);
    }
}
