using System.Text;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>The two ways of reading a node as text.</summary>
internal static class NodeText
{
    /// <summary>
    /// The value of an attribute or element as a schema sees it: untrimmed, through entity references but not into child
    /// elements. Blanks that have no node count, unless they only indent child elements.
    /// </summary>
    public static string Own(DomNode holder)
    {
        if (holder.InlineText is { } inline)
            return inline;

        if (holder.HasFoldedChildren)
            return "";

        string? trailing = (holder as DomElement)?.Trailing;
        DomNode? first = holder.FirstBuiltChild;
        if (first is null)
            return XmlChars.NormalizeLineEnds(trailing ?? "");
        if (first is DomText { Next: null, Leading: null } only && trailing is null)
            return only.Data;

        bool keepsBlanks = ChildFilter.Elements.From(first) is null;
        var text = new StringBuilder();
        for (DomNode? node = first;
            node is not null;
            node = node is DomEntityReference ? node.NextInSubtree(holder) : node.NextAfterSubtree(holder))
        {
            text.Append(keepsBlanks ? XmlChars.NormalizeLineEnds(node.Leading ?? "") : "").Append((node as DomText)?.Data);
        }

        return text.Append(keepsBlanks ? XmlChars.NormalizeLineEnds(trailing ?? "") : "").ToString();
    }

    /// <summary>MSXML's <c>text</c>.</summary>
    public static string Of(DomNode root)
    {
        if (root is DomCDataSection or DomComment or DomProcessingInstruction)
            return root.NodeValue!;

        bool preserves = IsPreserved(root);
        if ((root.InlineText ?? root.NodeValue) is { } single)
            return preserves ? single : XmlChars.Trim(single);
        if (!root.HasChildNodes())
            return "";

        var text = new Joiner();
        var outer = new Stack<bool>();
        var walk = new FoldedWalk();
        for (DomNode node = walk.FirstChildOf(root)!; ;)
        {
            text.HasGap |= node.Leading is not null;
            bool inside = node is DomElement element ? SpaceSetting(element) ?? preserves : preserves;
            if ((node.InlineText ?? (node as DomText)?.Data) is { } piece)
            {
                text.Add(piece, inside || node is DomCDataSection);
            }
            else if (walk.FirstChildOf(node) is { } child)
            {
                outer.Push(preserves);
                node = child;
                preserves = inside;
                continue;
            }

            text.HasGap |= node is DomElement { Trailing: not null };
            DomNode? next;
            while ((next = walk.NextOf(node)) is null)
            {
                if ((node = node.Parent!) == root)
                    return text.ToString();
                text.HasGap |= node is DomElement { Trailing: not null };
                preserves = outer.Pop();
            }

            node = next;
        }
    }

    /// <summary>Whether white space counts at a node, by the document's setting or by <c>xml:space</c>.</summary>
    public static bool IsPreserved(DomNode node) => node.Document.PreserveWhiteSpace || IsMarkedPreserved(node);

    /// <summary>Whether the nearest <c>xml:space</c> at or above a node says <c>preserve</c>.</summary>
    public static bool IsMarkedPreserved(DomNode node)
    {
        if (!node.Document.HasXmlSpace)
            return false;

        for (DomNode? above = (node as DomAttr)?.Owner ?? node; above is not null; above = above.Parent)
        {
            if (above is DomElement element && SpaceAttribute(element) is { } setting)
                return setting;
        }

        return false;
    }

    /// <summary>Whether an element's own <c>xml:space</c> says <c>preserve</c>; null if it has none.</summary>
    public static bool? SpaceAttribute(DomElement element) =>
        element.Document.HasXmlSpace && element.IndexOfAttribute("xml:space") is >= 0 and int index
            ? element.AttributeValueAt(index) == "preserve"
            : null;

    private static bool? SpaceSetting(DomElement element) =>
        SpaceAttribute(element) is { } setting ? setting || element.Document.PreserveWhiteSpace : null;

    // Joins pieces with one space for each gap between them, and trims the two ends as far as they are unprotected.
    private sealed class Joiner
    {
        private readonly StringBuilder _text = new();
        private bool _hasStarted;
        private int _protectedLength;

        public bool HasGap { get; set; }

        public void Add(string piece, bool isProtected)
        {
            if (!isProtected && XmlChars.IsBlank(piece))
            {
                HasGap |= piece.Length > 0;
                return;
            }

            if (HasGap && _hasStarted)
                _text.Append(' ');
            _text.Append(piece.AsSpan(_hasStarted || isProtected ? 0 : XmlChars.SkipBlanks(piece, 0)));
            HasGap = false;
            _hasStarted = true;
            if (isProtected && piece.Length > 0)
                _protectedLength = _text.Length;
        }

        public override string ToString()
        {
            while (_text.Length > _protectedLength && XmlChars.IsBlank(_text[^1]))
                _text.Length--;
            return _text.ToString();
        }
    }
}
