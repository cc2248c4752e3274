using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>A walk without recursion that builds no nodes, and the places of what it meets.</summary>
internal static class TreeWalk
{
    /// <summary>A node and all below it in document order. Each comes a second time, as an end, after its content.</summary>
    public static IEnumerable<(DomNode Node, bool IsEnd, XmlText? InlineText)> Of(DomNode root)
    {
        for (DomNode node = root; ;)
        {
            bool hasText = node.TryGetInlineText(out XmlText text);
            yield return (node, false, hasText ? text : null);

            // Text that was just yielded may have got its node since, and must not come twice.
            if (!hasText && node.FirstBuiltChild is { } child)
            {
                node = child;
                continue;
            }

            for (; ; node = node.Parent!)
            {
                yield return (node, true, null);
                if (node == root)
                    yield break;
                if (node.Next is not null)
                    break;
            }

            node = node.Next;
        }
    }

    /// <summary>Whether an attribute is in the source or was set, and not supplied as a default.</summary>
    public static bool IsSpecified(DomElement element, int index) =>
        element.BareValues is null ? element.AttributeAt(index).Specified : index < element.Shape.Styles.Length;

    public static TextPosition PositionOf(DomElement element, int attribute) =>
        element.AttributeAt(attribute) is { Line: > 0 } node ? node.Position : element.Position;

    /// <summary>The external entity that a node was read from, or null.</summary>
    public static string? UrlOf(DomNode node)
    {
        for (DomNode? above = node.Parent; above is not null; above = above.Parent)
        {
            if (above is DomEntityReference && node.Document.Dtd?.FindEntity(above.NodeName)?.External is { } external)
                return external.Url;
        }

        return null;
    }
}
