using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Checks the names that callers give.</summary>
internal static class NameRules
{
    public static string Checked(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return XmlChars.IsName(name)
            ? name
            : throw new DomException(
                DomErrorCode.InvalidCharacter, $"{XmlEscaping.Quote(name)} is not an XML name.", MsxmlCode.BadNameChar);
    }

    // Misplaced colons are the fault that counts when a name has others too.
    public static string CheckedQualified(string name) =>
        name is not ([':', ..] or [.., ':']) && XmlChars.IsQualifiedName(Checked(name))
        ? name
        : throw Fault($"{XmlEscaping.Quote(name)} is not a local name with an optional prefix.");

    /// <summary>
    /// A name from a level 1 method. In the MSXML dialect, the prefixes that XML itself defines still have their meaning.
    /// </summary>
    public static XmlName Plain(DomDocument document, string name, bool isAttribute)
    {
        Checked(name);
        if (document.IsW3C)
            return new(name, "", isNamespaceAware: false);

        var plain = new XmlName(CheckedQualified(name), "", isNamespaceAware: false);
        return plain.Prefix == "xml" ? plain.In(NamespaceScope.Xml)
            : isAttribute && plain.DeclaredPrefix is not null ? plain.In(NamespaceScope.Xmlns)
            : plain;
    }

    public static XmlName InNamespace(string? namespaceUri, string qualifiedName, bool isAttribute)
    {
        var name = new XmlName(CheckedQualified(qualifiedName), namespaceUri ?? "");
        if (name.Prefix.Length > 0 && name.Namespace.Length == 0)
            throw Fault($"'{name}' has a prefix, so it needs a namespace.");
        if (name.Prefix == "xml" && name.Namespace != NamespaceScope.Xml)
            throw Fault($"The prefix 'xml' belongs to the namespace '{NamespaceScope.Xml}'.");
        if ((name.DeclaredPrefix is not null) != (name.Namespace == NamespaceScope.Xmlns)
            || (!isAttribute && name.DeclaredPrefix is not null))
        {
            throw Fault($"'xmlns' and the namespace '{NamespaceScope.Xmlns}' belong to each other, and to attributes only.");
        }

        return name;
    }

    public static DomException Fault(string message) => new(DomErrorCode.Namespace, message);
}
