using System.Text;
using System.Xml.Linq;
using SchemaGen.Dom;
using SchemaGen.Tests.Patterns;
using SchemaGen.Xsl;
using static SchemaGen.Tests.Xsl.Sheets;

namespace SchemaGen.Tests.Xsl;

public class XsltTests
{
    private const string Head = "xsl:version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'";
    private const string Copy =
        "<xsl:template match='@*|node()'><xsl:copy><xsl:apply-templates select='@*|node()'/></xsl:copy></xsl:template>";

    [Fact]
    public void The_namespace_chooses_XSLT()
    {
        DomDocument sheet = Parse(Xslt("""
            <xsl:key name='k' match='i' use='@g'/>
            <xsl:template match='r'><xsl:for-each select="key('k', 'a')"><xsl:sort select='.' data-type='number'/>
              <xsl:value-of select='.'/><xsl:text> </xsl:text></xsl:for-each></xsl:template>
            <xsl:template match='i'>item <xsl:value-of select='. * 2'/></xsl:template>
            """));
        DomDocument source = Parse("<r><i g='a'>10</i><i g='b'>5</i><i g='a'>9</i></r>");

        Assert.Equal("9 10 ", source.TransformNode(sheet));
        Assert.Equal("item 20", source.DocumentElement.FirstChild.TransformNode(sheet.DocumentElement));
        Assert.Contains(">3</p>", source.TransformNode(Parse($"<p {Head}><xsl:value-of select='count(//i)'/></p>")));
    }

    [Fact]
    public void A_copy_keeps_namespaces_and_reaches_every_kind_of_target()
    {
        const string Xml = "<r xmlns='urn:d' xmlns:p='urn:p' p:a='é'><p:i>t<!--c--></p:i><i xmlns=''/><?p d?></r>";
        DomDocument sheet = Parse(Xslt(Copy));
        DomDocument document = new();
        var stream = new MemoryStream();
        var writer = new StringWriter();

        Parse(Xml).TransformNodeToObject(sheet, document);
        Parse(Xml).TransformNodeToObject(sheet, stream);
        Parse(Xml).TransformNodeToObject(sheet, writer);

        Assert.All([document.Xml, Encoding.UTF8.GetString(stream.ToArray()), writer.ToString()], result =>
            Assert.Equal(Describe(XElement.Parse(Xml)), Describe(XElement.Parse(result))));

        static string Describe(XElement root) =>
            string.Join(
                ' ', root.DescendantsAndSelf().Select(e => $"{e.Name}{e.Attribute("{urn:p}a")?.Value}{e.Nodes().Count()}"));
    }

    [Theory]
    [InlineData(Copy)]
    [InlineData("<xsl:template match='/'><xsl:copy-of select='.'/></xsl:template>")]
    public void A_copy_keeps_the_order_of_namespace_declarations(string templates)
    {
        const string Xml = """<r xmlns:b="urn:b" xmlns:a="urn:a" xmlns:c="urn:c">t</r>""";

        Assert.Equal(Xml, Parse(Xml).TransformNode(Parse(Xslt(templates))));
    }

    [Fact]
    public void A_stream_gets_the_encoding_of_xsl_output()
    {
        var stream = new MemoryStream();

        Parse("<r>€語</r>").TransformNodeToObject(Parse(Xslt($"<xsl:output encoding='windows-1252'/>{Copy}")), stream);

        Assert.Equal("<r>\u0080&#x8A9E;</r>", Encoding.Latin1.GetString(stream.ToArray()));
    }

    [Theory]
    [InlineData("<xsl:template match='/'>\n<p><xsl:apply-templates/>\n<xsl:value-of select='a['/></p></xsl:template>", "a[")]
    [InlineData("\n\n<m:script xmlns:m='urn:schemas-microsoft-com:xslt'/>", "implements-prefix")]
    [InlineData("<xsl:template match='/' name='t'>\n\n<xsl:call-template name='t'/></xsl:template>", "MaxTemplateDepth")]
    [InlineData(
        "<xsl:template match='/' name='t'>\n<xsl:param name='p'>\n<xsl:call-template name='t'/></xsl:param>"
            + "<xsl:value-of select='$p'/></xsl:template>",
        "MaxTemplateDepth")]
    [InlineData("<xsl:template match='/'>\n<p>\n<xsl:apply-templates select='.'/></p></xsl:template>", "MaxTemplateDepth")]
    public void An_error_names_the_line(string templates, string words)
    {
        var error =
            Assert.Throws<StylesheetException>(() => SmallStack.Run(() => Parse("<r/>").TransformNode(Parse(Xslt(templates)))));

        Assert.Contains(words, error.Message);
        Assert.Equal(3, error.LineNumber);
    }

    [Fact]
    public void A_very_deep_document_is_transformed_on_a_small_stack()
    {
        Assert.Equal(SmallStack.DeepXml(), SmallStack.Run(() => SmallStack.DeepDocument().TransformNode(Parse(Xslt(Copy)))));
        Assert.Equal("x", SmallStack.Run(() => SmallStack.DeepDocument().TransformNode(Parse(Xslt("")))));
    }

    [Fact]
    public void Calls_one_after_another_do_not_count_as_nesting() => Assert.Equal(
        "<r><i /><i /><i /><i /></r>",
        Parse("<r><i/><i/><i/><i/></r>").TransformNode(Parse(Xslt(Copy)), new() { MaxTemplateDepth = 3 }));

    [Fact]
    public void Other_files_are_read_only_from_the_stylesheets_folder()
    {
        using var folder = new TempFolder();
        folder.Write("outside.xml", "<v>no</v>");
        folder.Write("site/data.xml", "<v>yes</v>");
        folder.Write(
            "site/parts/part.xsl",
            Xslt("<xsl:template name='t'><xsl:value-of select='document(/r/@href, document(\"../main.xsl\"))'/></xsl:template>"));
        string main =
            Xslt("<xsl:include href='parts/part.xsl'/><xsl:template match='/'><xsl:call-template name='t'/></xsl:template>");
        Stylesheet sheet = Stylesheet.Load(folder.Write("site/main.xsl", main));

        Assert.Equal("yes", sheet.Transform(Parse("<r href='Data.XML'/>")));
        Assert.All(["../outside.xml", "%252E%252E/outside.xml"], href =>
            Assert.Contains(
                "its own folder",
                Assert.Throws<StylesheetException>(() => sheet.Transform(Parse($"<r href='{href}'/>"))).Message));
        Assert.Contains("no other file", Assert.Throws<StylesheetException>(() => Stylesheet.Compile(Parse(main))).Message);
    }

    private static string Xslt(string templates) =>
        $"<xsl:stylesheet {Head.Replace("xsl:version", "version")}>"
            + $"<xsl:output omit-xml-declaration='yes'/>{templates}</xsl:stylesheet>";
}
