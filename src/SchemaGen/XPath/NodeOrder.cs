using System.Xml;
using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.XPath;

/// <summary>Compares the positions of two different nodes.</summary>
internal static class NodeOrder
{
    public static XmlNodeOrder Compare(DomNode first, DomNode second)
    {
        int deeper = Depth(first) - Depth(second);
        for (int i = 0; i < deeper; i++)
            first = Tree.Parent(first)!;
        for (int i = 0; i > deeper; i--)
            second = Tree.Parent(second)!;
        if (first == second)
            return deeper < 0 ? XmlNodeOrder.Before : XmlNodeOrder.After;

        while (Tree.Parent(first) != Tree.Parent(second))
            (first, second) = (Tree.Parent(first)!, Tree.Parent(second)!);
        if (Tree.Parent(first) is null)
            return XmlNodeOrder.Unknown;

        // Searching from both at once costs only the distance between them.
        for (DomNode? afterFirst = first, afterSecond = second; ;)
        {
            (afterFirst, afterSecond) = (Tree.NextSibling(afterFirst), Tree.NextSibling(afterSecond));
            if (afterFirst == second || afterSecond is null)
                return XmlNodeOrder.Before;
            if (afterSecond == first || afterFirst is null)
                return XmlNodeOrder.After;
        }
    }

    private static int Depth(DomNode node)
    {
        int depth = 0;
        for (DomNode? above = Tree.Parent(node); above is not null; above = Tree.Parent(above))
            depth++;
        return depth;
    }
}
