using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Typed;

/// <summary>Gives an element the document and the namespace of the parent that it is about to join.</summary>
internal static class Relocation
{
    public static void Prepare(DomElement root, DomDocument document, XmlName name)
    {
        string oldNamespace = root.Name.Namespace;
        bool isRenamed = oldNamespace != name.Namespace || root.TagName != name.Qualified;
        bool isMoved = root.Document != document;
        if (isMoved)
            Adoption.Reassign(root, document);
        if (!isMoved && !isRenamed)
            return;

        foreach (DomElement element in root.ElementsInSubtree())
        {
            // Saving declares whatever namespace the element then needs.
            for (int i = element.AttributeCount - 1; i >= 0; i--)
            {
                XmlName attribute = element.AttributeNameAt(i);
                if (attribute.DeclaredPrefix == element.Name.Prefix && element.Name.Namespace == oldNamespace)
                    element.DetachAttribute(element.AttributeAt(i));
            }

            if (isRenamed && element.Name.Namespace == oldNamespace)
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
