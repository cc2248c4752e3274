using System.Text.Json;
using System.Xml;
using System.Xml.Linq;
using Lending;

namespace SchemaGen.Typed.Tests;

public class XmlReaderTests
{
    [Fact]
    public void A_reader_gives_the_document_that_its_text_does()
    {
        var parsed = Library.Parse(Fixtures.Catalogue);
        var read = Library.Load(ReaderOf(Fixtures.Catalogue));

        Assert.Equal(JsonSerializer.Serialize(parsed), JsonSerializer.Serialize(read));
        Assert.Equal(JsonSerializer.Serialize(parsed), JsonSerializer.Serialize(Library.Load(TreeOf(Fixtures.Catalogue))));
        Assert.Contains("<!-- on loan -->", read.Saved());
        Assert.Equal(2, Stock.Rowset.Load(ReaderOf(File.ReadAllText(Fixtures.SchemaPath("stock.xml")))).Rows.Count);
    }

    [Theory]
    [InlineData("0320", "many")]
    [InlineData("shelf=\".5\"", "\n\n   shelf=\"attic\"")]
    [InlineData("see=\"p2\"", "see=\"p9\"")]
    [InlineData("<person id=\"p2\" />", "<person id=\"p2\" /><person/>")]
    public void Errors_are_where_the_reader_says_even_if_it_skips_blanks(string good, string bad)
    {
        string xml = Fixtures.Catalogue.Replace(good, bad);
        ParseError expected = Assert.Throws<InvalidDocumentException>(() => Library.Parse(xml)).Errors[0];

        ParseError error = Assert.Throws<InvalidDocumentException>(() => Library.Load(ReaderOf(xml, skips: true))).Errors[0];

        Assert.Equal((expected.Id, expected.Line, expected.LinePos), (error.Id, error.Line, error.LinePos));
        Assert.Equal(0, Assert.Throws<InvalidDocumentException>(() => Library.Load(TreeOf(xml))).LineNumber);
    }

    [Fact]
    public void Later_errors_have_the_readers_lines_too()
    {
        var library = Library.Load(ReaderOf(Fixtures.Catalogue, skips: true));
        library.Books[1].Remove();

        Assert.Equal(9, Assert.Single(library.Validate()).Line);
    }

    [Fact]
    public void A_reader_inside_a_document_gives_one_element_and_moves_past_it()
    {
        using XmlReader reader = ReaderOf("<e xmlns:p='urn:p' xmlns='urn:e'><p:a p:b='1&#10;'><c/></p:a><next/></e>");
        reader.ReadToFollowing("a", "urn:p");

        Assert.Equal(
            """<p:a p:b="1&#10;" xmlns:p="urn:p"><c xmlns="urn:e"/></p:a>""", DomDocument.Open(reader).DocumentElement.Xml);
        Assert.Equal("next", reader.Name);
    }

    [Fact]
    public void Malformed_text_empties_the_document()
    {
        var document = DomDocument.Parse("<old/>");

        Assert.False(document.Load(ReaderOf("<a>\n<b></a>")));
        Assert.Equal(2, document.ParseError.Line);
        Assert.Null(document.DocumentElement);
    }

    [Fact]
    public void A_schema_beside_the_readers_file_is_not_read()
    {
        using var folder = new TempFolder();
        folder.Write("s.xdr", "<Schema xmlns='urn:schemas-microsoft-com:xml-data'><ElementType name='a'/></Schema>");
        string path = folder.Write("a.xml", "<a xmlns='x-schema:s.xdr'/>");
        using var reader = XmlReader.Create(path);

        Assert.True(new DomDocument().Load(path));
        Assert.False(new DomDocument().Load(reader));
    }

    private static XmlReader ReaderOf(string xml, bool skips = false) =>
        XmlReader.Create(new StringReader(xml), new() { IgnoreWhitespace = skips, IgnoreComments = skips });

    private static XmlReader TreeOf(string xml) => XDocument.Parse(xml).CreateReader();
}
