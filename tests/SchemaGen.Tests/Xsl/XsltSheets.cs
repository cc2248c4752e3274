using SchemaGen.Xsl;

namespace SchemaGen.Tests.Xsl;

internal static class XsltSheets
{
    public const string AsText = "<xsl:output method='text'/>";

    public static string Xslt(string declarations) =>
        "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' xmlns:u='urn:u' xmlns:v='urn:v' "
            + $"xmlns:m='urn:schemas-microsoft-com:xslt' exclude-result-prefixes='u v m'>{declarations}</xsl:stylesheet>";

    public static string AtRoot(string body) => $"<xsl:template match='/'>{body}</xsl:template>";

    /// <summary>Declarations that write the value of an expression as text.</summary>
    public static string ValueOf(string expression) => AsText + AtRoot($"<xsl:value-of select=\"{expression}\"/>");

    public static Stylesheet Compile(string declarations, StylesheetOptions options = null) =>
        Stylesheet.Compile(Sheets.Parse(Xslt(declarations)), options);

    public static string On(this Stylesheet sheet, string source = "<r/>") => sheet.Transform(Sheets.Parse(source));
}
