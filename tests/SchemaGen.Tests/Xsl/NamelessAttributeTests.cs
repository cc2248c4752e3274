using SchemaGen.Xsl;
using static SchemaGen.Tests.Xsl.Sheets;

namespace SchemaGen.Tests.Xsl;

public class NamelessAttributeTests
{
    [Theory]
    [InlineData("@*", "<r a='1' b='&lt;'/>", "<p a=\"[1]\" b=\"[&lt;]\" />")]
    [InlineData("@n:a", "<r xmlns:n='urn:n' n:a='1'/>", "<p n:a=\"[1]\" xmlns:n=\"urn:n\" />")]
    [InlineData("*", "<r><a>1</a></r>", "<p a=\"[1]\" />")]
    public void It_takes_the_name_of_the_current_node(string select, string source, string expected) => Assert.Equal(
        expected,
        Run($"<p><xsl:for-each select='{select}'><xsl:attribute>[<xsl:value-of/>]</xsl:attribute></xsl:for-each></p>", source));

    [Fact]
    public void A_node_without_a_name_is_an_error()
    {
        var error = Assert.Throws<StylesheetException>(
            () => Run("<p><xsl:for-each select='text()'>\n <xsl:attribute/></xsl:for-each></p>", "<r>t</r>"));

        Assert.Contains("needs a name", error.Reason);
        Assert.Equal(2, error.LineNumber);
    }
}
