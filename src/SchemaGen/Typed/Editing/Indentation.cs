using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>Puts elements into the tree and takes them out so that the file looks as if a person had done it.</summary>
internal static class Indentation
{
    private const string DefaultStep = "  ";

    /// <summary>Inserts after an element, or with null before all elements, indented like its neighbours.</summary>
    public static void Insert(DomElement parent, DomElement? predecessor, DomElement child)
    {
        DomElement? neighbour = predecessor ?? (DomElement?)ChildFilter.Elements.From(parent.FirstBuiltChild);
        DomNode? before = Successor(parent, predecessor, neighbour);
        bool isAmongWords = Gap.IsProse(parent.FirstChild) || Gap.IsProse(before)
            || Gap.IsProse(before is null ? parent.LastChild : before.PreviousSibling);
        if (isAmongWords)
            child.Leading = null;
        else
            child.Leading = neighbour is null ? OpenUp(parent) : BlankLike(neighbour);

        TreeEditor.Insert(parent, child, before);
        KeepEndOfPreviousLine(child);
    }

    public static void Replace(DomElement old, DomElement child)
    {
        DomNode parent = old.Parent!;
        DomNode? next = old.Next;
        child.Leading = old.Leading;
        TreeEditor.Remove(old);
        TreeEditor.Insert(parent, child, next);
    }

    /// <summary>Takes an element out, with its line if it has one to itself. Its comments stay.</summary>
    public static void Remove(DomElement child)
    {
        DomNode parent = child.Parent!;
        DomNode? next = Gap.VisibleFrom(child.Next);
        Gap left = Joined(Gap.Before(child), Gap.After(child), isLast: next is null);
        TreeEditor.Remove(child);
        left.PutBefore(parent, next);
        if (parent is DomElement emptied && !emptied.HasChildNodes()
            && (emptied.Shape.ClosesItself || emptied.Type?.Content == Xdr.ContentKind.Mixed))
        {
            emptied.Trailing = null;
        }
    }

    /// <summary>The line end and indentation before an element; null if it does not start a line.</summary>
    /// <remarks>The root starts a line, unless the whole file is one.</remarks>
    public static string? LineOf(DomElement element) => element.Parent is DomElement
        ? Gap.Before(element).Line
        : Gap.Before(element, null).Line ?? element.Document.Layout.NewLine;

    /// <summary>
    /// The step nearest to an element. ADO does not indent the top level, so failing that, the first in the file.
    /// </summary>
    public static string StepIn(DomElement element)
    {
        const int MostExamined = 20;
        string? own = StepAt(element);
        if (own is { Length: > 0 })
            return own;

        IEnumerable<string?> others = element.Top.ElementsInSubtree().Take(MostExamined).Select(StepAt);
        return others.FirstOrDefault(step => step is { Length: > 0 }) ?? own ?? DefaultStep;
    }

    private static string? StepAt(DomElement element) =>
        element.Parent is DomElement parent && LineOf(element) is { } deeper && LineOf(parent) is { } shallower
            && deeper.StartsWith(shallower, StringComparison.Ordinal)
            ? deeper[shallower.Length..]
            : null;

    // Text that is there stays in front, and a comment on the predecessor's line stays on it.
    private static DomNode? Successor(DomElement parent, DomElement? predecessor, DomElement? neighbour)
    {
        DomNode? next = predecessor is null ? parent.FirstChild : predecessor.Next;
        while (next is not null)
        {
            DomNode visible = Gap.VisibleFrom(next) as DomComment ?? next;
            bool staysInFront = visible is DomComment
                ? neighbour is null || !Gap.Before(visible).HasLineEnd
                : Gap.IsProse(visible);
            if (!staysInFront)
                break;
            next = visible.Next;
        }

        return next;
    }

    private static string? BlankLike(DomElement neighbour)
    {
        Gap gap = Gap.Before(neighbour);
        return gap == Gap.None ? null : gap.Line ?? gap.Indent;
    }

    // Gives an element without child elements its own line for the end tag, and returns the blank for a first child.
    private static string? OpenUp(DomElement parent)
    {
        if (LineOf(parent) is not { } line || (parent.Document.HasXmlSpace && NodeText.IsPreserved(parent)))
            return null;
        if (parent.LastChild is not DomText && !Gap.Parse(parent.Trailing).HasLineEnd)
            parent.Trailing = line;
        return line + StepIn(parent);
    }

    // Spaces that ended the line before the newcomer would otherwise end the newcomer's.
    private static void KeepEndOfPreviousLine(DomElement child)
    {
        var own = Gap.Parse(child.Leading);
        Gap after = Gap.After(child);
        if (!own.HasLineEnd || !after.HasLineEnd || own.LineEnd == after.LineEnd)
            return;

        child.Leading = after.LineEnd + own.Indent;
        Gap rest = after with { LineEnd = own.LineEnd };
        rest.PutAfter(child);
    }

    // What remains of the gaps on either side of an element that leaves.
    private static Gap Joined(Gap before, Gap after, bool isLast)
    {
        if (before.HasLineEnd && after.HasLineEnd)
        {
            bool keepsEarlier = !isLast && before.BlankLines.Length > after.BlankLines.Length;
            return new(before.LineEnd, keepsEarlier ? before.BlankLines : after.BlankLines, after.Indent);
        }

        // What follows takes over the start of the line, or the space that parts it from an earlier word.
        return !isLast && (before.HasLineEnd || after == Gap.None) ? before : after;
    }
}
