using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Moves nodes between documents.</summary>
internal static class Adoption
{
    /// <summary>Moves a parentless subtree as the dialect of its new document does.</summary>
    public static void Move(DomNode root, DomDocument document) => Move(root, document, keepsMeaning: !document.IsW3C);

    /// <summary>As <see cref="Reassign"/>, and settles what came from the DTD, which stays behind.</summary>
    /// <param name="root">A parentless node.</param>
    /// <param name="document">Its new document.</param>
    /// <param name="keepsMeaning">False for the W3C's rule, by which entities and defaults become the new document's.</param>
    public static void Move(DomNode root, DomDocument document, bool keepsMeaning)
    {
        Dtd? source = root.Document.Dtd;
        if (keepsMeaning && (source ?? document.Dtd) is not null)
        {
            foreach (DomElement element in root.ElementsInSubtree())
                KeepDefaults(element, document.Dtd, element.TagName);
        }

        Reassign(root, document);
        if (keepsMeaning || (source ?? document.Dtd) is not null)
            SettleReferences(root, source, keepsMeaning);
    }

    /// <summary>Specifies the defaults that a DTD would not give the element under a name.</summary>
    public static void KeepDefaults(DomElement element, Dtd? dtd, string tagName)
    {
        for (int i = 0; i < element.AttributeCount; i++)
        {
            if (element.AttributeAt(i) is var attribute && IsDefaultLost(attribute, dtd, tagName))
                attribute.IsDefault = false;
        }
    }

    /// <summary>Whether an attribute is a default that would be absent or different under another DTD.</summary>
    public static bool IsDefaultLost(DomAttr attribute, Dtd? dtd, string tagName)
    {
        if (attribute.Specified)
            return false;
        return dtd?.FindAttribute(tagName, attribute.Name)?.Default is { } other
            ? other != attribute.Value
            : attribute.DtdDeclaration?.Default is not null;
    }

    /// <summary>
    /// Gives each reference the content that its new document declares, or where that would change what it means,
    /// puts its old content in its place.
    /// </summary>
    /// <param name="root">A node that has its new document.</param>
    /// <param name="source">The DTD of the old one.</param>
    /// <param name="keepsMeaning">False to leave every reference standing, empty if it is undeclared.</param>
    public static void SettleReferences(DomNode root, Dtd? source, bool keepsMeaning)
    {
        for (DomNode? node = root; node is not null;)
        {
            for (int i = 0; node is DomElement { BareValues: null } element && i < element.AttributeCount; i++)
                SettleReferences(element.AttributeAt(i), source, keepsMeaning);

            if (node is not DomEntityReference reference)
            {
                node = node.NextBuiltInSubtree(root);
            }
            else if (node == root || !keepsMeaning || !reference.HasKnownContent(source)
                || EntityMeanings.AreSame(node.NodeName, source, node.Document.Dtd))
            {
                reference.Fill();
                node = node.NextAfterSubtree(root);
            }
            else if (node.HasChildNodes())
            {
                node = reference.Dissolve();
            }
            else
            {
                node = node.NextAfterSubtree(root);
                TreeEditor.Remove(reference);
            }
        }
    }

    /// <summary>Gives a parentless subtree to a document, with the types and defaults of that document's schemas.</summary>
    public static void Reassign(DomNode root, DomDocument document)
    {
        bool isMoved = root.Document != document;
        bool dropsSpellings = isMoved && root.Document.Dtd is not null;
        for (DomNode? node = root; node is not null; node = node.NextBuiltInSubtree(root))
        {
            if (node.TryGetInlineText(out XmlText text) && IsMisspelt(text))
                node.StoreInlineText(new(text.Value));
            if (node is DomText data && IsMisspelt(data.Stored))
                data.Stored = new XmlText(data.Data);
            node.Document.ChildIndexes?.Forget(node);
            node.SetDocument(document);
        }

        // A spelling may refer to entities that only the old DTD declares, or declared.
        bool IsMisspelt(XmlText text) => dropsSpellings || (isMoved && EntityMeanings.AreUsedIn(text.Spelling));
    }
}
