using SchemaGen.Dom;
using SchemaGen.Syntax;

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
        string? blank = IsProse(parent.FirstChild) || IsProse(before)
            || IsProse(before is null ? parent.LastChild : before.PreviousSibling) ? null
            : neighbour is not null ? LastLine(BlankBefore(neighbour)) ?? BlankBefore(neighbour)
            : OpenUp(parent);

        child.Leading = blank;
        TreeEditor.Insert(parent, child, before);
        Reindent(child);
    }

    public static void Replace(DomElement old, DomElement child)
    {
        (DomNode parent, DomNode? next, child.Leading) = (old.Parent!, old.Next, old.Leading);
        TreeEditor.Remove(old);
        TreeEditor.Insert(parent, child, next);
        Reindent(child);
    }

    public static void Swap(DomElement a, DomElement b)
    {
        var marker = new DomElement(a.Document, new XmlName("marker", ""));
        Replace(a, marker);
        Replace(b, a);
        Replace(marker, b);
    }

    public static void Remove(DomElement child)
    {
        DomNode parent = child.Parent!;
        if (child.PreviousSibling is DomText blank && !IsProse(blank) && !IsProse(parent.FirstBuiltChild) && !IsProse(child.Next))
            TreeEditor.Remove(blank);

        // Between words, the space before the element is part of the sentence.
        if (child.Leading is { } space && child.Next is { Leading: null } next
            && (next is not DomElement || IsProse(parent.FirstBuiltChild)) && LastLine(space) is null)
        {
            next.Leading = space;
        }

        TreeEditor.Remove(child);
        if (parent is DomElement { Content: null } emptied
            && (emptied.Shape.ClosesItself || emptied.Type?.Content == Xdr.ContentKind.Mixed))
        {
            emptied.Trailing = null;
        }
    }

    // Text that is there stays in front, and a comment on the predecessor's line stays on it.
    private static DomNode? Successor(DomElement parent, DomElement? predecessor, DomElement? neighbour)
    {
        DomNode? next = predecessor is null ? parent.FirstChild : predecessor.Next;
        while (next is not null)
        {
            DomNode? visible = next is DomText && !IsProse(next) && next.Next is DomComment comment ? comment : next;
            if (!IsProse(visible) && !(visible is DomComment && (neighbour is null || LastLine(BlankBefore(visible)) is null)))
                break;
            next = visible.Next;
        }

        return next;
    }

    private static bool IsProse(DomNode? node) =>
        node is DomEntityReference or DomCDataSection || (node is DomText text && !XmlChars.IsBlank(text.Data));

    private static string? BlankBefore(DomNode node) =>
        node.Leading ?? (node.PreviousSibling is DomText text && !IsProse(text) ? text.Stored.Source : null);

    /// <summary>The last line end in a blank and the indentation after it; null if it has no line end.</summary>
    private static string? LastLine(string? blank)
    {
        int at = blank.AsSpan().LastIndexOfAny('\r', '\n');
        return blank is null || at < 0 ? null : blank[(at > 0 && blank[at] == '\n' && blank[at - 1] == '\r' ? at - 1 : at)..];
    }

    // The root starts a line, unless the whole file is one.
    private static string? LineOf(DomElement element) => element.Parent is DomElement
        ? LastLine(BlankBefore(element))
        : LastLine(element.Trailing) ?? element.Document.Layout.NewLine;

    // Gives an element without child elements its own line for the end tag, and returns the blank for a first child.
    private static string? OpenUp(DomElement parent)
    {
        if (LineOf(parent) is not { } line || (parent.Document.HasXmlSpace && NodeText.IsPreserved(parent)))
            return null;
        if (parent.LastChild is not DomText && LastLine(parent.Trailing) is null)
            parent.Trailing = line;
        return line + StepIn(parent);
    }

    // The step nearest to the element; ADO does not indent the top level, so failing that, the first in the file.
    private static string StepIn(DomElement element)
    {
        const int MostExamined = 20;
        string? own = StepAt(element);
        return own is { Length: > 0 } ? own
            : element.Top.ElementsInSubtree().Take(MostExamined).Select(StepAt).FirstOrDefault(step => step is { Length: > 0 })
                ?? own ?? DefaultStep;
    }

    private static string? StepAt(DomElement element) =>
        element.Parent is DomElement parent && LineOf(element) is { } deeper && LineOf(parent) is { } shallower
            && deeper.StartsWith(shallower, StringComparison.Ordinal)
            ? deeper[shallower.Length..]
            : null;

    // Only blanks between elements are touched: any other is part of a value.
    private static void Reindent(DomElement root)
    {
        if (root.FirstBuiltChild is null)
            return;

        string step = StepIn(root);
        var pending = new Stack<(DomElement Element, string? Line)>([(root, LineOf(root))]);
        while (pending.TryPop(out var top))
        {
            if (ChildFilter.Elements.From(top.Element.FirstBuiltChild) is null)
                continue;

            string? inner = top.Line is null ? null : top.Line + step;
            top.Element.Trailing = Moved(top.Element.Trailing, top.Line, top.Element);
            for (DomNode? child = top.Element.FirstBuiltChild; child is not null; child = child.Next)
            {
                child.Leading = Moved(child.Leading, inner, child);
                if (child is DomElement element)
                    pending.Push((element, inner));
            }
        }
    }

    private static string? Moved(string? blank, string? line, DomNode node)
    {
        if (LastLine(blank) is null)
            return blank;
        if (line is null)
            return node.Line == 0 ? null : blank;

        int emptyLines = XmlChars.NormalizeLineEnds(blank!).AsSpan().Count('\n') - 1;
        return emptyLines == 0 ? line : string.Concat(Enumerable.Repeat(line.TrimEnd(' ', '\t'), emptyLines)) + line;
    }
}
