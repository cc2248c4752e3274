using System.Xml;
using SchemaGen.Loading;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

public sealed partial class DomDocument
{
    /// <summary>
    /// The first error of the last <see cref="Load(string)"/> or <see cref="LoadXml"/>; its code is 0 if there was none.
    /// </summary>
    public ParseError ParseError { get; private set; } = ParseError.None;

    /// <summary>Reads and validates a file.</summary>
    /// <param name="path">The file, or a URL if <see cref="DomOptions.HttpClient"/> is set.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid.</exception>
    public static DomDocument Open(string path, DomOptions? options = null) => Read(Locate(path, options), options);

    /// <summary>Reads and validates a stream, which stays open. No other file is read.</summary>
    /// <param name="stream">The stream.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid.</exception>
    public static DomDocument Open(Stream stream, DomOptions? options = null) => Read(DocumentInput.FromStream(stream), options);

    /// <summary>Reads and validates what a reader gives. Errors have the reader's line numbers, and no file is read.</summary>
    /// <param name="reader">The reader, which stays open. If it is inside a document, only the element it is on is read.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid.</exception>
    public static DomDocument Open(XmlReader reader, DomOptions? options = null) =>
        Read(DocumentInput.FromReader(reader), options);

    /// <summary>Reads and validates text. No file is read.</summary>
    /// <param name="text">The XML.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid.</exception>
    public static DomDocument Parse(string text, DomOptions? options = null) => Read(DocumentInput.FromText(text), options);

    /// <inheritdoc cref="Open(string, DomOptions)"/>
    public static async Task<DomDocument> OpenAsync(
        string path, DomOptions? options = null, CancellationToken cancellationToken = default) =>
        await ReadAsync(await LocateAsync(path, options, cancellationToken).ConfigureAwait(false), options, null,
            cancellationToken).ConfigureAwait(false);

    /// <inheritdoc cref="Open(Stream, DomOptions)"/>
    public static Task<DomDocument> OpenAsync(
        Stream stream, DomOptions? options = null, CancellationToken cancellationToken = default) =>
        ReadAsync(DocumentInput.FromStream(stream), options, null, cancellationToken);

    /// <inheritdoc cref="Open(string, DomOptions)"/>
    public static Task<DomDocument> OpenAsync(string path, CancellationToken cancellationToken) =>
        OpenAsync(path, null, cancellationToken);

    /// <inheritdoc cref="Open(Stream, DomOptions)"/>
    public static Task<DomDocument> OpenAsync(Stream stream, CancellationToken cancellationToken) =>
        OpenAsync(stream, null, cancellationToken);

    /// <summary>
    /// Replaces the content with a file's. On failure the document is empty and <see cref="ParseError"/> says why.
    /// </summary>
    /// <param name="path">The file, or a URL if <see cref="DomOptions.HttpClient"/> is set.</param>
    /// <returns>Whether it loaded.</returns>
    public bool Load(string path)
    {
        try
        {
            return Load(Locate(Unescaped(path), Options));
        }
        catch (Exception e) when (IsUnreadable(e))
        {
            return Refuse(e, path);
        }
    }

