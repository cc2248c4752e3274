using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>
/// An element with its comments, as they stand when this is made: those on their own lines directly above it, and those
/// after it on its line.
/// </summary>
internal sealed class Passage
{
    private readonly List<(DomNode Node, string? Leading)> _nodes = [];

    public Passage(DomElement element)
    {
        First = FirstOf(element);
        Last = LastOf(element);
        Before = Gap.Before(First);
        After = Gap.After(Last);
        TouchesProse = Gap.IsProse(Gap.VisibleBefore(First)) || Gap.IsProse(Gap.VisibleFrom(Last.Next));
        for (DomNode? node = First; node != Last.Next; node = node.Next)
            _nodes.Add((node!, node!.Leading));
    }

    public DomNode First { get; }

    public DomNode Last { get; }

    public Gap Before { get; }

    public Gap After { get; }

    public bool TouchesProse { get; }

    /// <summary>Whether nothing else stands on its lines.</summary>
    public bool HasOwnLines => Before.HasLineEnd && After.HasLineEnd;

    /// <summary>The blank before the first node that has no node itself.</summary>
    public string? Leading => _nodes[0].Leading;

    /// <summary>Whether two passages are indented alike, and end their lines alike.</summary>
    public bool HasEdgesLike(Passage other) => Before.Indent == other.Before.Indent && After.LineEnd == other.After.LineEnd;

    public void Cut()
    {
        foreach ((DomNode node, _) in _nodes)
            TreeEditor.Remove(node);
    }

    public void Paste(DomNode parent, DomNode? before, string? leading)
    {
        foreach ((DomNode node, string? own) in _nodes)
        {
            node.Leading = node == First ? leading : own;
            TreeEditor.Insert(parent, node, before);
        }
    }

    private static DomNode FirstOf(DomElement element)
    {
        DomNode first = element;
        DomNode current = element;
        while (Gap.VisibleBefore(current) is DomComment comment && Gap.Before(current).BlankLines.Length == 0)
        {
            current = comment;
            if (Gap.Before(comment).HasLineEnd)
                first = comment;
        }

        return first;
    }

    private static DomNode LastOf(DomElement element)
    {
        DomNode last = element;
        while (Gap.VisibleFrom(last.Next) is DomComment comment && !Gap.Before(comment).HasLineEnd)
            last = comment;
        return last;
    }
}
