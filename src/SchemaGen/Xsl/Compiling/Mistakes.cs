using SchemaGen.Dom;

namespace SchemaGen.Xsl;

/// <summary>
/// Explains what is wrong with an element of a stylesheet. The commonest mistake is XSLT under the old namespace.
/// </summary>
internal static class Mistakes
{
    public const string XsltAdvice =
        "This stylesheet has the namespace of WD-xsl. "
            + $"If it is XSLT 1.0, change that to {XslNamespaces.Xslt} and give it version=\"1.0\".";

    private static readonly string[] Elements =
    [
        "apply-templates", "attribute", "cdata", "choose", "comment", "copy", "define-template-set", "doctype", "element",
        "entity-ref", "eval", "for-each", "if", "node-name", "otherwise", "pi", "script", "stylesheet", "template", "value-of",
        "when",
    ];

    private static readonly string[] XsltElements =
    [
        "apply-imports", "attribute-set", "call-template", "copy-of", "decimal-format", "fallback", "import", "include", "key",
        "message", "namespace-alias", "number", "output", "param", "preserve-space", "processing-instruction", "sort",
        "strip-space", "text", "transform", "variable", "with-param",
    ];

    public static StylesheetException IsXslt(DomElement element, string subject) =>
        StylesheetPlace.Of(element).Error($"{subject} belongs to XSLT. {XsltAdvice}");

    public static StylesheetException Misplaced(DomElement element) => element.XslName switch
    {
        { } name when XsltElements.Contains(name) => IsXslt(element, $"<{element.NodeName}>"),
        { } name when !Elements.Contains(name) =>
            StylesheetPlace.Of(element).Error($"<{element.NodeName}> is not an element of WD-xsl."),
        _ when element.ParentNode is DomElement parent =>
            StylesheetPlace.Of(element).Error($"<{element.NodeName}> cannot stand here, inside <{parent.NodeName}>."),
        _ => StylesheetPlace.Of(element).Error($"<{element.NodeName}> cannot stand here."),
    };

    /// <summary>Unknown attributes are tolerated, except those of XSLT that would quietly change the result.</summary>
    public static void CheckAttributes(DomElement element)
    {
        string[] foreign = element.XslName switch
        {
            "template" => element.Attribute("match") is null ? ["name"] : ["priority"],
            "apply-templates" => ["mode"],
            "value-of" => ["disable-output-escaping"],
            "element" or "attribute" or "copy" => ["namespace", "use-attribute-sets"],
            _ => [],
        };
        if (Array.Find(foreign, name => element.Attribute(name) is not null) is { } found)
            throw IsXslt(element, $"The attribute '{found}' of <{element.NodeName}>");
    }

    public static void CheckIsEmpty(DomElement element)
    {
        if (element.Declarations.FirstOrDefault() is { } child)
            throw Misplaced(child);
    }

    /// <summary>A mistyped namespace, or swapped arguments, would otherwise copy the "stylesheet" to the result.</summary>
    public static void CheckIsStylesheet(DomElement root)
    {
        if (root.AndAncestors.Any(MentionsXsl))
            return;
        for (DomNode? node = root; node is not null; node = node.NextInSubtree(root))
        {
            if (node is DomElement { XslName: not null })
                return;
        }

        string uri = string.IsNullOrEmpty(root.NamespaceUri) ? "no namespace" : $"the namespace {root.NamespaceUri}";
        throw StylesheetPlace.Of(root).Error(
            $"This is not a stylesheet: <{root.NodeName}> is in {uri}. "
                + $"A stylesheet uses {XslNamespaces.WdXsl} or {XslNamespaces.Xslt}.");
    }

    private static bool MentionsXsl(DomElement element) =>
        element.XslName is not null
            || Enumerable.Range(0, element.AttributeCount).Select(element.AttributeValueAt).Any(XslNamespaces.IsWdXsl);
}
