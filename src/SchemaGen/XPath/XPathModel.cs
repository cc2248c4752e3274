using System.Text;
using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.Syntax;

namespace SchemaGen.XPath;

/// <summary>
/// The tree as XPath sees it: no XML declaration or document type, and one text node for each run of text and CDATA.
/// </summary>
internal static class XPathModel
{
    public static bool IsText(DomNode? node) => node is DomText;

    public static bool IsDeclaration(XmlName attribute) => attribute.DeclaredPrefix is not null;

    public static DomNode? FirstChild(DomNode parent) => SkipHidden(Tree.FirstChild(parent, withText: false));

    public static DomNode? NextSibling(DomNode node)
    {
        DomNode? next = Tree.NextSibling(node);
        if (next is DomElement)
            return next;
        while (IsText(node) && IsText(next))
            next = Tree.NextSibling(next!);
        return SkipHidden(next);
    }

    public static DomNode? PreviousSibling(DomNode node)
    {
        DomNode? previous = Tree.PreviousSibling(node);
        while (previous is not null && IsHidden(previous))
            previous = Tree.PreviousSibling(previous);
        return previous is null ? null : StartOfRun(previous);
    }

    /// <summary>The first piece of a run of text stands for the run.</summary>
    public static DomNode StartOfRun(DomNode node)
    {
        while (IsText(node) && Tree.PreviousSibling(node) is var previous && IsText(previous))
            node = previous!;
        return node;
    }

    public static string StringValue(DomNode node)
    {
        if (node.InlineText is { } inline)
            return inline;
        if (!IsText(node) && node.NodeValue is { } value)
            return value;
        if (IsText(node) && !IsText(Tree.NextSibling(node)))
            return node.NodeValue!;

        var text = new StringBuilder();
        if (IsText(node))
        {
            for (DomNode? piece = node; IsText(piece); piece = Tree.NextSibling(piece!))
                text.Append(piece!.NodeValue);
        }
        else
        {
            FoldedWalk.AppendTexts(node, text);
        }

        return text.ToString();
    }

    public static bool MayDeclare(DomElement element)
    {
        for (int i = 0; i < element.AttributeCount; i++)
        {
            if (IsDeclaration(element.AttributeNameAt(i)))
                return true;
        }

        return element.Line == 0;
    }

    /// <summary>
    /// The namespaces in scope at an element, innermost first, each with the element that declares it. The last is always
    /// <c>xml</c>.
    /// </summary>
    public static List<(string Prefix, string Uri, DomElement? Holder)> Namespaces(DomElement element)
    {
        List<(string Prefix, string Uri, DomElement? Holder)> namespaces = [];
        HashSet<string> seen = ["xml"];
        for (DomElement? holder = element; holder is not null; holder = Tree.Parent(holder) as DomElement)
        {
            // System.Xml lists them last first, and its copying counts on that to keep their order.
            for (int i = holder.AttributeCount - 1; i >= 0; i--)
            {
                if (holder.AttributeNameAt(i).DeclaredPrefix is { } prefix)
                    Add(prefix, holder.AttributeValueAt(i), holder);
            }

            // An element made in code has its namespace without a declaration.
            if (holder is { Line: 0, Name.Namespace: not "" })
                Add(holder.Name.Prefix, holder.Name.Namespace, holder);
        }

        namespaces.Add(("xml", NamespaceScope.Xml, null));
        return namespaces;

        void Add(string prefix, string uri, DomElement holder)
        {
            if (seen.Add(prefix) && uri != "")
                namespaces.Add((prefix, uri, holder));
        }
    }

    private static bool IsHidden(DomNode node) => node is DomDocumentType or DomProcessingInstruction { IsDeclaration: true };

    private static DomNode? SkipHidden(DomNode? node)
    {
        while (node is not null && IsHidden(node))
            node = Tree.NextSibling(node);
        return node;
    }
}
