using SchemaGen.Dom;

namespace SchemaGen.Tests.Dom;

public class XsdTests
{
    private const string Open = "<x:schema xmlns:x='http://www.w3.org/2001/XMLSchema'";

    private const string Shelf = $"""
        {Open} targetNamespace="urn:s" xmlns="urn:s" elementFormDefault="qualified">
          <x:element name="shelf">
            <x:complexType><x:sequence><x:element name="jar" type="jar" maxOccurs="unbounded"/></x:sequence></x:complexType>
          </x:element>
          <x:complexType name="jar">
            <x:attribute name="id" type="x:ID" use="required"/><x:attribute name="next" type="x:IDREF"/>
            <x:attribute name="grams" type="x:int" default="250"/>
          </x:complexType>
        </x:schema>
        """;

    [Fact]
    public void Every_error_has_its_position()
    {
        InvalidDocumentException e = Assert.Throws<InvalidDocumentException>(
            () => Parse("\n<jar id='a' grams='lots'/>\n<jar/>\n<jar id='b' next='gone'/>\n<tin/>"));

        Assert.Equal([(2, 13), (3, 2), (4, 13), (5, 2)], e.Errors.Select(error => (error.Line, error.LinePos)));
    }

    [Fact]
    public void Types_defaults_and_ids_follow_edits()
    {
        DomDocument document = Parse("<jar id='a' grams='5'/>");
        DomElement first = document.NodeFromId("a");
        DomElement added = document.CreateElementNS("urn:s", "jar");

        first.RemoveAttribute("grams");
        document.DocumentElement.AppendChild(added);
        Assert.Equal("XDR0416", document.Validate().Id);
        added.SetAttribute("id", "b");

        Assert.Equal(("250", false, null),
            (first.GetAttribute("grams"), first.GetAttributeNode("grams").Specified, first.GetAttributeNode("grams").DataType));
        Assert.Equal((added, "jar", "urn:s"),
            (document.NodeFromId("b"), added.SchemaTypeInfo.TypeName, added.SchemaTypeInfo.TypeNamespace));
        Assert.Equal(0, document.Validate().ErrorCode);
    }

    [Fact]
    public void A_cache_that_is_attached_after_loading_applies()
    {
        DomDocument document = DomDocument.Parse("<shelf xmlns='urn:s'><jar id='a'/></shelf>");
        Assert.Equal(unchecked((int)0xC00CE224), document.Validate().ErrorCode);

        document.Schemas = new() { { "urn:s", DomDocument.Parse(Shelf) } };

        Assert.Equal((0, "250"), (document.Validate().ErrorCode, document.NodeFromId("a").GetAttribute("grams")));
    }

    [Theory]
    [InlineData($"{Open} targetNamespace='urn:s'>\n<x:element name='a' type='x:nothing'/></x:schema>", 2)]
    [InlineData($"{Open} targetNamespace='urn:s'>\n\n<x:elephant/></x:schema>", 3)]
    [InlineData($"{Open} targetNamespace='urn:other'/>", 1)]
    public void A_bad_schema_is_refused_and_the_cache_is_unchanged(string schema, int line)
    {
        var cache = new SchemaCache { { "urn:s", DomDocument.Parse(Shelf) } };
        DomDocument kept = cache.Get("urn:s");

        Assert.Equal(
            line, Assert.Throws<InvalidDocumentException>(() => cache.Add("urn:s", DomDocument.Parse(schema))).LineNumber);
        Assert.Same(kept, cache.Get("urn:s"));
    }

    [Fact]
    public void A_file_may_include_and_import_local_files_but_text_may_not()
    {
        using var folder = new TempFolder();
        string shelf = folder.Write("shelf.xsd", Shelf);
        string Importer(string location) =>
            $"{Open} xmlns:s='urn:s'><x:import namespace='urn:s' schemaLocation='{location}'/><x:element name='one' "
                + "type='s:jar'/></x:schema>";
        var cache = new SchemaCache { { null, folder.Write("one.xsd", Importer("shelf.xsd")) }, { "urn:s", shelf } };

        Assert.NotNull(DomDocument.Parse("<one id='a'/>", new() { Schemas = cache }).NodeFromId("a"));
        Assert.Throws<InvalidDocumentException>(
            () => new SchemaCache().Add("", DomDocument.Parse(Importer(new Uri(shelf).AbsoluteUri))));
    }

    [Fact]
    public void The_cache_is_a_map_of_read_only_schemas()
    {
        var xdr = new SchemaCache { { null, DomDocument.Parse(Schemas.Of("<ElementType name='a'/>")) } };
        var cache = new SchemaCache { { " urn:s ", DomDocument.Parse(Shelf) } };

        cache.AddCollection(xdr);

        Assert.Equal(["urn:s", ""], cache);
        Assert.Equal(["schema", "Schema"], cache.Select(uri => cache.Get(uri).DocumentElement.BaseName));
        Assert.All(cache, uri => Assert.Throws<DomException>(() => cache.Get(uri).DocumentElement.Text = ""));
        cache.Remove("urn:s");
        cache.Remove("urn:absent");
        Assert.Equal((1, "", null), (cache.Length, cache.NamespaceUri(0), cache.Get("urn:s")));
        Assert.Throws<ArgumentOutOfRangeException>(() => cache.NamespaceUri(1));
    }

    private static DomDocument Parse(string jars) =>
        DomDocument.Parse(
            $"<shelf xmlns='urn:s'>{jars}</shelf>", new() { Schemas = new() { { "urn:s", DomDocument.Parse(Shelf) } } });
}
