using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Sets;

/// <summary>Finds the value that a step of a set's rule names, by local names alone.</summary>
internal static class SetValues
{
    /// <summary>The value, trimmed; empty if it is absent.</summary>
    public static string Read(DomElement element, ValueStep step)
    {
        if (step.Source == ValueSource.OwnText)
            return XmlChars.Trim(NodeText.Own(element));
        if (step.Source == ValueSource.Attribute)
        {
            return IndexOfAttribute(element, step.Name) is >= 0 and int index
                ? XmlChars.Trim(element.AttributeValueAt(index))
                : "";
        }

        for (var children = new ChildScan(element); children.MoveNext();)
        {
            if (children.Shape.Name.Local == step.Name)
                return XmlChars.Trim(children.Current.Text!);
        }

        return "";
    }

    /// <summary>The element or attribute that holds the value; null if it is absent.</summary>
    public static DomNode? HolderOf(DomElement element, ValueStep step) => step.Source switch
    {
        ValueSource.OwnText => element,
        ValueSource.Attribute => IndexOfAttribute(element, step.Name) is >= 0 and int index ? element.AttributeAt(index) : null,
        _ => element.ChildNodes.FirstOrDefault(child => child is DomElement leaf && leaf.Name.Local == step.Name),
    };

    /// <summary>Where the text of an element or attribute starts in its file.</summary>
    public static TextPosition PositionOf(DomNode holder)
    {
        if (holder is DomAttr attribute)
            return attribute.Line > 0 ? attribute.ValuePosition : attribute.Owner!.Position;
        return holder.InlineText is null && holder.FirstBuiltChild is { Line: > 0 } first
            ? first.Position
            : holder.ContentPosition;
    }

    private static int IndexOfAttribute(DomElement element, string localName)
    {
        for (int i = 0; i < element.AttributeCount; i++)
        {
            if (element.AttributeNameAt(i) is { DeclaredPrefix: null } name && name.Local == localName)
                return i;
        }

        return -1;
    }
}
