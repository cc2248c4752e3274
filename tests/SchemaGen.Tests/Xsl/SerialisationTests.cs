using System.Xml.Linq;
using CsCheck;
using SchemaGen.Dom;
using static SchemaGen.Tests.Xsl.Sheets;

namespace SchemaGen.Tests.Xsl;

public class SerialisationTests
{
    [Theory]
    [InlineData("\n  <td>\n <xsl:value-of/> </td>\n", "<td>|v|</td>|")]
    [InlineData("<td><xsl:value-of/></td>", "<td>v</td>")]
    [InlineData("<a/> <xsl:if test='.'> <!--c--> <xsl:value-of select='x'/> </xsl:if> <b/>", "<a />|<b />")]
    [InlineData(" <xsl:value-of select='x'/> ", "")]
    [InlineData("<p>  two  words </p>", "<p>  two  words </p>")]
    [InlineData("<p xml:space='preserve'>  <xsl:value-of/>\t</p>", "<p xml:space=\"preserve\">  v\t</p>")]
    [InlineData("<i> <xsl:attribute name='a'> <xsl:value-of/> </xsl:attribute> </i>.", "<i a=\"v\" />.")]
    [InlineData("<i> <xsl:if test='x'> <xsl:attribute name='a'/> </xsl:if> </i>.", "<i />.")]
    public void Blank_space_between_tags_becomes_one_line_break(string body, string expected)
    {
        Assert.Equal(expected, Run(body, "<r> v </r>"));

        var preserved =
            DomDocument.Parse($"<xsl:template {Xmlns}>{body}</xsl:template>", new DomOptions { PreserveWhiteSpace = true });
        Assert.Equal(expected, Parse("<r> v </r>").DocumentElement.TransformNode(preserved).Replace("\r\n", "|"));
    }

    [Theory]
    [InlineData("<p/><p></p>", "<p /><p></p>")]
    [InlineData("<td><xsl:value-of select='x'/></td>", "<td></td>")]
    [InlineData("<div><xsl:attribute name='a'/><xsl:for-each select='x'>t</xsl:for-each></div>", "<div a=\"\"></div>")]
    [InlineData("<a x='1' y='2'><xsl:attribute name='x'>3</xsl:attribute></a>", "<a y=\"2\" x=\"3\" />")]
    [InlineData("<a t='&quot;&apos;&lt;'>'\"&amp;&gt;<![CDATA[<]]></a>", "<a t=\"&quot;'&lt;\">'\"&amp;&gt;&lt;</a>")]
    [InlineData(
        "<a><xsl:attribute name='t'><b c='d'>x</b><xsl:entity-ref name='nbsp'/></xsl:attribute></a>", "<a t=\"x&nbsp;\" />")]
    [InlineData("<a><b t='&lt;'> </b> <i>x</i></a>", "<a><b t=\"&lt;\">|</b>|<i>x</i></a>")]
    [InlineData("<a><xsl:attribute name='t'><b> <i>x</i> </b></xsl:attribute></a>", "<a t=\"x\" />")]
    [InlineData("<a><xsl:if test='.'><xsl:attribute name='t'/></xsl:if><b></b></a>", "<a t=\"\"><b></b></a>")]
    [InlineData("<a><xsl:if test='x'><b></b></xsl:if><i></i></a>", "<a><i></i></a>")]
    [InlineData("<xsl:comment><![CDATA[if (a < b) i--;]]></xsl:comment>", "<!--if (a < b) i--;-->")]
    public void Tags_follow_the_shape_of_the_template(string body, string expected) => Assert.Equal(expected, Run(body));

    [Theory]
    [InlineData(
        "<xsl:if test='.' xmlns:v='urn:v'><v:a><v:b/></v:a><xsl:element name='v:c'/></xsl:if>",
        "<v:a xmlns:v=\"urn:v\"><v:b /></v:a><v:c xmlns:v=\"urn:v\" />")]
    [InlineData("<xsl:if test='.' xmlns='urn:h'><a><b/></a></xsl:if>", "<a xmlns=\"urn:h\"><b /></a>")]
    [InlineData(
        "<xsl:copy><xsl:attribute name='xmlns'>urn:new</xsl:attribute><xsl:for-each select='*'><xsl:copy/></xsl:for-each>"
            + "</xsl:copy>",
        "<r xmlns=\"urn:new\"><i /><z:row xmlns:z=\"urn:z\" /></r>")]
    public void A_prefix_is_declared_where_the_result_needs_it(string body, string expected) =>
        Assert.Equal(expected, Run(body, "<r xmlns='urn:old' xmlns:z='urn:z'><i/><z:row/></r>"));

    [Fact]
    public void Source_text_cannot_break_out()
    {
        DomDocument sheet = Sheet("""
            <xsl:template><o><xsl:attribute name='a'><xsl:value-of/></xsl:attribute><t><xsl:value-of/></t>
            <xsl:comment><xsl:value-of/><xsl:value-of/></xsl:comment><xsl:comment>-<xsl:value-of/>-></xsl:comment>
            <c><xsl:cdata><xsl:value-of/><xsl:value-of/></xsl:cdata></c>
            <xsl:pi name='p'><xsl:value-of/><xsl:value-of/></xsl:pi></o></xsl:template>
            """);
        string[] pieces = ["<", "&", "\"", "'", "-", "--", "]", "]]>", "?", "?>", ">", "!", "<x/>", "&amp;", "a\tb\nc"];
        Gen.OneOfConst(pieces).Array[1, 6].Select(parts => string.Concat(parts)).Check(text =>
        {
            DomDocument source = Parse(new XElement("r", text).ToString());

            var result = XElement.Parse(source.TransformNode(sheet));

            Assert.Equal(
                [typeof(XElement), typeof(XComment), typeof(XComment), typeof(XElement), typeof(XProcessingInstruction)],
                result.Nodes().Select(node => node.GetType()));
            Assert.Equal(
                (text, text, text + text), (result.Attribute("a").Value, result.Element("t").Value, result.Element("c").Value));
            Assert.Equal(text + text, result.Nodes().OfType<XComment>().First().Value.Replace(" ", ""));
            Assert.Equal(text + text, ((XProcessingInstruction)result.LastNode).Data.Replace(" ", ""));
        });
    }

    [Fact]
    public void Source_text_cannot_complete_the_stylesheets_own_hyphens() =>
        Assert.Equal("<!--i- -><x>-->", Run("<xsl:comment>i--<xsl:value-of/></xsl:comment>", "<r>&gt;&lt;x&gt;</r>"));

    [Fact]
    public void An_element_with_many_attributes_still_has_each_name_once()
    {
        string source = $"<r {string.Join(' ', Enumerable.Range(0, 100).Select(i => $"a{i}='{i}'"))}/>";

        var result = XElement.Parse(
            Run(
                "<o a3='x'><xsl:for-each select='@*'><xsl:copy/></xsl:for-each><xsl:attribute name='a50'>y</xsl:attribute></o>",
                source));

        Assert.Equal((100, "3", "y"), (result.Attributes().Count(), result.Attribute("a3").Value, result.Attribute("a50").Value));
    }
}
