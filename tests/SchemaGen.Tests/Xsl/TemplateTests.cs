using System.Text;
using SchemaGen.Dom;
using SchemaGen.Xsl;
using static SchemaGen.Tests.Xsl.Sheets;

namespace SchemaGen.Tests.Xsl;

public class TemplateTests
{
    private const string Tree = "<r><a><b>1</b></a><b>2</b><c/></r>";
    private const string Descend = "<xsl:template><xsl:apply-templates/></xsl:template>";

    [Theory]
    [InlineData("<xsl:template match='b'>b</xsl:template>", "")]
    [InlineData(Descend + "<xsl:template match='a/b'>A</xsl:template><xsl:template match='b'>B</xsl:template>", "BB")]
    [InlineData(Descend + "<xsl:template match='b'>B</xsl:template><xsl:template match='a/b'>A</xsl:template>", "AB")]
    [InlineData(
        Descend + "<xsl:template match='r/(b | c)'>X</xsl:template><xsl:template match='.[not node()]'>E</xsl:template>", "EXE")]
    [InlineData(
        Descend + "<xsl:template match='c'>c</xsl:template><xsl:template match='x'/><xsl:template match='y'/>"
            + "<xsl:template match='r/*'>*</xsl:template><xsl:template match='b'>b</xsl:template>",
        "*b*")]
    public void The_last_matching_template_wins_and_none_is_built_in(string templates, string expected) =>
        Assert.Equal(expected, Apply(templates, Tree));

    [Theory]
    [InlineData("<xsl:apply-templates select='r/a'><xsl:template match='b'>in</xsl:template></xsl:apply-templates>")]
    [InlineData("<xsl:for-each select='r/a'><xsl:apply-templates/><xsl:template match='b'>in</xsl:template></xsl:for-each>")]
    [InlineData(
        "<xsl:if test='r'><xsl:define-template-set><xsl:template match='b'>in</xsl:template></xsl:define-template-set>"
            + "<xsl:apply-templates select='r/a'/></xsl:if>")]
    public void Nested_templates_hold_for_the_calls_under_them_only(string scope) => Assert.Equal(
        "in,out",
        Apply(
            $"{Descend}<xsl:template match='/'>{scope},<xsl:apply-templates select='r/b'/></xsl:template>"
                + "<xsl:template match='b'>out</xsl:template>",
            Tree));

    [Theory]
    [InlineData($"<p {Xmlns}><xsl:value-of select='r/b'/></p>", "<p xmlns:xsl=\"http://www.w3.org/TR/WD-xsl\">2</p>")]
    [InlineData($"<xsl:template match='/' {Xmlns}><xsl:value-of select='r/b'/></xsl:template>", "2")]
    [InlineData("<for-each select='//b' xmlns='uri:xsl'><value-of/></for-each>", "12")]
    public void The_root_need_not_be_a_stylesheet_element(string stylesheet, string expected) =>
        Assert.Equal(expected, Parse(Tree).TransformNode(Parse(stylesheet)));

    [Fact]
    public void A_transform_starts_at_any_node_and_still_reaches_the_document()
    {
        DomDocument sheet = Sheet(
            "<xsl:template match='//'><xsl:node-name/><xsl:value-of select='/r/b'/></xsl:template>"
                + "<xsl:template match='/'>root</xsl:template>");
        DomDocument source = Parse("<r k='v'><b>2</b></r>");

        Assert.Equal(
            ["root", "r2", "k2", "b2", "#text2"],
            source.SelectNodes("// | //@*").Select(node => node.TransformNode(sheet.DocumentElement)));
    }

    [Fact]
    public void A_prefix_that_the_stylesheet_declares_matches_by_namespace() => Assert.Equal(
        "11",
        Run(
            "<xsl:value-of select='z:row'/><xsl:value-of select='mine:row' xmlns:mine='urn:z'/>"
                + "<xsl:value-of select='z:row' xmlns:z='urn:other'/>",
            "<r xmlns:z='urn:z'><z:row>1</z:row></r>"));

    [Fact]
    public void A_stylesheet_is_compiled_again_only_after_an_edit()
    {
        DomDocument sheet = Sheet("<xsl:template>old</xsl:template>");
        Assert.Same(Stylesheet.For(sheet, null), Stylesheet.For(sheet, null));

        sheet.DocumentElement.FirstChild.FirstChild.NodeValue = "new";
        Assert.Equal("new", Parse(Tree).TransformNode(sheet));

        sheet.LoadXml($"<xsl:template {Xmlns}>reloaded</xsl:template>");
        Assert.Equal("reloaded", Parse(Tree).TransformNode(sheet));
    }

    [Fact]
    public void Threads_share_a_stylesheet_and_a_source()
    {
        string xml = $"<r>{string.Concat(Enumerable.Range(0, 500).Select(i => $"<i n=\"{i}\">{i}</i>"))}</r>";
        Stylesheet identity = Stylesheet.Compile(Sheet(Identity));
        DomDocument source = Parse(xml);

        Parallel.For(0, 32, _ => Assert.Equal(xml, identity.Transform(source)));
    }

    [Fact]
    public void The_result_goes_to_a_document_a_writer_or_a_stream()
    {
        string xml = $"<r>{string.Concat(Enumerable.Repeat("<i a=\"é\">語<!--n--></i>", 5_000))}</r>";
        DomDocument source = Parse(xml);
        DomDocument sheet = Sheet(Identity);
        DomDocument document = new();
        var writer = new StringWriter();
        var stream = new MemoryStream();

        source.TransformNodeToObject(sheet, document);
        source.TransformNodeToObject(sheet, writer);
        source.TransformNodeToObject(sheet, stream);

        Assert.Equal(xml, document.DocumentElement.Xml);
        Assert.Equal(xml, writer.ToString());
        Assert.Equal(Encoding.UTF8.GetBytes(xml), stream.ToArray());
    }

    [Fact]
    public void A_stream_gets_the_encoding_that_the_result_declares()
    {
        var stream = new MemoryStream();

        Parse("<r>é語😀</r>")
            .TransformNodeToObject(
                Sheet(
                    "<xsl:template><xsl:pi name='xml'>version='1.0' encoding='windows-1252'</xsl:pi><r><xsl:value-of/></r>"
                        + "</xsl:template>"),
                stream);

        Assert.EndsWith("<r>é&#35486;&#128512;</r>", Encoding.Latin1.GetString(stream.ToArray()));
    }
}
