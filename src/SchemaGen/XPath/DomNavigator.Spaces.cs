using System.Text;
using System.Xml;
using System.Xml.XPath;
using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.XPath;

/// <summary>The moves and values of a cursor that has <see cref="SpaceRules"/>. The tree itself is not changed.</summary>
internal partial class DomNavigator
{
    private static bool IsBlank(string text) => !text.AsSpan().ContainsAnyExcept(" \t\r\n");

    /// <summary>A blank run beside text is part of that text, and no node of its own.</summary>
    private static bool HasBlankBefore(DomNode node) =>
        node is not DomText && !string.IsNullOrEmpty(Tree.BlankBefore(node)) && Tree.PreviousSibling(node) is not DomText;

    private static string TextWithBlanks(DomNode start)
    {
        var text = new StringBuilder();
        DomNode? piece = start;
        for (; piece is DomText; piece = Tree.NextSibling(piece))
            text.Append(Tree.BlankBefore(piece)).Append(piece.NodeValue);
        return text.Append(piece is null ? (Tree.Parent(start) as DomElement)?.Trailing : Tree.BlankBefore(piece)).ToString();
    }

    /// <summary>The order of two places on different nodes, where one is the end of an element that holds the other.</summary>
    private static XmlNodeOrder? OrderAroundEnd(NodePart here, NodePart there, DomDocumentPosition position)
    {
        if (here == NodePart.BlankAtEnd && (position & DomDocumentPosition.ContainedBy) != 0)
            return XmlNodeOrder.After;
        if (there == NodePart.BlankAtEnd && (position & DomDocumentPosition.Contains) != 0)
            return XmlNodeOrder.Before;
        return null;
    }

    private bool MoveToFirstChild(SpaceRules spaces)
    {
        if (_part != NodePart.Whole)
            return false;
        if (Holder.InlineText is { } text)
            return !(IsBlank(text) && spaces.Strips(Holder)) && MoveTo(Holder, NodePart.InlineText);
        return MoveForwardTo(XPathModel.FirstChild(Holder), Holder, isAfterText: false, spaces);
    }

    private bool MoveToNext(SpaceRules spaces) => _part switch
    {
        NodePart.BlankBefore => MoveTo(Holder),
        NodePart.Whole => MoveForwardTo(XPathModel.NextSibling(Holder), Tree.Parent(Holder), Holder is DomText, spaces),
        _ => false,
    };

    private bool MoveForwardTo(DomNode? next, DomNode? parent, bool isAfterText, SpaceRules spaces)
    {
        if (next is DomText && IsBlank(XPathModel.StringValue(next)) && spaces.Strips(parent))
            return MoveTo(XPathModel.NextSibling(next));
        if (next is not null)
            return MoveTo(next, HasBlankBefore(next) && spaces.Shows(parent) ? NodePart.BlankBefore : NodePart.Whole);
        return !isAfterText && parent is DomElement { Trailing.Length: > 0 } && spaces.Shows(parent)
            && MoveTo(parent, NodePart.BlankAtEnd);
    }

    private bool MoveToPrevious(SpaceRules spaces)
    {
        if (_part == NodePart.BlankAtEnd)
        {
            DomNode? last = XPathModel.FirstChild(Holder);
            while (last is not null && XPathModel.NextSibling(last) is { } next)
                last = next;
            return MoveTo(last);
        }

        if (_part is not (NodePart.Whole or NodePart.BlankBefore))
            return false;
        DomNode? parent = Tree.Parent(Holder);
        if (_part == NodePart.Whole && HasBlankBefore(Holder) && spaces.Shows(parent))
            return MoveTo(Holder, NodePart.BlankBefore);

        DomNode? previous = XPathModel.PreviousSibling(Holder);
        if (previous is DomText && IsBlank(XPathModel.StringValue(previous)) && spaces.Strips(parent))
            previous = XPathModel.PreviousSibling(previous);
        return MoveTo(previous);
    }

    private string ValueUnder(SpaceRules spaces) => _part switch
    {
        NodePart.BlankBefore => Tree.BlankBefore(Holder)!,
        NodePart.BlankAtEnd => Element.Trailing!,
        NodePart.Whole when Holder is DomText && spaces.Shows(Tree.Parent(Holder)) => TextWithBlanks(Holder),
        NodePart.Whole when NodeType is XPathNodeType.Element or XPathNodeType.Root => TextInside(spaces),
        _ => XPathModel.StringValue(Holder),
    };

    private string TextInside(SpaceRules spaces)
    {
        if (Holder.InlineText is { } inline)
            return IsBlank(inline) && spaces.Strips(Holder) ? "" : inline;

        var text = new StringBuilder();
        var cursor = new DomNavigator(this);
        while (true)
        {
            if (cursor.NodeType == XPathNodeType.Text)
                text.Append(cursor.Value);
            if (cursor.MoveToFirstChild(spaces))
                continue;
            while (!cursor.IsSamePosition(this) && !cursor.MoveToNext(spaces))
                cursor.MoveToParent();
            if (cursor.IsSamePosition(this))
                return text.ToString();
        }
    }
}
