using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Which elements below a node are wanted. Without a namespace, the name is the qualified one.</summary>
internal readonly record struct TagQuery(DomNode Root, string? Namespace, string Name)
{
    public bool Matches(DomNode node) => node is DomElement element && Matches(element.Name);

    public bool Matches(XmlName name) => Namespace is null
        ? Name == "*" || Name == name.Qualified
        : (Namespace == "*" || Namespace == name.Namespace) && (Name == "*" || Name == name.Local);
}

/// <summary>The answer to a <see cref="TagQuery"/>, in document order.</summary>
internal sealed class TagIndex(TagQuery query, TagIndexes owner)
{
    public TagQuery Query => query;

    public TagIndexes Owner => owner;

    public RankedList<DomElement> Elements { get; } = [];

    /// <summary>The owner's version that the answer is right for.</summary>
    public long Version { get; set; }

    /// <summary>The owner's version when the answer was last read.</summary>
    public long LastRead { get; set; }

    /// <summary>Finds the elements, and returns how many nodes that took.</summary>
    public int Collect()
    {
        int visited = 0;
        var walk = new SparseWalk(query.Root, query.Name == "*" ? null : query.Matches);
        for (DomNode? node = walk.Next(query.Root); node is not null; node = walk.Next(node), visited++)
        {
            if (query.Matches(node))
                Elements.Add((DomElement)node);
        }

        return visited;
    }

    public void Insert(DomNode subtree)
    {
        if (MatchesIn(subtree) is not { Count: > 0 } matches)
            return;

        int place = NodeOrder.PlaceAmong(Elements, subtree);
        foreach (DomElement match in matches)
            Elements.Insert(place++, match);
    }

    public void Remove(DomNode subtree) => MatchesIn(subtree)?.ForEach(match => Elements.RemoveAt(Elements.IndexOf(match)));

    /// <summary>Call before an element gets a name.</summary>
    public void Renaming(DomElement element, XmlName name)
    {
        if (query.Matches(name) == query.Matches(element) || !Covers(element))
            return;
        if (query.Matches(name))
            Elements.Insert(NodeOrder.PlaceAmong(Elements, element), element);
        else
            Elements.RemoveAt(Elements.IndexOf(element));
    }

    private bool Covers(DomNode node)
    {
        DomNode? above = node.Parent;
        while (above is not null && above != query.Root)
            above = above.Parent;
        return above is not null;
    }

    private List<DomElement>? MatchesIn(DomNode subtree) =>
        Covers(subtree) ? [.. subtree.ElementsInSubtree().Where(element => query.Matches(element))] : null;
}
