using System.Runtime.CompilerServices;

namespace SchemaGen.Dom;

/// <summary>Lists of children for the few parents that have many and are indexed. They follow insertions and removals.</summary>
internal sealed class ChildIndexes
{
    private readonly ConditionalWeakTable<DomNode, ParentIndexes> _parents = [];

    public RankedList<DomNode> Of(DomNode parent, ChildFilter filter) =>
        _parents.GetValue(parent, _ => new()).Of(parent, filter);

    /// <summary>As <see cref="Of"/>, but null where that would have to collect the children.</summary>
    public RankedList<DomNode>? Known(DomNode parent, ChildFilter filter) =>
        _parents.TryGetValue(parent, out ParentIndexes? indexes) ? indexes.Find(filter) : null;

    /// <summary>Call when a child is renamed, or the children change in any way but insertion and removal.</summary>
    public void Forget(DomNode parent) => _parents.Remove(parent);

    public void Inserted(DomNode child)
    {
        foreach ((ChildFilter filter, RankedList<DomNode> list) in IndexesAround(child))
        {
            if (filter.Matches(child))
                list.Insert(PlaceOf(child, filter, list), child);
        }
    }

    public void Removing(DomNode child)
    {
        foreach ((ChildFilter filter, RankedList<DomNode> list) in IndexesAround(child))
        {
            if (filter.Matches(child))
                list.RemoveAt(list.IndexOf(child));
        }
    }

    // Looks both ways at once, so that a child put next to its kind is placed without a walk.
    private static int PlaceOf(DomNode child, ChildFilter filter, RankedList<DomNode> list)
    {
        DomNode? before = child.PreviousSibling;
        DomNode? after = child.Next;
        while (before is not null && after is not null && list.Count > 0)
        {
            if (filter.Matches(before))
                return list.IndexOf(before) + 1;
            if (filter.Matches(after))
                return list.IndexOf(after);
            before = before.PreviousSibling;
            after = after.Next;
        }

        return after is null ? list.Count : 0;
    }

    private FilteredChildren[] IndexesAround(DomNode child) =>
        _parents.TryGetValue(child.Parent!, out ParentIndexes? indexes) ? indexes.All : [];

    private readonly record struct FilteredChildren(ChildFilter Filter, RankedList<DomNode> List);

    private sealed class ParentIndexes
    {
        // Replaced whole, so that readers need no lock to look.
        private volatile FilteredChildren[] _all = [];

        public FilteredChildren[] All => _all;

        public RankedList<DomNode> Of(DomNode parent, ChildFilter filter) => Find(filter) ?? Collect(parent, filter);

        public RankedList<DomNode>? Find(ChildFilter filter)
        {
            foreach (FilteredChildren known in _all)
            {
                if (known.Filter == filter)
                    return known.List;
            }

            return null;
        }

        private RankedList<DomNode> Collect(DomNode parent, ChildFilter filter)
        {
            RankedList<DomNode> list = [];
            for (DomNode? child = filter.From(parent.FirstChild); child is not null; child = filter.From(child.Next))
                list.Add(child);
            lock (this)
            {
                if (Find(filter) is { } raced)
                    return raced;
                _all = [.. _all, new(filter, list)];
                return list;
            }
        }
    }
}
