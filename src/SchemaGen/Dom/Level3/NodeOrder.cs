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

/// <summary>Compares the places of two nodes.</summary>
internal static class NodeOrder
{
    private static readonly ConditionalWeakTable<DomNode, StrongBox<long>> s_tickets = [];
    private static long s_lastTicket;

    public static DomDocumentPosition Compare(DomNode node, DomNode other)
    {
        if (node == other)
            return DomDocumentPosition.None;

        Stack<DomNode> toNode = PathTo(node), toOther = PathTo(other);
        if (toNode.Peek() != toOther.Peek())
            return DomDocumentPosition.Disconnected | Arbitrary(toNode.Peek(), toOther.Peek());
        while (toNode.Count > 0 && toOther.Count > 0 && toNode.Peek() == toOther.Peek())
        {
            toNode.Pop();
            toOther.Pop();
        }

        return toNode.Count == 0 ? DomDocumentPosition.ContainedBy | DomDocumentPosition.Following
            : toOther.Count == 0 ? DomDocumentPosition.Contains | DomDocumentPosition.Preceding
            : CompareInContainer(toNode.Peek(), toOther.Peek());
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

        // Walking on from both at once costs only the shorter way.
        for (DomNode? fromNode = node, fromOther = other; ; fromNode = fromNode.Next, fromOther = fromOther.Next)
        {
            if (fromNode == other || fromOther is null)
                return DomDocumentPosition.Following;
            if (fromOther == node || fromNode is null)
                return DomDocumentPosition.Preceding;
        }
    }

    private static DomDocumentPosition Order(bool otherFollows) =>
        otherFollows ? DomDocumentPosition.Following : DomDocumentPosition.Preceding;

    private static DomDocumentPosition Arbitrary(DomNode node, DomNode other) =>
        DomDocumentPosition.ImplementationSpecific | Order(Ticket(node) < Ticket(other));

    private static long Ticket(DomNode node) => s_tickets.GetValue(node, _ => new(Interlocked.Increment(ref s_lastTicket))).Value;

    private static Stack<DomNode> PathTo(DomNode? node)
    {
        var path = new Stack<DomNode>();
        for (; node is not null; node = ContainerOf(node))
            path.Push(node);
        return path;
    }

    private static DomNode? ContainerOf(DomNode node) => node switch
    {
        DomAttr attribute => attribute.Owner,
        DomEntity entity => entity.Doctype,
        DomNotation notation => notation.Doctype,
        _ => node.Parent,
    };
}
