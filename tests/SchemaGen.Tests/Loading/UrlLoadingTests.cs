using System.Net;
using System.Text;
using SchemaGen.Dom;

namespace SchemaGen.Tests.Loading;

public sealed class UrlLoadingTests : IDisposable
{
    private const string Schema = $"<Schema {Schemas.Namespaces}><ElementType name='n' dt:type='int'/></Schema>";

    private readonly LoopbackServer _server = new();
    private readonly LoopbackServer _elsewhere = new();
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly HttpClient _manualClient = new(new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false });

    private DomOptions Options => new() { HttpClient = _client };

    public void Dispose() => Array.ForEach<IDisposable>([_server, _elsewhere, _client, _manualClient], owned => owned.Dispose());

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_document_reads_its_schema_and_entities_from_where_it_was_redirected_to(bool clientFollows)
    {
        _server.Serve("/data/s.xml", Schema);
        _server.Serve("/e.txt", "42");
        Uri real = _server.Serve("/data/n.xml", "<!DOCTYPE n [<!ENTITY e SYSTEM '../e.txt'>]><n xmlns='x-schema:s.xml'>&e;</n>");
        var options = new DomOptions { HttpClient = clientFollows ? _client : _manualClient };

        DomDocument document = await DomDocument.OpenAsync(_server.Redirect("/old", real).ToString(), options);

        Assert.Equal((42, real.ToString()), (document.DocumentElement.NodeTypedValue, document.Url));
        Assert.Equal(document.Xml, DomDocument.Open(real.ToString(), options).Xml);
    }

    [Fact]
    public async Task A_404_throws_from_Open_and_is_a_parse_error_for_Load()
    {
        string url = _server.Url("/absent").ToString();
        var document = new DomDocument(Options);

        Assert.Equal(HttpStatusCode.NotFound,
            (await Assert.ThrowsAsync<HttpRequestException>(() => DomDocument.OpenAsync(url, Options))).StatusCode);
        Assert.False(await document.LoadAsync(url));
        Assert.Equal((url, $"'{url}' answers 404 Not Found."), (document.ParseError.Url, document.ParseError.Reason));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_redirect_to_another_origin_is_refused(bool clientFollows)
    {
        Uri away = _server.Redirect("/away", _elsewhere.Serve("/a", "<a/>"));
        Uri referrer = _server.Serve("/r", "<!DOCTYPE r [<!ENTITY e SYSTEM 'away'>]><r>&e;</r>");
        var document = new DomDocument(new() { HttpClient = clientFollows ? _client : _manualClient });

        foreach (Uri url in new[] { away, referrer })
        {
            Assert.False(await document.LoadAsync(url.ToString()));
            Assert.Contains("another origin", document.ParseError.Reason, StringComparison.Ordinal);
        }

        Assert.Equal(clientFollows ? 2 : 0, _elsewhere.Requests.Count);
    }

    [Theory]
    [InlineData("<!DOCTYPE n SYSTEM '{0}'><n/>")]
    [InlineData("<!DOCTYPE n [<!ENTITY e SYSTEM '{0}'>]><n>&e;</n>")]
    [InlineData("<n xmlns='x-schema:{0}'/>")]
    public async Task A_document_reads_neither_another_origin_nor_a_local_file(string template)
    {
        using var folder = new TempFolder();
        var document = new DomDocument(new() { HttpClient = _client, EntityRoot = folder.Root });

        foreach (Uri target in new[] { _elsewhere.Serve("/s", Schema), new Uri(folder.Write("s", Schema)) })
        {
            Assert.False(await document.LoadAsync(_server.Serve("/n", template.Replace("{0}", target.AbsoluteUri)).ToString()));
            Assert.Contains("own origin", document.ParseError.Reason, StringComparison.Ordinal);
        }

        Assert.Empty(_elsewhere.Requests);
    }

    [Theory]
    [InlineData("/slow")]
    [InlineData("/uses-slow")]
    public async Task A_cancelled_load_throws_and_leaves_the_document_empty(string path)
    {
        _server.ServePart("/slow", "<a>", stalls: true);
        _server.Serve("/uses-slow", "<!DOCTYPE r [<!ENTITY e SYSTEM 'slow'>]><r>&e;</r>");
        using var cancellation = new CancellationTokenSource();
        DomDocument document = DomDocument.Parse("<old/>", Options);

        Task<bool> loading = document.LoadAsync(_server.Url(path).ToString(), cancellation.Token);
        await _server.Stalled.Task;
        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => loading);
        Assert.Equal((false, true), (document.HasChildNodes(), document.Parsed));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_body_that_stalls_or_breaks_off_is_an_error(bool stalls)
    {
        _client.Timeout = TimeSpan.FromMilliseconds(200);

        Assert.False(await new DomDocument(Options).LoadAsync(_server.ServePart("/part", "<a/>", stalls).ToString()));
    }

    [Theory]
    [InlineData("", "iso-8859-1")]
    [InlineData("<?xml version='1.0' encoding='windows-1252'?>", "utf-8")]
    public async Task The_server_s_charset_counts_where_the_document_names_none(string declaration, string charset)
    {
        Uri url = _server.Serve("/a", Encoding.Latin1.GetBytes($"{declaration}<a>é</a>"), $"text/xml; charset={charset}");

        Assert.Equal("é", (await DomDocument.OpenAsync(url.ToString(), Options)).Text);
    }

    [Fact]
    public void Without_a_client_nothing_is_fetched()
    {
        string url = _server.Serve("/a", "<a/>").ToString();

        Assert.Contains("DomOptions.HttpClient", Assert.Throws<ArgumentException>(() => DomDocument.Open(url)).Message,
            StringComparison.Ordinal);
        Assert.Empty(_server.Requests);
    }
}
