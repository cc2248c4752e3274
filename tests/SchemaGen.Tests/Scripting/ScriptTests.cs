using SchemaGen.Xsl;
using static SchemaGen.Tests.Xsl.Sheets;

namespace SchemaGen.Tests.Scripting;

public class ScriptTests
{
    private const string Shelf = """
        <shelf xmlns:dt="urn:schemas-microsoft-com:datatypes"
          owner="Ada"><tea>Assam</tea><pot/><tea>Sencha</tea><price dt:dt="fixed.14.4">1234.5</price>
        <bought dt:dt="dateTime.tz">2003-02-04T15:05:00+09:00</bought><due dt:dt="date">2003-03-30</due><at
          dt:dt="time">02:30:00</at></shelf>
        """;

    [Fact]
    public void A_bare_template_numbers_a_list()
    {
        var sheet = Parse($"""
            <xsl:template match="/" {Xmlns}>
              <xsl:for-each select="teas/tea">
                <xsl:eval>childNumber(this)</xsl:eval>
                <xsl:value-of select="name"/>
                <br />
              </xsl:for-each>
            </xsl:template>
            """);

        string list = Parse(
            "<teas><tea><name>Assam</name></tea><tea><name>Sencha</name></tea><tea><name>Oolong</name>"
                + "</tea></teas>").TransformNode(sheet);

        Assert.Equal("1 Assam <br /> 2 Sencha <br /> 3 Oolong <br /> ", list.Replace("\r\n", " "));
    }

    [Theory]
    [InlineData("this.nodeName + nodeType + NODETYPESTRING", "shelf1element")]
    [InlineData("this.GetAttribute('owner') + attributes.getNamedItem('owner').value + getAttribute('none')", "AdaAdanull")]
    [InlineData("childNodes(2).text + this.childNodes[0].text + childNodes.item(99) + childNodes.length", "SenchaAssamnull7")]
    [InlineData(
        "var teas = selectNodes('tea'), all = '', tea; while (tea = teas.nextNode()) all += tea.text; all;", "AssamSencha")]
    [InlineData("firstChild.parentNode == this && firstChild != lastChild", "true")]
    [InlineData(
        "var t = selectSingleNode('tea[1]'); [childNumber(t), absoluteChildNumber(t), depth(t), ancestorChildNumber('tea', "
            + "t.firstChild)]",
        "2,3,1,2")]
    [InlineData("uniqueID(this) == this.uniqueID(firstChild.parentNode)", "true")]
    [InlineData(
        "formatIndex(4, 'I') + formatNumber(selectSingleNode('price').nodeTypedValue * 2, "
            + "' $#,##0.00') + formatNumber('2.5', ' 0')",
        "IV $2,469.00 3")]
    [InlineData(
        "var d = selectSingleNode('bought').nodeTypedValue; formatDate(d, 'd MMM ') + formatTime(d, "
            + "'h:mm tt ') + d.getUTCHours()",
        "4 Feb 3:05 PM 6")]
    [InlineData(
        "formatDate(selectSingleNode('due').nodeTypedValue, "
            + "'dddd') + formatTime(selectSingleNode('at').nodeTypedValue, ' HH:mm')",
        "Sunday 02:30")]
    [InlineData(
        "formatDate(new Date(2001, 0, 2).getVarDate(), 'yyyy-MM-dd') + formatDate('2001-12-31', ' MMM')", "2001-01-02 Dec")]
    [InlineData("void(x = 1)", "")]
    [InlineData("null", "")]
    [InlineData("text = 'mine'; text + firstChild.text", "mineAssam")]
    [InlineData("function P(n) { this.n = n; } new P(3).n", "3")]
    [InlineData(
        "var copy = firstChild.cloneNode(true); copy.setAttribute('k', 1); copy.text = 'x'; copy.xml",
        "&lt;tea k=\"1\"&gt;x&lt;/tea&gt;")]
    [InlineData("try { selectNodes('a['); } catch (e) { 'caught' }", "caught")]
    public void A_script_sees_the_current_node(string code, string expected) =>
        Assert.Equal(expected, Run($"<xsl:eval><![CDATA[{code}]]></xsl:eval>", Shelf));

