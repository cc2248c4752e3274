using System.Text;
using SchemaGen.Dom;

namespace SchemaGen.Conformance.Tests.XmlConf;

/// <summary>Writes the root element in the canonical form that the suite's expected outputs use.</summary>
internal static class CanonicalXml
{
    public static string Of(DomNode node) => node switch
    {
        DomElement element =>
            $"<{element.TagName}{Attributes(element)}>{Content(element)}</{element.TagName}>",
        DomAttr attribute => $" {attribute.Name}=\"{Escaped(attribute.Value)}\"",
        DomProcessingInstruction instruction => $"<?{instruction.Target} {instruction.Data}?>",
        DomEntityReference => Content(node),
        DomComment => "",
        _ => Escaped(node.NodeValue),
    };

    private static string Attributes(DomElement element) =>
        string.Concat(element.Attributes.OrderBy(attribute => attribute.NodeName, StringComparer.Ordinal).Select(Of));

    private static string Content(DomNode parent) => string.Concat(parent.ChildNodes.Select(Of));

    private static string Escaped(string text) => new StringBuilder(text)
        .Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;")
        .Replace("\t", "&#9;").Replace("\n", "&#10;").Replace("\r", "&#13;").ToString();
}
