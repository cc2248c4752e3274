using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Typed;

/// <summary>Gives an element the document and the namespace of the parent that it is about to join.</summary>
internal static class Relocation
{
    /// <summary>Refuses an element that refers to an entity whose text was never read, and so cannot be taken along.</summary>
    public static void CheckCanMove(DomElement root, DomDocument document)
    {
        if (root.Document == document || root.Document.Dtd is not { } source)
            return;

        for (DomNode? node = root; node is not null; node = node.NextBuiltInSubtree(root))
        {
            if (node is DomEntityReference reference && !reference.HasKnownContent(source) && !NamesSameFile(node.NodeName))
            {
                throw new ArgumentException($"The '{root.TagName}' cannot leave its document: it refers to the entity "
                    + $"'{node.NodeName}', whose text was not read.");
            }
        }

        bool NamesSameFile(string name) => source.FindEntity(name) is { } entity
            ? entity.SystemId == document.Dtd?.FindEntity(name)?.SystemId
            : document.Dtd?.FindEntity(name) is null && source.Unread == document.Dtd?.Unread;
    }

    public static void Prepare(DomElement root, DomDocument document, XmlName name)
    {
        string oldNamespace = root.Name.Namespace;
        bool isRenamed = oldNamespace != name.Namespace || root.TagName != name.Qualified;
        bool isMoved = root.Document != document;
        if (isMoved)
            Adoption.Move(root, document, keepsMeaning: true);
        if (root.Type?.Schema is { IsRowset: true })
        {
            foreach (DomElement row in root.ElementsInSubtree())
                row.NoteRowEdited();
        }

        if (!isMoved && !isRenamed)
            return;

        foreach (DomElement element in root.ElementsInSubtree())
        {
            bool takesName = isRenamed && element.Name.Namespace == oldNamespace;
            if (takesName && document.Dtd is not null)
                Adoption.KeepDefaults(element, document.Dtd, Renamed(element.Name, name).Qualified);

            // Saving declares whatever namespace the element then needs.
            for (int i = element.AttributeCount - 1; i >= 0; i--)
            {
                XmlName attribute = element.AttributeNameAt(i);
                if (attribute.DeclaredPrefix == element.Name.Prefix && element.Name.Namespace == oldNamespace)
                    element.DetachAttribute(element.AttributeAt(i));
            }

            if (takesName)
                element.Rebind(document, Renamed(element.Name, name));
            document.ChildIndexes?.Forget(element);
        }
    }

    /// <summary>
    /// A name for a child of <paramref name="parent"/>, with the document's own prefix for the namespace if it has one.
    /// </summary>
    public static XmlName NameAt(DomElement parent, string uri, string local, string fallbackPrefix)
    {
        for (DomElement? element = parent; element is not null && uri.Length > 0; element = element.Parent as DomElement)
        {
            for (int i = 0; i < element.AttributeCount; i++)
            {
                if (element.AttributeNameAt(i).DeclaredPrefix is { Length: > 0 } prefix && element.AttributeValueAt(i) == uri)
                    return new($"{prefix}:{local}", uri);
            }
        }

        return new(fallbackPrefix.Length == 0 ? local : $"{fallbackPrefix}:{local}", uri);
    }

    /// <summary>A name with the namespace and prefix of another.</summary>
    public static XmlName Renamed(XmlName name, XmlName like) =>
        name.Prefix == like.Prefix
            ? name.In(like.Namespace)
            : new(like.Prefix.Length == 0 ? name.Local : $"{like.Prefix}:{name.Local}", like.Namespace);
}
