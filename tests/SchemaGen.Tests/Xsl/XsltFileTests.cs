using SchemaGen.Xsl;
using static SchemaGen.Tests.Xsl.XsltSheets;

namespace SchemaGen.Tests.Xsl;

public sealed class XsltFileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public XsltFileTests()
    {
        _folder.Write("outside.xml", "<v>secret</v>");
        _folder.Write("C# 100%/common/a b.xml", "<v>shared</v>");
        _folder.Write("C# 100%/common/base.xsl", Xslt(ValueOf("document('a%20b.xml')")));
    }

    private StylesheetOptions Rooted => new() { FileRoot = _folder.PathOf("C# 100%") };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(@"<xsl:import href='..\Common\base.xsl'/>")]
    [InlineData("<xsl:include href='../common/base.xsl'/>")]
    [InlineData($@"{AsText}<xsl:template match='/'><xsl:copy-of select=""document('..\common\a b.xml')""/></xsl:template>")]
    public void Another_folder_is_read_only_under_a_root(string declarations)
    {
        string page = Page("\n" + declarations);

        Assert.Equal("shared", Stylesheet.Load(page, Rooted).On());
        var error = Assert.Throws<StylesheetException>(() => Stylesheet.Load(page).On());
        Assert.Contains("FileRoot", error.Reason);
        Assert.Equal(page, error.SourceUri);
        Assert.Equal(2, error.LineNumber);
    }

    [Fact]
    public void A_stylesheet_from_text_stands_in_the_root() =>
        Assert.Equal("shared", Compile("<xsl:import href='common/base.xsl'/>", Rooted).On());

    [Theory]
    [InlineData("../../outside.xml")]
    [InlineData(@"..\..\outside.xml")]
    [InlineData("%2E%2E/%252E%252E/outside.xml")]
    [InlineData("../../missing.xml")]
    public void Nothing_above_the_root_is_read(string href) => AssertRefused(href, Rooted);

    [UnixFact]
    public void No_link_leads_out()
    {
        Page("");
        File.CreateSymbolicLink(_folder.PathOf("C# 100%/pages/link.xml"), _folder.PathOf("outside.xml"));
        Directory.CreateSymbolicLink(_folder.PathOf("C# 100%/pages/up"), "../..");

        AssertRefused("link.xml", Rooted);
        AssertRefused("UP/outside.xml", Rooted);
        AssertRefused("link.xml", null);
    }

    [Fact]
    public void A_document_names_no_schema_outside_the_root()
    {
        const string Schema = "<Schema xmlns='urn:schemas-microsoft-com:xml-data'><ElementType name='v'>"
            + "<AttributeType name='a' default='known'/><attribute type='a'/></ElementType></Schema>";
        _folder.Write("v.xdr", Schema);
        _folder.Write("C# 100%/v.xdr", Schema);
        _folder.Write("C# 100%/pages/near.xml", "<v xmlns='x-schema:../v.xdr'/>");
        _folder.Write("C# 100%/pages/far.xml", "<v xmlns='x-schema:../../v.xdr'/>");
        Stylesheet sheet = Stylesheet.Load(Page(ValueOf("document(string(/r))/*/@a")), Rooted);

        Assert.Equal("known", sheet.On("<r>near.xml</r>"));
        Assert.Contains("FileRoot", Assert.Throws<StylesheetException>(() => sheet.On("<r>far.xml</r>")).Reason);
    }

    [Fact]
    public void Without_validation_an_invalid_file_loads_but_no_entity_is_lost()
    {
        _folder.Write("C# 100%/invalid.xml", "<!DOCTYPE v [<!ELEMENT v EMPTY>]><v>text</v>");
        _folder.Write("C# 100%/entity.xml", "<!DOCTYPE v [<!ENTITY e SYSTEM '../outside.xml'>]><v>&e;</v>");
        Stylesheet sheet = Compile(ValueOf("document(string(/r))"), Rooted);

        Assert.Equal("text", sheet.On("<r>invalid.xml</r>"));
        Assert.Contains("is not read", Assert.Throws<StylesheetException>(() => sheet.On("<r>entity.xml</r>")).Reason);
    }

    [Fact]
    public void An_error_in_an_imported_file_names_that_file()
    {
        string broken = _folder.Write("C# 100%/pages/part.xsl", "<a>\n\n</b>");

        var error = Assert.Throws<StylesheetException>(() => Stylesheet.Load(Page("<xsl:import href='part.xsl'/>")));

        Assert.Equal(broken, error.SourceUri);
        Assert.Equal(3, error.LineNumber);
    }

    [Theory]
    [InlineData("'missing.xml'")]
    [InlineData("concat('missing', '.xml')")]
    public void A_file_that_does_not_load_names_the_variable_that_asks_for_it(string name)
    {
        string page = Page($"<xsl:variable name='a' select=\"document('')\"/>\n"
            + $"<xsl:variable name='b' select=\"document({name})\"/>\n{ValueOf("concat($a, $b, $b)")}");

        Assert.Equal(2, Assert.Throws<StylesheetException>(() => Stylesheet.Load(page).On()).LineNumber);
    }

    [Fact]
    public void The_stylesheet_reads_itself_as_it_was_written() => Assert.Equal(
        "6 c",
        Compile("<!--c--><xsl:template name='t'><xsl:call-template name='t'/></xsl:template>"
            + ValueOf("concat(count(document('')//*), ' ', document('')//comment())")).On());

    private string Page(string declarations) => _folder.Write("C# 100%/pages/page.xsl", Xslt(declarations));

    private void AssertRefused(string href, StylesheetOptions options) => Assert.All(
        [$"<xsl:import href='{href}'/>", ValueOf($"document('{href}')")],
        declarations => Assert.Contains(
            "FileRoot", Assert.Throws<StylesheetException>(() => Stylesheet.Load(Page(declarations), options).On()).Reason));
}
