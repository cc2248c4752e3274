using SchemaGen.Dom;

namespace SchemaGen.Tests.Dom;

/// <summary>Calls that MSXML accepts and the W3C refuses.</summary>
public class MsxmlLeniencyTests
{
    private static DomDocument Strict => new(new() { Dialect = DomDialect.W3C });

    [Fact]
    public void No_characters_from_past_the_end_are_an_empty_string()
    {
        DomText text = new DomDocument().CreateTextNode("oats");

        Assert.Equal("", text.SubstringData(5, 0));
        Assert.Throws<DomException>(() => text.SubstringData(-1, 0));
        Assert.Throws<DomException>(() => Strict.CreateTextNode("oats").SubstringData(5, 0));
    }

    [Theory]
    [InlineData(-1, "")]
    [InlineData(5, "")]
    [InlineData(5, null)]
    public void Nothing_can_be_inserted_at_any_offset(int offset, string nothing)
    {
        DomComment comment = new DomDocument().CreateComment("oats");

        comment.InsertData(offset, nothing);

        Assert.Equal("oats", comment.Data);
        Assert.Throws<DomException>(() => comment.InsertData(offset, "x"));
        Assert.Throws<DomException>(() => Strict.CreateComment("oats").InsertData(offset, nothing));
    }

    [Theory]
    [InlineData("xmlns")]
    [InlineData("xmlns:v")]
    public void CreateNode_ignores_the_namespace_given_for_a_declaration(string name)
    {
        DomDocument document = DomDocument.Parse("<f:farm xmlns:f='urn:farm'/>");

        var declaration = (DomAttr)document.CreateNode(DomNodeType.Attribute, name, "urn:ignored");
        declaration.Value = "urn:vet";
        document.DocumentElement.SetAttributeNode(declaration);

        Assert.Equal("xmlns", declaration.Prefix);
        Assert.Equal("", declaration.NamespaceUri);
        Assert.Equal($"<f:farm xmlns:f=\"urn:farm\" {name}=\"urn:vet\"/>", document.DocumentElement.Xml);
        Assert.Throws<DomException>(() => Strict.CreateNode(DomNodeType.Attribute, name, "urn:ignored"));
    }

    [Theory]
    [InlineData("hill farm/top pen.xml", "hill%20farm/top%20pen.xml")]
    [InlineData("pen#1.xml", "pen%231.xml")]
    public async Task Load_decodes_the_escapes_of_a_path(string name, string escaped)
    {
        using var folder = new TempFolder();
        string file = Path.GetFullPath(folder.Write(name, "<pen/>"));
        var document = new DomDocument();

        Assert.True(document.Load(folder.PathOf(escaped)));
        Assert.Equal(file, document.Url);
        Assert.True(await document.LoadAsync(folder.PathOf(escaped)));
        Assert.False(Strict.Load(folder.PathOf(escaped)));
    }

    [Fact]
    public void A_file_with_the_very_name_wins()
    {
        using var folder = new TempFolder();
        folder.Write("a b.xml", "<decoded/>");
        var document = new DomDocument();

        Assert.True(document.Load(folder.Write("a%20b.xml", "<literal/>")));
        Assert.Equal("literal", document.DocumentElement.TagName);
    }

    [Theory]
    [InlineData("inner/..%2Fpen.xml")]
    [InlineData("inner/..%5Cpen.xml")]
    [InlineData("inner/%2E%2E/pen.xml")]
    [InlineData("pen.xml%00")]
    [InlineData("no%20pen.xml")]
    public void An_escape_stands_only_for_part_of_a_name(string path)
    {
        using var folder = new TempFolder();
        folder.Write("pen.xml", "<pen/>");
        folder.Write("inner/other.xml", "<other/>");
        var document = new DomDocument();

        Assert.False(document.Load(folder.PathOf(path)));
        Assert.Equal(folder.PathOf(path), document.ParseError.Url);
    }
}
