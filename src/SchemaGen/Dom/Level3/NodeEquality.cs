using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Compares two subtrees.</summary>
internal static class NodeEquality
{
    public static bool AreEqual(DomNode root, DomNode otherRoot)
    {
        if (root is DomAttr)
            return AreAlike(root, otherRoot);

        // Two walks that agree at each step on children and next siblings have the same shape.
        for (DomNode? node = root, other = otherRoot;
            node is not null;
            node = node.NextInSubtree(root), other = other.NextInSubtree(otherRoot))
        {
            if (!AreAlike(node, other!) || node.HasChildNodes() != other!.HasChildNodes()
                || (node != root && (node.Next is null) != (other.Next is null)))
            {
                return false;
            }
        }

        return true;
    }

    private static bool AreAlike(DomNode node, DomNode other) =>
        node.NodeType == other.NodeType && node.NodeName == other.NodeName && node.NodeValue == other.NodeValue
            && HaveSameNamespace(node, other) && (node, other) switch
            {
                (DomElement element, DomElement otherElement) => HaveSameAttributes(element, otherElement),
                (DomDocumentType type, DomDocumentType otherType) =>
                    (type.PublicId, type.SystemId, type.InternalSubset) == (otherType.PublicId, otherType.SystemId,
                        otherType.InternalSubset)
                    && (type.Dtd == otherType.Dtd
                        || (HaveSameNodes(type.Entities, otherType.Entities)
                            && HaveSameNodes(type.Notations, otherType.Notations))),
                _ => true,
            };

    private static bool HaveSameNamespace(DomNode node, DomNode other) =>
        node.QName?.Namespace == other.QName?.Namespace && node.LocalName == other.LocalName;

    private static bool HaveSameAttributes(DomElement element, DomElement other)
    {
        for (int i = 0; i < element.AttributeCount; i++)
        {
            XmlName name = element.AttributeNameAt(i);
            int index = name.Namespace.Length == 0
                ? other.IndexOfAttribute(name.Qualified)
                : other.IndexOfAttribute(name.Namespace, name.Local);
            if (index < 0
                || other.AttributeNameAt(index).Qualified != name.Qualified
                || other.AttributeNameAt(index).Namespace != name.Namespace
                || other.AttributeValueAt(index) != element.AttributeValueAt(i))
            {
                return false;
            }
        }

        return element.AttributeCount == other.AttributeCount;
    }

    private static bool HaveSameNodes(DomNamedNodeMap map, DomNamedNodeMap other) =>
        map.Length == other.Length && map.All(node => node.IsEqualNode(other.GetNamedItem(node.NodeName)));
}
