using System.Text;
using SchemaGen.Dom;

namespace SchemaGen.Tests.Loading;

public sealed class ExternalFileTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string _outside;

    public ExternalFileTests() => _outside = _folder.Write("site-private/note.txt", "private");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_file_reads_its_dtd_and_entities_from_its_folder_and_below()
    {
        _folder.Write("site/dtd/a.dtd", "<!ELEMENT a (#PCDATA)><!ENTITY e SYSTEM '..\\Parts\\part one.txt'>");
        _folder.Write("site/parts/part one.txt", Encoding.Latin1.GetBytes("<?xml encoding='ISO-8859-1'?>café"));
        string path = _folder.Write("site/a.xml", "<!DOCTYPE a SYSTEM 'dtd/a.dtd'><a>&e;</a>");
        var document = new DomDocument();

        Assert.True(await document.LoadAsync(path));
        Assert.Equal(("café", "café"), (document.Text, DomDocument.Open(path).Doctype.Entities[0].Text));
    }

    [Theory]
    [InlineData("../site-private/note.txt")]
    [InlineData("..%2Fsite-private%2Fnote.txt")]
    [InlineData("..\\SITE-PRIVATE\\note.txt")]
    [InlineData("{path}")]
    [InlineData("{url}")]
    public void An_entity_outside_the_folder_is_never_read(string location) =>
        AssertNeverRead(location.Replace("{path}", _outside).Replace("{url}", new Uri(_outside).AbsoluteUri));

    [UnixTheory]
    [InlineData("file-link")]
    [InlineData("folder-link/note.txt")]
    [InlineData("link-through-link")]
    public void An_entity_behind_a_link_out_of_the_folder_is_never_read(string location)
    {
        Directory.CreateDirectory(_folder.PathOf("site"));
        File.CreateSymbolicLink(_folder.PathOf("site/file-link"), _outside);
        Directory.CreateSymbolicLink(_folder.PathOf("site/folder-link"), "../site-private");
        File.CreateSymbolicLink(_folder.PathOf("site/link-through-link"), "folder-link/../site-private/note.txt");

        AssertNeverRead(location);
    }

    [Fact]
    public void Text_and_streams_read_no_file_unless_a_folder_is_named()
    {
        string xml = Using(_outside);
        using var file = File.OpenRead(_folder.Write("site-private/a.xml", xml));

        Assert.Contains(
            "EntityRoot",
            Assert.Throws<InvalidDocumentException>(() => DomDocument.Parse(xml)).Message, StringComparison.Ordinal);
        Assert.Equal("", DomDocument.Parse(xml, new() { ValidateOnParse = false }).Text);
        Assert.Equal("", DomDocument.Open(file, new() { ValidateOnParse = false }).Text);
        Assert.Equal("private", DomDocument.Parse(Using("note.txt"), new() { EntityRoot = _folder.PathOf("site-private") }).Text);
    }

    [Fact]
    public void A_file_fetches_nothing_even_with_a_client()
    {
        using var server = new LoopbackServer();
        using var client = new HttpClient();
        string path = _folder.Write("a.xml", Using(server.Serve("/e", "remote").ToString()));

        Assert.Throws<InvalidDocumentException>(() => DomDocument.Open(path, new() { HttpClient = client }));
        Assert.Empty(server.Requests);
    }

    [Fact]
    public void Without_externals_the_document_loads_unvalidated_and_Validate_says_why()
    {
        _folder.Write("a.dtd", "<!ELEMENT b EMPTY>");

        DomDocument document = DomDocument.Open(
            _folder.Write("a.xml", "<!DOCTYPE a SYSTEM 'a.dtd'><a>&nbsp;</a>"), new() { ResolveExternals = false });

        Assert.Equal("<a>&nbsp;</a>", document.DocumentElement.Xml);
        Assert.Equal("The DTD cannot be applied, because 'a.dtd' was not read.", document.Validate().Reason);
    }

    [Theory]
    [InlineData("<!ELEMENT a ANY>\n<!ELEMENT>", "", "a.dtd")]
    [InlineData("<!ELEMENT a ANY>\n<!ELEMENT a ANY>", "", "a.dtd")]
    [InlineData("<!ELEMENT a ANY>", "\n<b>", "e.xml")]
    [InlineData("<!ELEMENT a ANY>", "\n<b/>", "e.xml")]
    public void An_error_in_another_file_names_that_file(string dtd, string entity, string faulty)
    {
        _folder.Write("a.dtd", dtd);
        _folder.Write("e.xml", entity);
        var document = new DomDocument();

        Assert.False(document.Load(_folder.Write("a.xml", "<!DOCTYPE a SYSTEM 'a.dtd' [<!ENTITY e SYSTEM 'e.xml'>]><a>&e;</a>")));
        Assert.Equal((_folder.PathOf(faulty), 2), (document.ParseError.Url, document.ParseError.Line));
    }

    [Fact]
    public void An_entity_file_counts_towards_the_limit()
    {
        _folder.Write("big.txt", new string('x', 5000));

        InvalidDocumentException e = Assert.Throws<InvalidDocumentException>(
            () => DomDocument.Open(_folder.Write("a.xml", Using("big.txt")), new() { MaxEntityCharacters = 1000 }));

        Assert.Equal("XDR0006", e.Errors[0].Id);
    }

    [Fact]
    public void An_XDR_error_in_an_entity_names_that_file()
    {
        _folder.Write("s.xdr", Schemas.Of("<ElementType name='a'/><ElementType name='n' dt:type='int'/>"));
        string entity = _folder.Write("e.xml", "\n\n<n>x</n>");
        string path =
            _folder.Write("a.xml", "<!DOCTYPE a [<!ENTITY e SYSTEM 'e.xml'>]><a xmlns='x-schema:s.xdr'>&e;<n>y</n></a>");

        IReadOnlyList<ParseError> loading = Assert.Throws<InvalidDocumentException>(() => DomDocument.Open(path)).Errors;
        IReadOnlyList<ParseError> later = DomDocument.Open(path, new() { ValidateOnParse = false }).ValidateAll();

        Assert.All([loading, later],
            errors => Assert.Equal([(path, 1), (entity, 3)], errors.Select(error => (error.Url, error.Line))));
    }

    private static string Using(string location) => $"<!DOCTYPE a [<!ENTITY e SYSTEM '{location}'>]>\n<a>&e;</a>";

    private void AssertNeverRead(string location)
    {
        string path = _folder.Write("site/a.xml", Using(location));

        ParseError error = Assert.Throws<InvalidDocumentException>(() => DomDocument.Open(path)).Errors[0];

        Assert.Equal((2, 4, true), (error.Line, error.LinePos, error.Reason.Contains("EntityRoot", StringComparison.Ordinal)));
        Assert.Equal("", DomDocument.Open(path, new() { ValidateOnParse = false }).Text);
        Assert.Equal("private", DomDocument.Open(path, new() { EntityRoot = _folder.Root }).Text);
    }
}
