namespace SchemaGen.Dom;

/// <summary>Which elements below a node are wanted. Without a namespace, the name is the qualified one.</summary>
internal readonly record struct TagQuery(DomNode Root, string? Namespace, string Name)
{
    public bool Matches(DomNode node) => node is DomElement { Name: var name } && (Namespace is null
        ? Name == "*" || Name == name.Qualified
        : (Namespace == "*" || Namespace == name.Namespace) && (Name == "*" || Name == name.Local));
}

/// <summary>The answer to a <see cref="TagQuery"/>, in document order.</summary>
internal sealed class TagIndex(TagQuery query, TagIndexes owner)
{
    public TagQuery Query => query;

    public TagIndexes Owner => owner;

    public List<DomElement> Elements { get; } = [];

    /// <summary>The owner's version that the answer is right for.</summary>
    public long Version { get; set; }

    /// <summary>The owner's version when the answer was last read.</summary>
    public long LastRead { get; set; }

    /// <summary>Where the reader is, near which the next edit is likely to be.</summary>
    public int Hint { get; set; }

    /// <summary>Finds the elements, and returns how many nodes that took.</summary>
    public int Collect()
    {
        int visited = 0;
        for (DomNode? node = query.Root.FirstBuiltChild; node is not null; node = node.NextBuiltInSubtree(query.Root), visited++)
        {
            if (query.Matches(node))
                Elements.Add((DomElement)node);
        }

        return visited;
    }

    public void Insert(DomNode subtree)
    {
        if (MatchesIn(subtree) is { Count: > 0 } matches)
            Elements.InsertRange(MatchBefore(subtree) is { } before ? IndexOf(before) + 1 : 0, matches);
    }

    public void Remove(DomNode subtree)
    {
        if (MatchesIn(subtree) is { Count: > 0 } matches)
            Elements.RemoveRange(IndexOf(matches[0]), matches.Count);
    }

    private List<DomElement>? MatchesIn(DomNode subtree)
    {
        DomNode? above = subtree.Parent;
        while (above is not null && above != query.Root)
            above = above.Parent;
        return above is null ? null : [.. subtree.ElementsInSubtree().Where(element => query.Matches(element))];
    }

    private DomNode? MatchBefore(DomNode node)
    {
        do
        {
            if (node.PreviousSibling is not { } previous)
            {
                node = node.Parent!;
                continue;
            }

            for (node = previous; node.FirstBuiltChild is { } first;)
                node = first.Previous!;
        }
        while (node != query.Root && !query.Matches(node));

        return node == query.Root ? null : node;
    }

    // Searches outwards from the hint and from the end at once.
    private int IndexOf(DomNode element)
    {
        for (int distance = 0; ; distance++)
        {
            foreach (int index in (ReadOnlySpan<int>)[Hint - distance, Hint + distance, Elements.Count - 1 - distance])
            {
                if ((uint)index < (uint)Elements.Count && Elements[index] == element)
                    return index;
            }
        }
    }
}
