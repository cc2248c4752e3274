using System.Globalization;
using SchemaGen.Dom;
using SchemaGen.Xsl;

namespace SchemaGen.Tests.Xsl;

internal static class Sheets
{
    public const string Xmlns = "xmlns:xsl='http://www.w3.org/TR/WD-xsl'";

    public const string Identity =
        "<xsl:template><xsl:copy><xsl:apply-templates select='@* | node()'/></xsl:copy></xsl:template>";

    public static StylesheetOptions Invariant { get; } = new() { Culture = CultureInfo.InvariantCulture };

    public static DomDocument Parse(string xml) => DomDocument.Parse(xml, new DomOptions { ValidateOnParse = false });

    public static DomDocument Sheet(string templates) => Parse($"<xsl:stylesheet {Xmlns}>{templates}</xsl:stylesheet>");

    /// <summary>Applies templates to a document. Line breaks come back as <c>|</c>.</summary>
    public static string Apply(string templates, string source, StylesheetOptions options = null) =>
        Parse(source).TransformNode(Sheet(templates), options ?? Invariant).Replace("\r\n", "|");

    /// <summary>Runs a template's body at the source's root element.</summary>
    public static string Run(string body, string source = "<r/>", StylesheetOptions options = null) =>
        Parse(source).DocumentElement.TransformNode(
            Sheet($"<xsl:template match='/*'>{body}</xsl:template>"), options ?? Invariant).Replace("\r\n", "|");
}
