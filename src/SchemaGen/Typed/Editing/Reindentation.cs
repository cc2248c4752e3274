using System.Text;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>
/// Gives the inside of an element the line ends and indentation of the place that it has moved to. No value changes:
/// in text only the spelling of line ends does, and no blank that may part two words is lost.
/// </summary>
internal sealed class Reindentation
{
    private readonly DomElement _root;
    private readonly DomDocument _formerDocument;
    private readonly Gap _formerGap;
    private string? _newLine;
    private string _step = "";
    private string _formerStep = "";

    /// <summary>Notes how an element is laid out before it leaves its place.</summary>
    public Reindentation(DomElement root)
    {
        _root = root;
        _formerDocument = root.Document;
        _formerGap = root.Parent is DomElement ? Gap.Before(root) : Gap.None;
        if (!_formerGap.HasLineEnd && ChildFilter.Elements.From(root.FirstBuiltChild) is not null)
            _formerGap = Gap.Before(root, null);
    }

    private string FormerIndent => _formerGap.HasLineEnd ? _formerGap.Indent : "";

    /// <summary>Call once the element stands in its new place.</summary>
    public void Apply()
    {
        var gap = Gap.Parse(Indentation.LineOf(_root));
        bool isFromThisFile = _formerDocument == _root.Document && _root.Line > 0;
        if (isFromThisFile && (!gap.HasLineEnd || !_formerGap.HasLineEnd || gap.Indent == _formerGap.Indent))
            return;

        _newLine = gap.HasLineEnd ? gap.NewLine : _root.Document.Layout.NewLine;
        if (_root.FirstBuiltChild is not null || _root.AttributeCount > 0)
        {
            _step = Indentation.StepIn(_root);
            _formerStep = FormerStep();
        }

        bool isVerbatim = _root.Parent is DomElement parent && NodeText.IsMarkedPreserved(parent);
        var pending = new Stack<IndentLevel>([new(_root, gap.HasLineEnd ? gap.Indent : null, FormerIndent, isVerbatim)]);
        while (pending.TryPop(out IndentLevel level))
        {
            LayOutTags(level);
            LayOutContent(level, pending);
        }
    }

    // A blank is part of the value, unless it stands among child elements or where only those may be.
    private static bool HoldsLayout(DomElement element) =>
        element.Type is { Content: ContentKind.ElementsOnly } or { Model: not null }
        || ChildFilter.Elements.From(element.FirstBuiltChild) is not null;

    // Only the line breaks that were put into a new element for the eye can be dropped again.
    private static bool CanCloseUp(DomElement element) =>
        element.Shape.IsMadeInCode && element.Type?.Source?.Attribute("content")?.Value.Trim() != "mixed";

    private static bool HasLineEnd(string text) => text.AsSpan().ContainsAny('\r', '\n');

    private string FormerStep()
    {
        Gap inner = ChildFilter.Elements.From(_root.FirstBuiltChild) is { } child ? Gap.Before(child) : Gap.None;
        return inner.HasLineEnd && inner.Indent.StartsWith(FormerIndent, StringComparison.Ordinal)
            ? inner.Indent[FormerIndent.Length..]
            : "";
    }

    private void LayOutTags(IndentLevel level)
    {
        DomElement element = level.Element;
        if (HasLineEnd(element.Shape.BeforeClose) || HasLineEnd(element.Shape.InEndTag))
        {
            element.Shape = element.Shape with
            {
                BeforeClose = Shifted(element.Shape.BeforeClose, level),
                InEndTag = Shifted(element.Shape.InEndTag, level),
            };
        }

        for (int i = 0; i < element.AttributeCount; i++)
        {
            DomAttr attribute = element.AttributeAt(i);
            AttributeStyle style = attribute.Style;
            if (HasLineEnd(style.Before) || HasLineEnd(style.Assignment))
                attribute.Style = new(Shifted(style.Before, level), Shifted(style.Assignment, level), style.Quote);
            TreeEditor.Respell(attribute, WithNewLines);
        }
    }

    private void LayOutContent(IndentLevel level, Stack<IndentLevel> pending)
    {
        DomElement element = level.Element;
        bool isVerbatim = NodeText.SpaceAttribute(element) ?? level.IsVerbatim;
        bool holdsLayout = !isVerbatim && HoldsLayout(element);
        if (!holdsLayout && element.InlineText is not null)
        {
            TreeEditor.Respell(element, WithNewLines);
            return;
        }

        var inner = new IndentLevel(element, level.Indent is null ? null : level.Indent + _step, level.FormerIndent, isVerbatim);
        for (DomNode? child = Gap.VisibleFrom(element.FirstChild); child is not null; child = Gap.VisibleFrom(child.Next))
        {
            Gap former = Gap.Before(child);
            if (former.HasLineEnd)
                inner = inner with { FormerIndent = former.Indent };
            Moved(former, element, inner.Indent, holdsLayout).PutBefore(child);

            if (child is DomElement childElement)
                pending.Push(inner with { Element = childElement });
            else if (child is DomComment comment && holdsLayout && inner.Indent is not null && HasLineEnd(comment.Data))
                TreeEditor.SetData(comment, XmlChars.NormalizeLineEnds(Shifted(comment.Data, inner)));
            else
                TreeEditor.Respell(child, WithNewLines);
        }

        Moved(Gap.Before(element, null), element, level.Indent, holdsLayout).PutBefore(element, null);
    }

    private Gap Moved(Gap gap, DomElement parent, string? indent, bool isLayout)
    {
        if (!gap.HasLineEnd)
            return gap;
        if (isLayout && indent is null && CanCloseUp(parent))
            return Gap.None;
        if (!isLayout || indent is null)
            return Gap.Parse(WithNewLines(gap.ToString()));

        int blankLines = XmlChars.NormalizeLineEnds(gap.BlankLines).AsSpan().Count('\n');
        return new(_newLine!, string.Concat(Enumerable.Repeat(_newLine, blankLines)), indent);
    }

    // The later lines of a comment or a tag keep their depth below its first.
    private string Shifted(string text, IndentLevel level)
    {
        if (level.Indent is null)
            return WithNewLines(text);

        string[] lines = XmlChars.NormalizeLineEnds(text).Split('\n');
        var shifted = new StringBuilder(lines[0]);
        for (int i = 1; i < lines.Length; i++)
        {
            shifted.Append(_newLine);
            ReadOnlySpan<char> line = lines[i];
            if (i < lines.Length - 1 && XmlChars.IsBlank(lines[i]))
                continue;

            if (line.StartsWith(level.FormerIndent))
            {
                shifted.Append(level.Indent);
                line = line[level.FormerIndent.Length..];
            }

            for (; _formerStep.Length > 0 && line.StartsWith(_formerStep); line = line[_formerStep.Length..])
                shifted.Append(_step);
            shifted.Append(line);
        }

        return shifted.ToString();
    }

    private string WithNewLines(string text) =>
        _newLine is null ? text : XmlChars.NormalizeLineEnds(text).Replace("\n", _newLine, StringComparison.Ordinal);

    /// <summary>An element, the indentation that it gets (null if it has no line to itself) and the one that it had.</summary>
    private readonly record struct IndentLevel(DomElement Element, string? Indent, string FormerIndent, bool IsVerbatim);
}