    /// <inheritdoc cref="Load(string)"/>
    public async Task<bool> LoadAsync(string path, CancellationToken cancellationToken = default)
    {
        Clear();
        try
        {
            DocumentInput input = await LocateAsync(Unescaped(path), Options, cancellationToken).ConfigureAwait(false);
            return await LoadAsync(input, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception e) when (IsUnreadable(e))
        {
            return Refuse(e, path);
        }
    }

    /// <inheritdoc cref="Load(Stream)"/>
    public Task<bool> LoadAsync(Stream stream, CancellationToken cancellationToken = default) =>
        LoadAsync(DocumentInput.FromStream(stream), cancellationToken);

    /// <summary>
    /// Replaces the content with a writable copy of another document's, which is read under this one's settings from that
    /// one's location.
    /// </summary>
    /// <param name="source">The document.</param>
    /// <returns>Whether it loaded. If not, the document is empty and <see cref="ParseError"/> says why.</returns>
    public bool Load(DomDocument source)
    {
        ArgumentNullException.ThrowIfNull(source);
        using var text = new StringWriter();
        try
        {
            source.Save(text);
        }
        catch (InvalidOperationException e)
        {
            return Refuse(e, source.Url);
        }

        return Load(DocumentInput.FromText(text.ToString(), source.Url));
    }

    /// <summary>Makes another document a copy of this one, as its <see cref="Load(DomDocument)"/> would.</summary>
    /// <param name="destination">The document.</param>
    /// <exception cref="InvalidDocumentException">The destination refuses the content.</exception>
    public void Save(DomDocument destination)
    {
        ArgumentNullException.ThrowIfNull(destination);
        if (!destination.Load(this))
            throw new InvalidDocumentException([destination.ParseError]);
    }

    /// <summary>
    /// Replaces the content with a stream's. On failure the document is empty and <see cref="ParseError"/> says why.
    /// </summary>
    /// <param name="stream">The stream, which stays open.</param>
    /// <returns>Whether it loaded.</returns>
    public bool Load(Stream stream) => Load(DocumentInput.FromStream(stream));

    /// <summary>
    /// Replaces the content with what a reader gives. On failure the document is empty and <see cref="ParseError"/> says why.
    /// </summary>
    /// <param name="reader">The reader, which stays open. If it is inside a document, only the element it is on is read.</param>
    /// <returns>Whether it loaded.</returns>
    public bool Load(XmlReader reader)
    {
        try
        {
            return Load(DocumentInput.FromReader(reader));
        }
        catch (InvalidDocumentException e)
        {
            Clear();
            ParseError = e.Errors[0];
            return false;
        }
    }

    /// <summary>
    /// Replaces the content with a file's bytes. On failure the document is empty and <see cref="ParseError"/> says why.
    /// </summary>
    /// <param name="bytes">The bytes.</param>
    /// <returns>Whether it loaded.</returns>
    public bool Load(byte[] bytes)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        return Load(new MemoryStream(bytes));
    }

    /// <summary>
    /// Replaces the content with some text. On failure the document is empty and <see cref="ParseError"/> says why.
    /// </summary>
    /// <param name="text">The XML.</param>
    /// <returns>Whether it loaded.</returns>
    public bool LoadXml(string text) => Load(DocumentInput.FromText(text));

    /// <summary>Loads a new document and disposes of the input.</summary>
    internal static DomDocument Read(DocumentInput input, DomOptions? options, Xdr.SchemaProvider? compiled = null)
    {
        using (input)
        {
            var document = new DomDocument(options);
            return document.OrThrow(new DocumentLoader(document, input, compiled).Load());
        }
    }

    /// <inheritdoc cref="Read"/>
    internal static async Task<DomDocument> ReadAsync(
        DocumentInput input, DomOptions? options, Xdr.SchemaProvider? compiled, CancellationToken cancellation)
    {
        using (input)
        {
            var document = new DomDocument(options);
            return document.OrThrow(
                await new DocumentLoader(document, input, compiled).LoadAsync(cancellation).ConfigureAwait(false));
        }
    }

    private static DocumentInput Locate(string path, DomOptions? options) =>
        WebAt(path, options, default) is { } web
            ? DocumentInput.FromWeb(web.Fetch(new(path), int.MaxValue))
            : DocumentInput.FromFile(path);

    private static async Task<DocumentInput> LocateAsync(string path, DomOptions? options, CancellationToken cancellation) =>
        WebAt(path, options, cancellation) is { } web
            ? DocumentInput.FromWeb(await web.FetchAsync(new(path), int.MaxValue).ConfigureAwait(false))
            : DocumentInput.FromFile(path);

    private static bool IsUnreadable(Exception e) =>
        e is IOException or UnauthorizedAccessException or HttpRequestException
            or ArgumentException and not ArgumentNullException;

    private string Unescaped(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return IsW3C ? path : EscapedPaths.Resolve(path);
    }

    private bool Refuse(Exception cause, string? location)
    {
        Clear();
        ParseError = new(Catalogue.Unreadable.At(default(TextPosition), cause.Message), location);
        return false;
    }

    private async Task<bool> LoadAsync(DocumentInput input, CancellationToken cancellation)
    {
        using (input)
        {
            ParseError = await new DocumentLoader(this, input).LoadAsync(cancellation).ConfigureAwait(false) is [var first, ..]
                ? first
                : ParseError.None;
        }

        return ParseError.ErrorCode == 0;
    }

    private DomDocument OrThrow(IReadOnlyList<ParseError> errors) =>
        errors.Count == 0 ? this : throw new InvalidDocumentException(errors);

    private bool Load(DocumentInput input)
    {
        using (input)
            ParseError = new DocumentLoader(this, input).Load() is [var first, ..] ? first : ParseError.None;
        return ParseError.ErrorCode == 0;
    }
}
