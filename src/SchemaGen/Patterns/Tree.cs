using System.Runtime.CompilerServices;
using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Patterns;

/// <summary>
/// The tree as queries see it: an entity reference stands for its content, and an attribute's parent is its element.
/// </summary>
internal static class Tree
{
    /// <summary>
    /// The first child. Without <paramref name="withText"/>, text kept inline is passed over instead of being made into a node.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DomNode? FirstChild(DomNode parent, bool withText)
    {
        DomNode? child = parent is DomAttr ? null : withText ? parent.FirstChild : parent.FirstBuiltChild;
        return child is DomEntityReference ? Expand(child) : child;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DomNode? NextSibling(DomNode node)
    {
        DomNode? next = node.NextSibling;
        if (next is null)
            return node.ParentNode is DomEntityReference ? Expand(After(node)) : null;
        return next is DomEntityReference ? Expand(next) : next;
    }

    public static DomNode? PreviousSibling(DomNode node)
    {
        while (true)
        {
            while (node.PreviousSibling is null && node.ParentNode is DomEntityReference reference)
                node = reference;
            if (node.PreviousSibling is not { } previous)
                return null;

            node = previous;
            while (node is DomEntityReference { LastChild: { } last })
                node = last;
            if (node is not DomEntityReference)
                return node;
        }
    }

    public static DomNode? Parent(DomNode node)
    {
        DomNode? parent = node is DomAttr attribute ? attribute.OwnerElement ?? DeclarationOf(attribute) : node.ParentNode;
        while (parent is DomEntityReference)
            parent = parent.ParentNode;
        return parent;
    }

    public static XmlName? NameOf(DomNode node) =>
        node.QName ?? (node is DomProcessingInstruction instruction ? new(instruction.Target, "") : null);

    /// <summary>The document, or the top of a tree that is not in one.</summary>
    public static DomNode Root(DomNode node)
    {
        while (Parent(node) is { } parent)
            node = parent;
        return node;
    }

    public static bool IsInside(DomNode node, DomNode ancestor)
    {
        DomNode? stop = Parent(ancestor);
        for (DomNode? above = Parent(node); above is not null && above != stop; above = Parent(above))
        {
            if (above == ancestor)
                return true;
        }

        return false;
    }

    /// <summary>The node after this one in document order, within the subtree of <paramref name="root"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DomNode? Next(DomNode node, DomNode root, bool withText) =>
        FirstChild(node, withText) ?? NextOutside(node, root);

    /// <summary>The first node after the subtree of this one, within the subtree of <paramref name="root"/>.</summary>
    public static DomNode? NextOutside(DomNode node, DomNode root)
    {
        for (DomNode? at = node; at is not null && at != root; at = at.ParentNode)
        {
            while (at.NextSibling is { } next)
            {
                at = next;
                while (at is DomEntityReference { FirstChild: { } first })
                    at = first;
                if (at is not DomEntityReference)
                    return at;
            }
        }

        return null;
    }

    /// <summary>The <see cref="DomNode.Text"/> of an attribute, without making its node.</summary>
    public static string AttributeText(DomElement element, int index)
    {
        string value = element.AttributeValueAt(index);
        return value.Length == 0 || (value[0] > ' ' && value[^1] > ' ') || NodeText.IsPreserved(element)
            ? value
            : XmlChars.Trim(value);
    }

    /// <summary>The hidden blank run before a node, or before the entity reference that it starts.</summary>
    public static string? BlankBefore(DomNode node)
    {
        while (node is { Leading: null, PreviousSibling: null, ParentNode: DomEntityReference reference })
            node = reference;
        return node.Leading;
    }

    /// <summary>The XML declaration or document type that shows a pseudo-attribute.</summary>
    private static DomNode? DeclarationOf(DomAttr attribute) =>
        Array.Find<DomNode?>(
            [attribute.Document.XmlDeclaration, attribute.Document.Doctype],
            node => node?.Attributes?.GetNamedItem(attribute.Name) == attribute);

    private static DomNode? Expand(DomNode? node)
    {
        while (node is DomEntityReference)
            node = node.FirstChild ?? After(node);
        return node;
    }

    private static DomNode? After(DomNode node)
    {
        while (node.NextSibling is null && node.ParentNode is DomEntityReference reference)
            node = reference;
        return node.NextSibling;
    }
}
