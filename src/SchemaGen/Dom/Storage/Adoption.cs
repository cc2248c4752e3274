using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Moves nodes between documents.</summary>
internal static class Adoption
{
    /// <summary>As <see cref="Reassign"/>, and settles the entity references, whose declarations stay behind.</summary>
    public static void Move(DomNode root, DomDocument document)
    {
        bool hasDtd = root.Document.Dtd is not null || document.Dtd is not null;
        Reassign(root, document);
        if (hasDtd)
            SettleReferences(root);
    }

    /// <summary>
    /// Gives each reference the content that its new document declares. The W3C leaves an undeclared one empty;
    /// the MSXML dialect puts its old content in its place, so that nothing is lost.
    /// </summary>
    public static void SettleReferences(DomNode root)
    {
        for (DomNode? node = root; node is not null;)
        {
            for (int i = 0; node is DomElement { BareValues: null } element && i < element.AttributeCount; i++)
                SettleReferences(element.AttributeAt(i));

            if (node is not DomEntityReference reference)
            {
                node = node.NextBuiltInSubtree(root);
            }
            else if (node == root || node.IsW3C || node.Document.Dtd?.FindEntity(node.NodeName) is not null
                || !node.HasChildNodes())
            {
                reference.Fill();
                node = node.NextAfterSubtree(root);
            }
            else
            {
                node = reference.Dissolve();
            }
        }
    }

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
