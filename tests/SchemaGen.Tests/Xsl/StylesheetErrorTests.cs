using SchemaGen.Dom;
using SchemaGen.Tests.Patterns;
using SchemaGen.Xsl;
using static SchemaGen.Tests.Xsl.Sheets;

namespace SchemaGen.Tests.Xsl;

public class StylesheetErrorTests
{
    [Theory]
    [InlineData("<xsl:valueof/>", "not an element of WD-xsl")]
    [InlineData("<xsl:when test='a'/>", "cannot stand here")]
    [InlineData("<xsl:choose><p/></xsl:choose>", "cannot stand here")]
    [InlineData("<xsl:if/>", "needs a condition")]
    [InlineData("<xsl:element/>", "needs a name")]
    [InlineData("<xsl:element name='a b'/>", "not an XML name")]
    [InlineData("<xsl:for-each select='a[b'/>", "position 4")]
    [InlineData("<xsl:for-each order-by='a,b'/>", "order-by")]
    [InlineData("<p>t<xsl:attribute name='a'/></p>", "after content of <p>")]
    [InlineData("<xsl:attribute name='a'/>", "outside any element")]
    [InlineData("<xsl:variable name='v'/>", "1999/XSL/Transform")]
    [InlineData("<xsl:apply-templates><xsl:sort/></xsl:apply-templates>", "1999/XSL/Transform")]
    [InlineData("<xsl:apply-templates mode='m'/>", "1999/XSL/Transform")]
    [InlineData("<xsl:value-of select='count(a)'/>", "1999/XSL/Transform")]
    [InlineData("<xsl:element name='{a}'/>", "1999/XSL/Transform")]
    public void An_error_names_the_line(string body, string words)
    {
        var error = Assert.Throws<StylesheetException>(() => Run($"\n\n{body}"));

        Assert.Equal(3, error.LineNumber);
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void An_error_names_the_file()
    {
        using var folder = new TempFolder();
        string path = folder.Write("bad.xsl", $"<p {Xmlns}>\n<xsl:if/></p>");

        Assert.Contains("bad.xsl(2,", Assert.Throws<StylesheetException>(() => Stylesheet.Load(path)).Message);
    }

    [Fact]
    public void A_document_that_is_no_stylesheet_is_refused()
    {
        Assert.Contains(
            "not a stylesheet",
            Assert.Throws<StylesheetException>(
                () => Stylesheet.Compile(Parse("<stylesheet xmlns='http://www.w3.org/TR/WD-XSL'/>"))).Message);
        Assert.Contains("empty", Assert.Throws<StylesheetException>(() => Stylesheet.Compile(new DomDocument())).Message);
    }

    [Fact]
    public void A_result_that_is_not_a_document_cannot_be_loaded_as_one() => Assert.Contains(
        "does not load",
        Assert.Throws<StylesheetException>(
            () => Parse("<r/>")
                .TransformNodeToObject(Sheet("<xsl:template><a/><b/></xsl:template>"), new DomDocument())).Message);

    [Theory]
    [InlineData("<xsl:apply-templates select='.'/>")]
    [InlineData("<p><xsl:apply-templates select='//* | context(-2)'/></p>")]
    [InlineData("<xsl:apply-templates select='.'><xsl:template match='x'/></xsl:apply-templates>")]
    public void Endless_recursion_ends_in_an_error(string body) =>
        Assert.Contains("MaxTemplateDepth", Assert.Throws<StylesheetException>(() => SmallStack.Run(() => Run(body))).Message);

    [Fact]
    public void A_very_deep_document_is_copied_on_a_small_stack() =>
        Assert.Equal(SmallStack.DeepXml(), SmallStack.Run(() => Apply(Identity, SmallStack.DeepXml())));

    [Fact]
    public void A_very_deep_stylesheet_runs_on_a_small_stack() =>
        Assert.Equal(SmallStack.DeepXml(), SmallStack.Run(() => Run(SmallStack.DeepXml())));

    [Fact]
    public void A_deeply_nested_pattern_runs_on_a_small_stack()
    {
        string body = $"<xsl:value-of select='{SmallStack.Repeat("a[", 256)}a{SmallStack.Repeat("]", 256)}'/>";

        Assert.Equal("x", SmallStack.Run(() => Run(body, SmallStack.DeepXml())));
        Assert.Contains(
            "MaxPatternDepth",
            Assert.Throws<StylesheetException>(() => Run(body, options: new() { MaxPatternDepth = 255 })).Message);
    }

    [Fact]
    public void The_template_limit_is_an_option()
    {
        Assert.Equal("<a><b /></a>", Apply(Identity, "<a><b/></a>", new() { MaxTemplateDepth = 3 }));
        Assert.Throws<StylesheetException>(() => Apply(Identity, "<a><b/></a>", new() { MaxTemplateDepth = 2 }));
    }
}