    [Fact]
    public void Functions_may_follow_their_callers_and_globals_last() => Assert.Equal("1:Assam<-none;2:Sencha<-Assam;", Run(
        """
        <xsl:for-each select="tea"><xsl:eval no-entities="t">describe()</xsl:eval></xsl:for-each><xsl:script
        language="javascript"><![CDATA[
          var count = 0, previous = null
          function describe() {
            var line = ++count + ':' + this.text + '<-' + (previous ? previous.text : 'none') + ';'
            previous = this
            return line
          }
        ]]></xsl:script>
        """,
        Shelf));

    [Fact]
    public void Expr_is_a_condition() => Assert.Equal("oeoeoeo", Run(
        "<xsl:for-each><xsl:choose><xsl:when expr='absoluteChildNumber(this) % 2'>o</xsl:when><xsl:otherwise>e</xsl:otherwise>"
            + "</xsl:choose></xsl:for-each>",
        Shelf));

    [Fact]
    public void Long_lists_are_numbered_in_any_order() => Assert.Equal(
        string.Concat(Enumerable.Range(1, 100).Reverse().Select(n => $"{n}/{2 * n};")),
        Run(
            "<xsl:for-each select='i' order-by='-index()'>"
                + "<xsl:eval>childNumber(this) + '/' + absoluteChildNumber(this)</xsl:eval>;</xsl:for-each>",
            $"<r>{string.Concat(Enumerable.Repeat("<h/><i/>", 100))}</r>"));

    [Fact]
    public void Each_transform_has_its_own_globals()
    {
        Stylesheet sheet = Stylesheet.Compile(
            Sheet(
                "<xsl:script>var n = 0;</xsl:script><xsl:template><xsl:for-each select='//*'><xsl:eval>++n</xsl:eval>"
                    + "</xsl:for-each></xsl:template>"));
        var source = Parse("<a><b/><c/></a>");

        Parallel.For(0, 16, _ => Assert.Equal("123", sheet.Transform(source)));
    }

    [Fact]
    public void Only_XSL_elements_choose_the_language_and_an_empty_script_needs_none() => Assert.Equal(
        "<SCRIPT language=\"VBScript\">2</SCRIPT>",
        Run(
            "<xsl:script language='VBScript'><![CDATA[ ]]></xsl:script><SCRIPT language='VBScript'><xsl:eval>1 + 1</xsl:eval>"
                + "</SCRIPT>"));

    [Theory]
    [InlineData(
        "<xsl:script>\nfunction f() {\n  return missing.x;\n}</xsl:script>\n<xsl:eval>f()</xsl:eval>", "missing is not defined")]
    [InlineData("<xsl:script>\n<![CDATA[\nvar = 1;]]></xsl:script>", "not valid JScript")]
    [InlineData("\n\n<xsl:eval>formatIndex(1, 'x')</xsl:eval>", "not a numbering system")]
    [InlineData("\n\n<xsl:eval>formatNumber('many', '0')</xsl:eval>", "not a number")]
    [InlineData("\n\n<xsl:eval>this.nodeName = 'x'</xsl:eval>", "read-only")]
    [InlineData("\n\n<xsl:eval>new ActiveXObject('Any.Thing')</xsl:eval>", "ActiveX")]
    [InlineData("\n<xsl:if test='.' language='vbscript'>\n<xsl:eval>me.text</xsl:eval></xsl:if>", "VBScript is not supported")]
    public void An_error_names_the_line_in_the_stylesheet(string body, string words)
    {
        var error = Assert.Throws<StylesheetException>(() => Run(body));

        Assert.Contains(words, error.Message);
        Assert.Equal(3, error.LineNumber);
    }
}
