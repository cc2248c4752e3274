using static SchemaGen.Tests.Xsl.Sheets;

namespace SchemaGen.Tests.Xsl;

public class InstructionTests
{
    private const string Birds = "<r n='x'><b w='9'>wren</b><b w='100'>Crow</b><b>kite</b><b w='9'>dove</b></r>";

    [Theory]
    [InlineData("<xsl:value-of select='b'/>", "wren")]
    [InlineData("<xsl:value-of/>", "wrenCrowkitedove")]
    [InlineData("<xsl:value-of select='b[1]!nodeName()'/>/<xsl:node-name/>", "b/r")]
    [InlineData("<xsl:for-each><xsl:value-of select='@w'/>;</xsl:for-each>", "9;100;;9;")]
    [InlineData("<xsl:if test='b[@w > 50]'>y</xsl:if><xsl:if test=\"@n = 'z'\">n</xsl:if>", "y")]
    [InlineData("<xsl:for-each select='b'><xsl:if match='r/b[end()]'><xsl:value-of/></xsl:if></xsl:for-each>", "dove")]
    [InlineData("<xsl:for-each select='b'><xsl:if match='b[0]' test='@z'>n</xsl:if></xsl:for-each>", "")]
    [InlineData(
        "<xsl:for-each select='b'><xsl:choose><xsl:when test='@w[. > 50]'>L</xsl:when><xsl:when test='@w'>s</xsl:when>"
            + "<xsl:otherwise>?</xsl:otherwise></xsl:choose></xsl:for-each>",
        "sL?s")]
    [InlineData(
        "<xsl:element name='e'><xsl:attribute name='a'><xsl:for-each select='b/@w'><xsl:value-of/>,</xsl:for-each>"
            + "</xsl:attribute>t</xsl:element>",
        "<e a=\"9,100,9,\">t</e>")]
    [InlineData(
        "<xsl:comment>c</xsl:comment><xsl:cdata>&lt;</xsl:cdata><xsl:pi name='p'>d</xsl:pi>", "<!--c--><![CDATA[<]]><?p d?>")]
    [InlineData("<xsl:pi name='xml'> <xsl:attribute name='version'>1.0</xsl:attribute> </xsl:pi>", "<?xml version=\"1.0\"?>")]
    [InlineData("<xsl:pi name='print all pages'>twice</xsl:pi>", "<?print all pages twice?>")]
    [InlineData("<xsl:entity-ref name='nbsp'/><xsl:entity-ref name='#160'/>", "&nbsp;&#160;")]
    [InlineData("<xsl:doctype>r SYSTEM \"r.dtd\"</xsl:doctype>", "<!DOCTYPE r SYSTEM \"r.dtd\">")]
    [InlineData("<a href='{@n}'/><!--c--><?p?>", "<a href=\"{@n}\" />")]
    public void Each_element_writes_its_part(string body, string expected) => Assert.Equal(expected, Run(body, Birds));

    [Theory]
    [InlineData(".", "Crow dove kite wren ")]
    [InlineData("- .", "wren kite dove Crow ")]
    [InlineData("@w", "kite Crow wren dove ")]
    [InlineData("+number(@w)", "kite wren dove Crow ")]
    [InlineData("-number(@w); .;", "Crow dove wren kite ")]
    [InlineData("-context()!index()", "dove kite Crow wren ")]
    public void Order_by_is_stable_and_puts_missing_keys_first(string keys, string expected) =>
        Assert.Equal(
            expected, Run($"<xsl:for-each select='b' order-by='{keys}'><xsl:value-of/><![CDATA[ ]]></xsl:for-each>", Birds));

    [Theory]
    [InlineData(
        "<r xmlns:dt='urn:schemas-microsoft-com:datatypes'><n dt:dt='int'>10</n><n dt:dt='r8'>9.5</n></r>", ".", "9.5;10;")]
    [InlineData("<r><n>1/5/2001</n><n>2000-12-31</n></r>", "date(.)", "2000-12-31;1/5/2001;")]
    public void Typed_keys_sort_by_value(string source, string keys, string expected) =>
        Assert.Equal(
            expected,
            Run(
                $"<xsl:apply-templates order-by='{keys}'><xsl:template><xsl:value-of/>;</xsl:template></xsl:apply-templates>",
                source));

    [Theory]
    [InlineData("<xsl:value-of/><xsl:if test='context()[not(end())]'>,</xsl:if>", "dove,wren")]
    [InlineData("<xsl:if test='.[0]'>*</xsl:if><xsl:value-of select='context()!index()'/>", "*01")]
    [InlineData("<xsl:value-of select='../b[index() $gt$ context()!index()][0]'/>;", "Crow;kite;")]
    [InlineData(
        "<xsl:for-each select='@w'><xsl:value-of select='context(-2)'/>=<xsl:value-of select='context(2)'/>"
            + "<xsl:value-of select='context(0)/@n'/></xsl:for-each>",
        "dove=9xwren=9x")]
    public void Context_knows_its_place_in_the_sorted_list(string body, string expected) =>
        Assert.Equal(expected, Run($"<xsl:for-each select='b[@w = 9]' order-by='.'>{body}</xsl:for-each>", Birds));

    [Fact]
    public void The_identity_template_copies_every_kind_of_node()
    {
        const string Source = "<?xml version=\"1.0\"?><r xmlns:p=\"urn:p\" a=\" 1 \"><p:e /> t <![CDATA[c]]><!--n--><?p d?></r>";

        Assert.Equal(Source, Apply(Identity, Source));
    }
}
