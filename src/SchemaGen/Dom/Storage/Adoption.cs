using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Moves nodes between documents.</summary>
internal static class Adoption
{
    /// <summary>Gives a parentless subtree to a document, with the types and defaults of that document's schemas.</summary>
    public static void Reassign(DomNode root, DomDocument document)
    {
        // A spelling may refer to entities that only the old DTD declares.
        bool dropsSpellings = root.Document.Dtd is not null && root.Document != document;
        for (DomNode? node = root; node is not null; node = node.NextBuiltInSubtree(root))
        {
            if (dropsSpellings && node.InlineText is { } text)
                node.Content = text;
            if (dropsSpellings && node is DomText data)
                data.Stored = new XmlText(data.Data);
            node.Document.ChildIndexes?.Forget(node);
            node.SetDocument(document);
        }
    }
}
