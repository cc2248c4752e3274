using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Looks prefixes and namespaces up in the names and declarations of an element and its ancestors.</summary>
internal static class NamespaceLookup
{
    /// <summary>The element where a look-up from a node starts.</summary>
    public static DomElement? ScopeOf(DomNode node) =>
        node as DomElement ?? (node is DomDocument document ? document.DocumentElement : node.EnclosingElement);

    public static string? UriOf(DomNode node, string prefix)
    {
        string declaration = prefix.Length == 0 ? "xmlns" : $"xmlns:{prefix}";
        for (DomElement? element = ScopeOf(node); element is not null; element = element.EnclosingElement)
        {
            if (element.Name.Prefix == prefix
                && (element.Name.Namespace.Length > 0 || element.Name.IsNamespaceAware && prefix.Length == 0))
            {
                return element.Name.Namespace is { Length: > 0 } own ? own : null;
            }

            if (element.IndexOfAttribute(declaration) is >= 0 and int index)
                return element.AttributeValueAt(index) is { Length: > 0 } uri ? uri : null;
        }

        return null;
    }

    public static string? PrefixOf(DomNode node, string uri)
    {
        HashSet<string> hidden = [""];
        for (DomElement? element = ScopeOf(node); element is not null; element = element.EnclosingElement)
        {
            if (element.Name is { Namespace.Length: > 0 } name && hidden.Add(name.Prefix) && name.Namespace == uri)
                return name.Prefix;

            for (int i = 0; i < element.AttributeCount; i++)
            {
                if (element.AttributeNameAt(i) is XmlName { DeclaredPrefix: { } prefix } && hidden.Add(prefix)
                    && element.AttributeValueAt(i) == uri)
                {
                    return prefix;
                }
            }
        }

        return null;
    }
}
