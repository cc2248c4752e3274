using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SchemaGen.Dom;

/// <summary>Arrays of children for the few parents that have many and are indexed. They follow insertions and removals.</summary>
internal sealed class ChildIndexes
{
    private readonly ConditionalWeakTable<DomNode, ConcurrentDictionary<ChildFilter, List<DomNode>>> _parents = [];

    public List<DomNode> Of(DomNode parent, ChildFilter filter) =>
        _parents.GetValue(parent, _ => new(concurrencyLevel: 1, capacity: 3)).GetOrAdd(filter, Collect, parent);

    /// <summary>Call when a child is renamed, or the children change in any way but insertion and removal.</summary>
    public void Forget(DomNode parent) => _parents.Remove(parent);

    public void Inserted(DomNode child)
    {
        if (!_parents.TryGetValue(child.Parent!, out var lists))
            return;

        foreach ((ChildFilter filter, List<DomNode> list) in lists)
        {
            if (filter.Matches(child))
                list.Insert(PlaceOf(child, filter, list), child);
        }
    }

    public void Removing(DomNode child)
    {
        if (!_parents.TryGetValue(child.Parent!, out var lists))
            return;

        foreach ((ChildFilter filter, List<DomNode> list) in lists)
        {
            if (filter.Matches(child))
                list.RemoveAt(IndexIn(list, child));
        }
    }

    // Looks both ways at once, so that a child put next to its kind is placed without a walk.
    private static int PlaceOf(DomNode child, ChildFilter filter, List<DomNode> list)
    {
        for (DomNode? before = child.PreviousSibling, after = child.Next; ; before = before.PreviousSibling, after = after.Next)
        {
            if (after is null || before is null)
                return after is null ? list.Count : 0;
            if (filter.Matches(before))
                return IndexIn(list, before) + 1;
            if (filter.Matches(after))
                return IndexIn(list, after);
        }
    }

    // Edits cluster at the two ends.
    private static int IndexIn(List<DomNode> list, DomNode child)
    {
        int front = 0, back = list.Count - 1;
        while (list[front] != child && list[back] != child)
            (front, back) = (front + 1, back - 1);
        return list[front] == child ? front : back;
    }

    private static List<DomNode> Collect(ChildFilter filter, DomNode parent)
    {
        List<DomNode> list = [];
        for (DomNode? child = filter.From(parent.FirstChild); child is not null; child = filter.From(child.Next))
            list.Add(child);
        return list;
    }
}
