using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>
/// Changes the order of an element's children. Each takes its comments along, and where it has lines of its own they
/// move exactly as they are. Everything else stays where it is.
/// </summary>
internal static class Reordering
{
    public static void Swap(DomElement a, DomElement b) => Permute([a, b], [1, 0]);

    /// <summary>Puts in the place of each sibling the one that <paramref name="order"/> gives for it.</summary>
    public static void Permute(IReadOnlyList<DomElement> siblings, int[] order)
    {
        int[] changed = [.. Enumerable.Range(0, order.Length).Where(index => order[index] != index)];
        if (changed.Length == 0)
            return;

        DomNode parent = siblings[0].Parent!;

        // When most children move, indexing them again is less work than following each.
        if (changed.Length > 2 && changed.Length * 2 > ChildFilter.Elements.CountIn(parent))
            parent.Document.ChildIndexes?.Forget(parent);

        var passages = new Passage[order.Length];
        var markers = new DomComment[order.Length];
        foreach (int index in changed)
            passages[index] = new(siblings[index]);

        foreach (int index in changed)
        {
            markers[index] = new(parent.Document, new("")) { Leading = passages[index].Leading };
            TreeEditor.Insert(parent, markers[index], passages[index].Last.Next);
            passages[index].Cut();
        }

        // In the order that the passages had, which is the order in which they lie in memory.
        int[] placeOf = new int[order.Length];
        foreach (int index in changed)
            placeOf[order[index]] = index;
        foreach (int index in changed)
        {
            passages[index].Paste(parent, markers[placeOf[index]], markers[placeOf[index]].Leading);
            TreeEditor.Remove(markers[placeOf[index]]);
        }

        Passage first = passages[changed[0]];
        if (changed.All(index => passages[index].HasEdgesLike(first)))
            return;

        foreach (int index in changed)
        {
            if (passages[index].HasOwnLines && passages[placeOf[index]].HasOwnLines)
                RestoreLines(passages[index]);
        }
    }

    /// <summary>
    /// Moves one of the children that a filter picks, so that each of those between takes its neighbour's place.
    /// </summary>
    public static void Rotate(DomElement parent, ChildFilter filter, int from, int to)
    {
        int count = Math.Abs(from - to) + 1;
        int shift = from < to ? 1 : count - 1;
        Permute(
            [.. Enumerable.Range(Math.Min(from, to), count).Select(index => (DomElement)filter.ItemIn(parent, index)!)],
            [.. Enumerable.Range(0, count).Select(index => (index + shift) % count)]);
    }

    /// <summary>Moves one of the children that a filter picks to another index among them, touching no other.</summary>
    public static void Move(DomElement parent, ChildFilter filter, int from, int to)
    {
        if (from == to)
            return;

        var child = (DomElement)filter.ItemIn(parent, from)!;
        var passed = (DomElement)filter.ItemIn(parent, to)!;
        var moved = new Passage(child);
        var target = new Passage(passed);
        if (moved.TouchesProse || target.TouchesProse)
        {
            Indentation.Remove(child);
            Indentation.Insert(parent, from < to ? passed : ChildPlacement.ElementBefore(passed), child);
        }
        else if (from < to)
        {
            MoveAfter(parent, moved, target);
        }
        else
        {
            MoveBefore(parent, moved, target);
        }
    }

    private static void MoveAfter(DomElement parent, Passage moved, Passage target)
    {
        bool hasOwnLines = moved.HasOwnLines && target.HasOwnLines;
        string separator = SharedSeparator(moved.After, target.Before);
        Cut(parent, moved, hasOwnLines ? Joined(moved, separator) : moved.Before);

        Gap following = Gap.After(target.Last);
        moved.Paste(parent, target.Last.Next, hasOwnLines ? following.LineEnd + separator : Spelt(moved.After));
        if (hasOwnLines)
            RestoreLines(moved);
    }

    private static void MoveBefore(DomElement parent, Passage moved, Passage target)
    {
        bool hasOwnLines = moved.HasOwnLines && target.HasOwnLines;

        // A blank line is all that keeps a heading from being read as the next element's comment.
        bool followsHeading = Gap.VisibleBefore(moved.First) is DomComment comment && Gap.Before(comment).HasLineEnd;
        string separator = followsHeading ? "" : SharedSeparator(moved.Before, target.After);
        Cut(parent, moved, hasOwnLines ? Joined(moved, separator) : moved.After);

        moved.Paste(parent, target.First, target.First.Leading);
        Gap between = hasOwnLines ? new(moved.After.LineEnd, separator, target.Before.Indent) : moved.Before;
        between.PutBefore(target.First);
        if (hasOwnLines)
            RestoreLines(moved);
    }

    // Where blank lines part the elements alike at both places, they go along, and the spacing stays even.
    private static string SharedSeparator(Gap here, Gap there) => here.BlankLines == there.BlankLines ? here.BlankLines : "";

    private static Gap Joined(Passage moved, string separator)
    {
        string blankLines = moved.Before.BlankLines + moved.After.BlankLines;
        if (separator.Length > 0)
            blankLines = moved.Before.BlankLines == separator ? moved.After.BlankLines : moved.Before.BlankLines;
        return new(moved.Before.LineEnd, blankLines, moved.After.Indent);
    }

    private static void Cut(DomElement parent, Passage passage, Gap left)
    {
        DomNode? following = Gap.VisibleFrom(passage.Last.Next);
        passage.Cut();
        left.PutBefore(parent, following);
    }

    // The indentation of a passage's first line and the end of its last lie in the gaps around it.
    private static void RestoreLines(Passage passage)
    {
        Gap before = Gap.Before(passage.First) with { Indent = passage.Before.Indent };
        before.PutBefore(passage.First);
        Gap after = Gap.After(passage.Last) with { LineEnd = passage.After.LineEnd };
        after.PutAfter(passage.Last);
    }

    private static string? Spelt(Gap gap) => gap == Gap.None ? null : gap.ToString();
}
