using System.Xml.XPath;
using SchemaGen.Dom;
using SchemaGen.Xsl;
using static SchemaGen.Tests.Xsl.XsltSheets;

namespace SchemaGen.Tests.Xsl;

public class XsltArgumentTests
{
    [Theory]
    [InlineData("$p", "'a' or <b>", "'a' or <b>")]
    [InlineData("$p + 1", 2, "3")]
    [InlineData("$p + 1", 2L, "3")]
    [InlineData("not($p)", false, "true")]
    public void A_parameter_keeps_its_type(string expression, object value, string expected) =>
        Assert.Equal(expected, Compile("<xsl:param name='p'/>" + ValueOf(expression)).WithParameter("p", value).On());

    [Fact]
    public void Giving_a_parameter_leaves_the_stylesheet_as_it_was()
    {
        Stylesheet sheet = Compile("<xsl:param name='p'>a</xsl:param><xsl:param name='u:p'/>" + ValueOf("concat($p, $u:p)"));

        Assert.Equal("cd", sheet.WithParameter("p", "b").WithParameter("p", "c").WithParameter("p", "d", "urn:u").On());
        Assert.Equal("a", sheet.WithParameter("other", 1).On());
    }

    [Fact]
    public void Nodes_are_a_node_set()
    {
        Stylesheet sheet = Compile("<xsl:param name='p'/>" + ValueOf("sum($p//@n)"));
        DomDocument data = Sheets.Parse("<r n='4'><i n='1'/><i n='2'/></r>");

        Assert.Equal("7", sheet.WithParameter("p", data).On());
        Assert.Equal("3", sheet.WithParameter("p", data.SelectNodes("//i")).On());
    }

    [Fact]
    public void What_cannot_be_passed_is_refused()
    {
        Assert.Throws<ArgumentException>(() => Compile("").WithParameter("u:p", 1));
        Assert.Throws<ArgumentException>(() => Compile("").WithParameter("p", new object()));
        Assert.Throws<StylesheetException>(() => Stylesheet.Compile(Sheets.Sheet("")).WithParameter("p", 1));
    }

    [Fact]
    public void An_extension_object_is_called_once_for_each_call_even_if_the_transform_fails()
    {
        var tally = new Tally();
        Stylesheet failing = Compile(AtRoot("<xsl:value-of select='u:Add(/r)'/>\n <xsl:value-of select='u:Fail()'/>"));

        Assert.Equal("2", Compile(ValueOf("u:Add(//i)")).WithExtension("urn:u", tally).On("<r><i/><i/></r>"));
        var error = Assert.Throws<StylesheetException>(() => failing.WithExtension("urn:u", tally).On());
        Assert.Equal(3, tally.Total);
        Assert.Equal(2, error.LineNumber);
        Assert.Contains("Stopped at 3", error.Reason);
    }

    [Theory]
    [InlineData("<xsl:message terminate='yes'>No\n<xsl:value-of select='name(*)'/></xsl:message>", "No\nr")]
    [InlineData("<xsl:element name='{1 + count(*)}'/>", "2")]
    [InlineData("<xsl:attribute name='late'>1</xsl:attribute>", "ttribute")]
    [InlineData("<xsl:copy-of select='u:missing()'/>", "urn:u")]
    [InlineData("<xsl:copy-of select=\"document('a.xml')\"/>", "--root")]
    public void A_failure_at_run_time_names_its_instruction(string instruction, string words)
    {
        Stylesheet sheet = Compile(AtRoot($"<p><b/>\n\n  {instruction}\n<i/></p>"));

        var error = Assert.Throws<StylesheetException>(() => sheet.On());

        Assert.Contains(words, error.Reason);
        Assert.Equal(3, error.LineNumber);
        Assert.Equal(4, error.LinePosition);
    }

    public sealed class Tally
    {
        public int Total { get; private set; }

        public int Add(XPathNodeIterator nodes) => Total += nodes.Count;

        public string Fail() => throw new IOException($"Stopped at {Total}.");
    }
}
