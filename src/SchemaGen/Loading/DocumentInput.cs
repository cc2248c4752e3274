using SchemaGen.Dom;
using SchemaGen.Files;
using SchemaGen.Syntax;

namespace SchemaGen.Loading;

/// <summary>Where a document comes from: text, a stream, a file or a URL.</summary>
internal sealed class DocumentInput : IDisposable
{
    private readonly string? _text;
    private readonly Stream? _stream;
    private readonly long _start;
    private readonly bool _ownsStream;

    private DocumentInput(string? text, Stream? stream, string? url, bool ownsStream)
    {
        _text = text;
        _stream = stream;
        Url = url;
        _ownsStream = ownsStream;
        _start = stream is { CanSeek: true } ? stream.Position : 0;
    }

    /// <summary>Null for text and streams, which may read nothing else.</summary>
    public string? Url { get; }

    /// <summary>Null for text.</summary>
    public Stream? Stream => _stream;

    /// <summary>Set if the text is a copy of what a reader gave, so that positions in it are not the user's.</summary>
    public ReaderCopy? Copy { get; private init; }

    /// <summary>The encoding that a server named.</summary>
    private System.Text.Encoding? Encoding { get; init; }

    public static DocumentInput FromText(string text, string? url = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new(text, null, url, ownsStream: false);
    }

    public static DocumentInput FromStream(Stream stream, string? url = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return new(null, stream, url, ownsStream: false);
    }

    public static DocumentInput FromReader(System.Xml.XmlReader reader)
    {
        var copy = new ReaderCopy(reader);
        return new(copy.Text, null, null, ownsStream: false) { Copy = copy };
    }

    public static DocumentInput FromWeb(WebFile file) =>
        new(null, new MemoryStream(file.Bytes), file.Url, ownsStream: true) { Encoding = file.Encoding };

    /// <summary>Opens a path or a <c>file:</c> URL.</summary>
    public static DocumentInput FromFile(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (path.AsSpan().TrimStart().StartsWith('<') && !File.Exists(path))
            throw new ArgumentException("This is XML, not a path. To read text, use Parse or LoadXml.", nameof(path));
        if (WebOrigin.IsWebUrl(path))
        {
            throw new ArgumentException(
                $"'{path}' is a URL. DomDocument loads one if DomOptions.HttpClient is set.", nameof(path));
        }

        string fullPath = LocalPaths.FullPathOf(path);
        return new(null, new FileStream(fullPath, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete,
            bufferSize: 0), fullPath, ownsStream: true);
    }

    public TextSource Open(DomOptions options) =>
        _text is not null
            ? new StringSource(_text)
            : new StreamSource(_stream!, options.Encoding ?? Encoding, options.Dialect == DomDialect.W3C);

    /// <summary>Turns problems into errors, reading the input once more, where that is possible, to quote their lines.</summary>
    public List<ParseError> Describe(List<Problem> problems, DomOptions options)
    {
        Dictionary<TextPosition, string> lines = [];
        if (Copy is null && _stream is null or { CanSeek: true })
        {
            _stream?.Position = _start;
            using TextSource source = Open(options);
            lines = SourceLines.Read(source, problems.Where(IsHere).Select(problem => problem.Range.Start));
        }

        return problems.ConvertAll(
            problem => new ParseError(problem, Url, IsHere(problem) ? lines.GetValueOrDefault(problem.Range.Start, "") : ""));
    }

    public void Dispose()
    {
        if (_ownsStream)
            _stream!.Dispose();
    }

    private bool IsHere(Problem problem) => problem.Url is null || problem.Url == Url;
}
