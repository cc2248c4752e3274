namespace SchemaGen.Dom;

/// <summary>Picks some of a node's children, and counts and indexes them in constant time however many there are.</summary>
internal abstract class ChildFilter
{
    private const int MostWalked = 32;

    public static ChildFilter All { get; } = new AllNodes();

    public static ElementFilter Elements { get; } = new ElementNodes();

    /// <summary>Whether a child counts. The answer may depend on names only, its own and its parent's.</summary>
    public abstract bool Matches(DomNode child);

    public int CountIn(DomNode parent)
    {
        int count = 0;
        int walked = 0;
        for (DomNode? child = FirstCandidate(parent); child is not null; child = child.Next)
        {
            if (++walked > MostWalked)
                return Indexed(parent).Count;
            if (Matches(child))
                count++;
        }

        return count;
    }

    /// <summary>The matching child at an index, or null.</summary>
    public DomNode? ItemIn(DomNode parent, int index)
    {
        int remaining = index;
        int walked = 0;
        for (DomNode? child = index is >= 0 and < MostWalked ? FirstCandidate(parent) : null;
            child is not null && walked < MostWalked;
            child = child.Next, walked++)
        {
            if (Matches(child) && remaining-- == 0)
                return child;
            if (child.Next is null)
                return null;
        }

        return index >= 0 && FirstCandidate(parent) is not null && Indexed(parent) is var all && index < all.Count
            ? all[index]
            : null;
    }

    public DomNode? LastIn(DomNode parent)
    {
        int walked = 0;
        for (DomNode? child = FirstCandidate(parent)?.Previous; child is not null; child = child.PreviousSibling)
        {
            if (Matches(child))
                return child;
            if (++walked > MostWalked)
                return Indexed(parent) is [.., var last] ? last : null;
        }

        return null;
    }

    /// <summary>The index of a matching child among the matches.</summary>
    public int IndexOf(DomNode child)
    {
        int index = 0;
        int walked = 0;
        for (DomNode? earlier = child.PreviousSibling; earlier is not null; earlier = earlier.PreviousSibling)
        {
            if (++walked > MostWalked)
                return Indexed(child.Parent!).IndexOf(child);
            if (Matches(earlier))
                index++;
        }

        return index;
    }

    /// <summary>The first match from a node on.</summary>
    public DomNode? From(DomNode? child)
    {
        while (child is not null && !Matches(child))
            child = child.Next;
        return child;
    }

    private protected virtual DomNode? FirstCandidate(DomNode parent) => parent.FirstBuiltChild;

    private RankedList<DomNode> Indexed(DomNode parent) =>
        LazyInitializer.EnsureInitialized(ref parent.Document.ChildIndexes, () => new()).Of(parent, this);

    private sealed class AllNodes : ChildFilter
    {
        public override bool Matches(DomNode child) => true;

        private protected override DomNode? FirstCandidate(DomNode parent) => parent.FirstChild;
    }

    private sealed class ElementNodes : ElementFilter
    {
        public override bool Matches(ElementShape child, ElementShape? parent) => true;
    }
}
