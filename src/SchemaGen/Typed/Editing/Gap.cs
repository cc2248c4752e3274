using System.Diagnostics.CodeAnalysis;
using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Typed;

/// <summary>
/// The white space between two siblings, whether the document keeps it as text nodes or not, split by the lines it is on.
/// </summary>
/// <param name="LineEnd">The rest of the earlier sibling's line, with the line end; empty if the line goes on.</param>
/// <param name="BlankLines">The whole lines between the two.</param>
/// <param name="Indent">What stands before the later sibling on its line.</param>
internal readonly record struct Gap(string LineEnd, string BlankLines, string Indent)
{
    public static Gap None { get; } = new("", "", "");

    public bool HasLineEnd => LineEnd.Length > 0;

    /// <summary>The line end without the spaces before it.</summary>
    public string NewLine => LineEnd.TrimStart(' ', '\t');

    /// <summary>A line end and the indentation; null if the line goes on.</summary>
    public string? Line => HasLineEnd ? NewLine + Indent : null;

    public static Gap Parse(string? blank)
    {
        int first = blank.AsSpan().IndexOfAny('\r', '\n');
        if (blank is null || first < 0)
            return new("", "", blank ?? "");

        int endOfFirst = first + (blank.AsSpan(first).StartsWith("\r\n") ? 2 : 1);
        int endOfLast = blank.AsSpan().LastIndexOfAny('\r', '\n') + 1;
        return new(blank[..endOfFirst], blank[endOfFirst..endOfLast], blank[endOfLast..]);
    }

    public static Gap Before(DomNode node) => Before(node.Parent!, node);

    public static Gap After(DomNode node) => Before(node.Parent!, VisibleFrom(node.Next));

    /// <summary>The gap before a child or, with null, before the end tag.</summary>
    public static Gap Before(DomNode parent, DomNode? node)
    {
        string? blank = node is null ? (parent as DomElement)?.Trailing : node.Leading;
        for (DomNode? text = Preceding(parent, node); IsBlank(text); text = text.PreviousSibling)
            blank = text.Leading + ((DomText)text).Stored.Source + blank;
        return Parse(blank);
    }

    /// <summary>The first node from this one on that is not part of a gap.</summary>
    public static DomNode? VisibleFrom(DomNode? node)
    {
        while (IsBlank(node))
            node = node.Next;
        return node;
    }

    public static DomNode? VisibleBefore(DomNode node)
    {
        DomNode? before = node.PreviousSibling;
        while (IsBlank(before))
            before = before.PreviousSibling;
        return before;
    }

    /// <summary>Whether a node is words, whose white space is content and not layout.</summary>
    public static bool IsProse(DomNode? node) => node is DomEntityReference or DomText && !IsBlank(node);

    public void PutBefore(DomNode node) => PutBefore(node.Parent!, node);

    public void PutAfter(DomNode node) => PutBefore(node.Parent!, VisibleFrom(node.Next));

    /// <summary>Makes this the gap before a child or, with null, before the end tag.</summary>
    public void PutBefore(DomNode parent, DomNode? node)
    {
        if (this == Before(parent, node))
            return;

        string? blank = this == None ? null : ToString();
        while (Preceding(parent, node) is DomText text && IsBlank(text))
        {
            if (blank is not null && !IsBlank(text.PreviousSibling))
            {
                text.Leading = null;
                TreeEditor.SetData(text, new XmlText(XmlChars.NormalizeLineEnds(blank), blank));
                blank = null;
                break;
            }

            TreeEditor.Remove(text);
        }

        if (node is null)
            (parent as DomElement)?.Trailing = blank;
        else
            node.Leading = blank;
    }

    public override string ToString() => LineEnd + BlankLines + Indent;

    private static DomNode? Preceding(DomNode parent, DomNode? node) => node is null ? parent.LastChild : node.PreviousSibling;

    private static bool IsBlank([NotNullWhen(true)] DomNode? node) =>
        node is DomText text and not DomCDataSection && XmlChars.IsBlank(text.Stored.Source);
}
