using SchemaGen.Dom;

namespace SchemaGen.Xsl;

/// <summary>The namespaces that choose a stylesheet's language.</summary>
internal static class XslNamespaces
{
    public const string WdXsl = "http://www.w3.org/TR/WD-xsl";
    public const string Xslt = "http://www.w3.org/1999/XSL/Transform";

    public static bool IsWdXsl(string? uri) => uri is WdXsl or "uri:xsl";

    /// <summary>Whether the root is an XSLT element, or a literal element that declares XSLT and not WD-xsl.</summary>
    public static bool IsXslt(DomElement root)
    {
        if (IsWdXsl(root.NamespaceUri))
            return false;
        List<string> declared = [.. Enumerable.Range(0, root.AttributeCount).Select(root.AttributeValueAt)];
        return root.NamespaceUri == Xslt || (declared.Contains(Xslt) && !declared.Exists(IsWdXsl));
    }
}
