using System.Text;
using SchemaGen.Dom;

namespace SchemaGen.Tests.Loading;

/// <summary>Files as editors and old programs save them.</summary>
public sealed class InputFormTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public static TheoryData<string, bool, string, string> Forms => new()
    {
        { "utf-8", false, null, "größe" },
        { "utf-8", true, null, "größe" },
        { "utf-8", true, "UTF-8", "größe" },
        { "utf-8", false, "UTF8", "größe" },
        { "utf-16", true, "UTF-16", "größe" },
        { "utf-16", true, null, "größe" },
        { "utf-16", false, "UTF-16", "größe" },
        { "utf-16", false, null, "größe" },
        { "utf-16BE", true, "UTF-16", "größe" },
        { "utf-16BE", false, "UTF-16", "größe" },
        { "utf-32", true, null, "größe" },
        { "windows-1250", false, "windows-1250", "łódź" },
        { "windows-1251", false, "Windows-1251", "размер" },
        { "windows-1252", false, "WINDOWS-1252", "œuvre" },
        { "windows-1253", false, "windows-1253", "μέγεθος" },
        { "windows-1254", false, "windows-1254", "ağırlık" },
        { "windows-1255", false, "windows-1255", "גודל" },
        { "windows-1256", false, "windows-1256", "حجم" },
        { "windows-1257", false, "windows-1257", "lielumā" },
        { "windows-1258", false, "windows-1258", "đơn" },
        { "iso-8859-1", false, "ISO-8859-1", "größe" },
        { "shift_jis", false, "Shift_JIS", "表示" },
        { "euc-jp", false, "EUC-JP", "表示" },
        { "gb2312", false, "GB2312", "大小" },
        { "big5", false, "Big5", "大小" },
        { "euc-kr", false, "EUC-KR", "크기" },
        { "koi8-r", false, "KOI8-R", "размер" },
        { "ibm037", false, "IBM037", "größe" },

        // The editor changed the bytes and left the declaration.
        { "utf-8", false, "UTF-16", "größe" },
        { "utf-8", true, "UTF-16", "größe" },
        { "utf-8", true, "windows-1252", "größe" },
        { "utf-16", true, "UTF-8", "größe" },
    };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Forms))]
    public async Task A_document_and_its_schema_read_alike_in_any_encoding(
        string encoding, bool hasMark, string declared, string word)
    {
        string declaration = declared is null ? "" : $"<?xml version=\"1.0\" encoding=\"{declared}\"?>";
        _folder.Write("s.xdr", Encodings.Bytes(declaration + SchemaOf(word), encoding, hasMark));
        byte[] bytes = Encodings.Bytes(declaration + DocumentOf(word), encoding, hasMark);
        string path = _folder.Write("a.xml", bytes);

        DomDocument document = DomDocument.Open(path);
        DomDocument trickled = await DomDocument.OpenAsync(
            new TricklingStream(bytes, 1), new DomOptions { ResolveExternals = false });
        document.Save(path);

        Assert.Equal((word, word, word), (document.Text, document.DocumentElement.GetAttribute("unit"), trickled.Text));
        Assert.Equal(bytes, File.ReadAllBytes(path));
    }

    [Theory]
    [InlineData("")]
    [InlineData("<?xml version='1.0' encoding='UTF-8'?>")]
    [InlineData("<?xml version='1.0' encoding='UTF-16'?>")]
    [InlineData("<?xml version='1.0' encoding='US-ASCII'?>")]
    public void Legacy_bytes_that_are_not_declared_name_the_option_that_reads_them(string declaration)
    {
        byte[] bytes = Encodings.Bytes($"{declaration}\n<a>café</a>", "windows-1252");
        string path = _folder.Write("a.xml", bytes);

        ParseError error = Assert.Single(Assert.Throws<InvalidDocumentException>(() => DomDocument.Open(path)).Errors);
        DomDocument document = DomDocument.Open(path, new() { Encoding = Encodings.Named("windows-1252") });
        document.Save(path);

        Assert.Equal(("XDR0005", path, 2, 7), (error.Id, error.Url, error.Line, error.LinePos));
        Assert.Contains("DomOptions.Encoding", error.Reason, StringComparison.Ordinal);
        Assert.Equal("café", document.Text);
        Assert.Equal(bytes, File.ReadAllBytes(path));
    }

    [Theory]
    [InlineData("windows-1252")]
    [InlineData("utf-8")]
    public void The_option_reads_a_schema_or_entity_that_needs_it_and_spares_one_that_does_not(string encoding)
    {
        _folder.Write("s.xdr", Encodings.Bytes(SchemaOf("größe"), encoding));
        _folder.Write("e.txt", Encodings.Bytes("größe", encoding));
        string xml = "<!DOCTYPE größe [<!ENTITY e SYSTEM 'e.txt'>]><größe xmlns='x-schema:s.xdr'>&e;</größe>";
        string path = _folder.Write("a.xml", Encoding.Latin1.GetBytes(xml));

        DomElement root = DomDocument.Open(path, new() { Encoding = Encoding.Latin1 }).DocumentElement;

        Assert.Equal(("größe", "größe"), (root.Text, root.GetAttribute("unit")));
    }

    [Theory]
    [InlineData("<?xml version='1.0' encoding='UTF-16'?><a/>")]
    [InlineData("<?xml:stylesheet type='text/xsl' href='a.xsl'?><a/>")]
    public void What_only_MSXML_accepts_depends_on_the_dialect(string xml)
    {
        Assert.True(new DomDocument().Load(Encoding.UTF8.GetBytes(xml)));
        Assert.False(new DomDocument { Dialect = DomDialect.W3C }.Load(Encoding.UTF8.GetBytes(xml)));
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Any_line_end_gives_the_same_values_and_lines(string end)
    {
        string xml = "<a k='1\n2'>\n<b>x\ny</b>\n<![CDATA[\n]]><c/></a>".Replace("\n", end);
        DomElement root = DomDocument.Open(new TricklingStream(Encoding.UTF8.GetBytes(xml), 1)).DocumentElement;

        Assert.Equal(("1\n2", "x\ny", "\n"), (root.GetAttribute("k"), root.FirstChild.Text, root.ChildNodes[1].Text));
        Assert.Equal((6, 5), (root.LastChild.Line, root.LastChild.Column));
    }

    [Theory]
    [InlineData("schemas/x.xml", @"..\Schemas\X.XML")]
    [InlineData("My Schemas/x.xml", "../My Schemas/x.xml")]
    [InlineData("My Schemas/x.xml", "../my%20schemas/x.xml")]
    [InlineData("C# 100%/x#1.xml", "../C# 100%/x#1.xml")]
    [InlineData("a%20b/x.xml", "../a%20b/x.xml")]
    [InlineData("Données/é.xml", @"..\DONNÉES\É.xml")]
    [InlineData("Donne\u0301es/x.xml", "../Donn%C3%A9es/x.xml")]
    public void A_schema_s_location_resolves_as_on_Windows(string file, string location)
    {
        string schema = _folder.Write(file, SchemaOf("size"));
        string path = _folder.Write("Café #2 %41/a 1.xml", $"<size xmlns='x-schema:{location}'/>");

        Assert.All([path, UrlOf(path)], name =>
            Assert.Equal("size", DomDocument.Open(name).DocumentElement.GetAttribute("unit")));
        Assert.All([schema, UrlOf(schema)], name => Assert.Single(new SchemaCache { { "urn:s", name } }));
    }

    [Theory]
    [InlineData("gone.xdr", "was not found")]
    [InlineData("%EF%BF%BE.xdr", "was not found")]
    [InlineData("%00", "was not found")]
    [InlineData("", "was not found")]
    [InlineData(@"\\server.invalid\share\s.xdr", "only local files")]
    [InlineData("http://server.invalid/s.xdr", "only local files")]
    public void A_schema_that_is_not_at_hand_is_an_error_with_a_way_out(string location, string cause)
    {
        string path = _folder.Write("a.xml", $"<a xmlns='x-schema:{location}'/>");

        ParseError error = Assert.Single(Assert.Throws<InvalidDocumentException>(() => DomDocument.Open(path)).Errors);

        Assert.Equal(("XDR0008", 1, 2), (error.Id, error.Line, error.LinePos));
        Assert.Matches($"{cause}.*DomOptions.Schemas", error.Reason);
    }

    [Fact]
    public void Text_and_streams_read_no_schema_file()
    {
        string xml = $"<size xmlns='x-schema:{_folder.Write("s.xdr", SchemaOf("size"))}'/>";
        var document = new DomDocument();

        Assert.False(document.LoadXml(xml) || document.Load(Encoding.UTF8.GetBytes(xml)));
        Assert.Contains("from text or a stream", document.ParseError.Reason, StringComparison.Ordinal);
        Assert.Null(DomDocument.Parse(xml, new() { ValidateOnParse = false }).DocumentElement.Definition);
    }

    [Theory]
    [InlineData("number", "1,5", "decimal point")]
    [InlineData("r8", "1.234,5", "decimal point")]
    [InlineData("fixed.14.4", "1,234.50", "decimal point")]
    [InlineData("int", "1,000", "whole number")]
    [InlineData("date", "03/02/2001", "YYYY-MM-DD")]
    [InlineData("date", "3.2.2001", "YYYY-MM-DD")]
    [InlineData("dateTime", "2/3/2001 4:05 PM", "YYYY-MM-DDThh:mm:ss")]
    [InlineData("time", "4:05 PM", "hh:mm:ss")]
    public void A_local_number_or_date_is_refused_with_the_form_that_is_expected(string type, string value, string form)
    {
        string xml = Schemas.Inline($"<ElementType name='v' dt:type='{type}'/>", $"<s:v>{value}</s:v>");
        DomNode unvalidated = DomDocument.Parse(xml, new() { ValidateOnParse = false }).DocumentElement.LastChild;

        Assert.All(new Func<object>[] { () => DomDocument.Parse(xml), () => unvalidated.NodeTypedValue }, read =>
            Assert.Matches($"'{value}'.*{form}", Assert.Throws<InvalidDocumentException>(read).Message));
    }

    [Fact]
    public async Task A_cancelled_token_stops_every_asynchronous_form()
    {
        string path = _folder.Write("a.xml", "<a/>");
        var token = new CancellationToken(canceled: true);
        using var stream = new MemoryStream("<a/>"u8.ToArray());

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => DomDocument.OpenAsync(path, token));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => DomDocument.OpenAsync(stream, token));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => new DomDocument().LoadAsync(path, token));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => new DomDocument().LoadAsync(stream, token));
        Assert.Equal("a", (await DomDocument.OpenAsync(path, CancellationToken.None)).DocumentElement.TagName);
    }

    private static string UrlOf(string path) =>
        "file:///" + string.Join('/', path.Split('/', '\\').Where(step => step != "").Select(Uri.EscapeDataString))
            .Replace("%3A", ":");

    private static string SchemaOf(string word) => Schemas.Of(
        $"<AttributeType name='unit' default='{word}'/><ElementType name='{word}'><attribute type='unit'/></ElementType>");

    private static string DocumentOf(string word) => $"<{word} xmlns='x-schema:s.xdr'>{word}</{word}>";
}
