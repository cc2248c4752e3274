using System.Xml;
using System.Xml.Xsl;
using CsCheck;
using SchemaGen.Dom;
using SchemaGen.Xsl;
using static SchemaGen.Tests.Xsl.XsltSheets;

namespace SchemaGen.Tests.Xsl;

public class XsltSpaceTests
{
    private static readonly Gen<string> Content = Gen.Recursive<string>((depth, inner) =>
    {
        Gen<string> leaf = Gen.OneOfConst(" ", "\n\t", "x", "<!--c-->", "<![CDATA[y]]>", "<a/>", "<b> </b>");
        Gen<string> tag = Gen.OneOfConst("a", "b", "u:a", "u:b", "a xml:space='preserve'", "b xml:space='default'");
        Gen<string> element = Gen.Select(tag, inner, (start, content) => $"<{start}>{content}</{start.Split(' ')[0]}>");
        return (depth > 2 ? leaf : Gen.OneOf(leaf, element)).Array[0, 5].Select(string.Concat);
    });

    [Theory]
    [InlineData("<xsl:strip-space elements='*'/>")]
    [InlineData("<xsl:preserve-space elements='*'/>")]
    [InlineData("<xsl:preserve-space elements='*'/><xsl:strip-space elements='a r u:b'/>")]
    [InlineData("<xsl:strip-space elements='u:a'/><xsl:preserve-space elements='b u:*'/><xsl:strip-space elements='*'/>")]
    public void Blank_text_is_what_XslCompiledTransform_sees_and_the_source_is_unchanged(string rules)
    {
        string declarations = rules + AsText + AtRoot("""
            <xsl:for-each select='//text() | //* | //comment()'>
              <xsl:value-of select="concat(name(), '[', ., ']', name(..), count(preceding-sibling::node()), ',',
                count(following::node()), ',', preceding-sibling::node()[1], ';')"/>
            </xsl:for-each>
            """);
        Stylesheet sheet = Compile(declarations);
        var peer = new XslCompiledTransform();
        peer.Load(XmlReader.Create(new StringReader(Xslt(declarations))));

        Gen.Select(Content, Gen.Bool).Check(sample =>
        {
            string xml = $"<r xmlns:u='urn:u'>{sample.Item1}</r>";

            // Loading drops blanks beside a CDATA section, and only xsl:preserve-space brings them back.
            if (!sample.Item2 && rules.Contains("strip-space"))
                xml = xml.Replace("<![CDATA[y]]>", "(<![CDATA[y]]>)");
            DomDocument source = DomDocument.Parse(xml, new() { PreserveWhiteSpace = sample.Item2 });
            string before = source.Xml;
            var expected = new StringWriter();
            peer.Transform(XmlReader.Create(new StringReader(xml)), null, expected);

            Assert.Equal(expected.ToString().ReplaceLineEndings("\n"), sheet.Transform(source));
            Assert.Equal(before, source.Xml);
        });
    }

    [Fact]
    public void Rules_come_from_imports_by_precedence_and_apply_to_other_documents()
    {
        using var folder = new TempFolder();
        folder.Write("data.xml", "<r><a> </a><b>  </b><c>    </c></r>");
        folder.Write("first.xsl", Xslt("<xsl:preserve-space elements='a'/><xsl:strip-space elements='b'/>"));
        folder.Write("second.xsl", Xslt("<xsl:strip-space elements='*'/>"));
        string main = folder.Write("main.xsl", Xslt(
            "<xsl:import href='first.xsl'/><xsl:import href='second.xsl'/><xsl:preserve-space elements='b'/>"
                + ValueOf("string-length(document('data.xml'))")));

        Assert.Equal("2", Stylesheet.Load(main).On());
    }

    [Theory]
    [InlineData("")]
    [InlineData("elements='a/b'")]
    [InlineData("elements='nowhere:a'")]
    public void A_wrong_rule_names_its_line(string attribute) =>
        Assert.Equal(2, Assert.Throws<StylesheetException>(() => Compile($"\n<xsl:strip-space {attribute}/>")).LineNumber);

    [Fact]
    public void Blank_space_after_a_comment_in_a_template_is_dropped() => Assert.Equal(
        "a b c", Compile(AsText + AtRoot("a <!--x-->\n<xsl:text>b<!--y--> </xsl:text> <?p?>c")).On());

    [Theory]
    [InlineData("method='text'", "p", "a\r\nb\rc\n")]
    [InlineData("method='html'", "p", "<p>a\r\nb\rc\n</p>")]
    [InlineData("", "html", "<html>a\r\nb\rc\n</html>")]
    [InlineData("omit-xml-declaration='yes'", "p", "<p>a&#xD;\nb&#xD;c\n</p>")]
    public void A_carriage_return_is_kept(string output, string name, string expected) => Assert.Equal(
        expected, Compile($"<xsl:output {output}/>" + AtRoot($"<{name}>a&#13;&#10;b&#13;c&#10;</{name}>")).On());

    [Theory]
    [InlineData("method='html'", "html", "<html>|<body>|<h1>Hi</h1>|</body>|</html>")]
    [InlineData("", "html", "<html>|<body>|<h1>Hi</h1>|</body>|</html>")]
    [InlineData("indent='yes'", "HTML", "<HTML>|<body>|<h1>Hi</h1>|</body>|</HTML>")]
    [InlineData("indent='yes' omit-xml-declaration='yes'", "htmls", "<htmls>|  <body>|    <h1>Hi</h1>|  </body>|</htmls>")]
    public void Only_XML_is_indented_with_spaces(string output, string name, string expected) => Assert.Equal(
        expected,
        Compile($"<xsl:output {output}/>" + AtRoot($"<{name}><body><h1>Hi</h1></body></{name}>")).On().ReplaceLineEndings("|"));
}
