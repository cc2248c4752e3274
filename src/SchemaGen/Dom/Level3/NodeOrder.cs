using System.Runtime.CompilerServices;

namespace SchemaGen.Dom;

/// <summary>Where one node stands in relation to another, with the W3C's numbers.</summary>
[Flags]
public enum DomDocumentPosition
{
    /// <summary>They are the same node.</summary>
    None = 0,

    /// <summary>They are in different trees.</summary>
    Disconnected = 1,

    /// <summary>The other node comes first.</summary>
    Preceding = 2,

    /// <summary>The other node comes later.</summary>
    Following = 4,

    /// <summary>The other node holds this one.</summary>
    Contains = 8,

    /// <summary>This node holds the other.</summary>
    ContainedBy = 16,

    /// <summary>XML gives them no order, so the one reported is merely stable.</summary>
    ImplementationSpecific = 32,
}

/// <summary>Document order. A comparison takes time for the depth of the nodes, and none for their distance.</summary>
internal static class NodeOrder
{
    private const int MostWalked = 4;

    private static readonly ConditionalWeakTable<DomNode, StrongBox<long>> s_tickets = [];
    private static long s_lastTicket;

    public static DomDocumentPosition Compare(DomNode node, DomNode other)
    {
        if (node == other)
            return DomDocumentPosition.None;
        if (node.Parent is not null && node.Parent == other.Parent)
            return Order(IsEarlierSibling(node, other));

        int deeper = Depth(node) - Depth(other);
        for (int i = 0; i < deeper; i++)
            node = ContainerOf(node)!;
        for (int i = 0; i > deeper; i--)
            other = ContainerOf(other)!;
        if (node == other)
        {
            return deeper < 0
                ? DomDocumentPosition.ContainedBy | DomDocumentPosition.Following
                : DomDocumentPosition.Contains | DomDocumentPosition.Preceding;
        }

        while (ContainerOf(node) != ContainerOf(other))
        {
            node = ContainerOf(node)!;
            other = ContainerOf(other)!;
        }

        return ContainerOf(node) is null
            ? DomDocumentPosition.Disconnected | Arbitrary(node, other)
            : CompareInContainer(node, other);
    }

    public static bool Precedes(DomNode node, DomNode other) => (Compare(node, other) & DomDocumentPosition.Following) != 0;

    /// <summary>The index that a node would have among sorted elements, searching from <paramref name="low"/>.</summary>
    public static int PlaceAmong(RankedList<DomElement> sorted, DomNode node, int low = 0)
    {
        int high = sorted.Count;
        if (low == high || Precedes(sorted[high - 1], node))
            return high;

        // The elements are mostly the node's siblings, so its own place is looked up once.
        RankedList<DomNode>? siblings = IndexedSiblingsOf(node);
        int own = siblings?.IndexOf(node) ?? -1;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            int place = siblings?.IndexOf(sorted[middle]) ?? -1;
            if (place >= 0 ? place < own : Precedes(sorted[middle], node))
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    /// <summary>Sorts distinct nodes.</summary>
    public static void Sort<T>(Span<T> nodes)
        where T : DomNode
    {
        int sorted = 1;
        while (sorted < nodes.Length && Precedes(nodes[sorted - 1], nodes[sorted]))
            sorted++;
        if (sorted < nodes.Length && !TrySortSiblings(nodes))
            nodes.Sort(Sign);
    }

    public static int Sign(DomNode node, DomNode other)
    {
        if (node == other)
            return 0;
        return Precedes(node, other) ? -1 : 1;
    }

    // Looks each place up once, and not for each comparison.
    private static bool TrySortSiblings<T>(Span<T> nodes)
        where T : DomNode
    {
        foreach (T node in nodes)
        {
            if (node.Parent is null || node.Parent != nodes[0].Parent)
                return false;
        }

        int[] places = new int[nodes.Length];
        for (int i = 0; i < places.Length; i++)
            places[i] = IndexOf(nodes[i]);
        places.AsSpan().Sort(nodes);
        return true;
    }

    // Attributes come before children, and entities before notations.
    private static DomDocumentPosition CompareInContainer(DomNode node, DomNode other)
    {
        if ((node.Parent is null) != (other.Parent is null))
            return Order(node.Parent is null);
        if (node is DomAttr first && other is DomAttr second)
            return DomDocumentPosition.ImplementationSpecific | Order(first.Index < second.Index);
        if (node.Parent is null)
            return node.NodeType == other.NodeType ? Arbitrary(node, other) : Order(node.NodeType < other.NodeType);
        return Order(IsEarlierSibling(node, other));
    }

    // Close neighbours need no index of their parent's children.
    private static bool IsEarlierSibling(DomNode node, DomNode other)
    {
        if (FoldedPlace.Of(node) is { Exists: true } place && FoldedPlace.Of(other) is { Exists: true } otherPlace)
            return place.Index < otherPlace.Index;

        DomNode? afterNode = node.Next;
        DomNode? afterOther = other.Next;
        for (int i = 0; i < MostWalked; i++)
        {
            if (afterNode == other || afterOther is null)
                return true;
            if (afterOther == node || afterNode is null)
                return false;
            afterNode = afterNode.Next;
            afterOther = afterOther.Next;
        }

        return IndexOf(node) < IndexOf(other);
    }

    private static int IndexOf(DomNode child) => IndexedSiblingsOf(child)?.IndexOf(child) ?? ChildFilter.All.IndexOf(child);

    private static RankedList<DomNode>? IndexedSiblingsOf(DomNode node) =>
        node.Parent is { } parent ? node.Document.ChildIndexes?.Known(parent, ChildFilter.All) : null;

    private static DomDocumentPosition Order(bool otherFollows) =>
        otherFollows ? DomDocumentPosition.Following : DomDocumentPosition.Preceding;

    private static DomDocumentPosition Arbitrary(DomNode node, DomNode other) =>
        DomDocumentPosition.ImplementationSpecific | Order(Ticket(node) < Ticket(other));

    private static long Ticket(DomNode node) => s_tickets.GetValue(node, _ => new(Interlocked.Increment(ref s_lastTicket))).Value;

    private static int Depth(DomNode node)
    {
        int depth = 0;
        for (DomNode? above = ContainerOf(node); above is not null; above = ContainerOf(above))
            depth++;
        return depth;
    }

    private static DomNode? ContainerOf(DomNode node) => node.Parent ?? node switch
    {
        DomAttr attribute => attribute.Owner,
        DomEntity entity => entity.Doctype,
        DomNotation notation => notation.Doctype,
        _ => null,
    };
}
