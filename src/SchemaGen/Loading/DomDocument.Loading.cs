using SchemaGen.Loading;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

public sealed partial class DomDocument
{
    /// <summary>The first error of the last <see cref="Load(string)"/> or <see cref="LoadXml"/>; its code is 0 if there was none.</summary>
    public ParseError ParseError { get; private set; } = ParseError.None;

    /// <summary>Reads and validates a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid.</exception>
    public static DomDocument Open(string path, DomOptions? options = null) => Read(DocumentInput.FromFile(path), options);

    /// <summary>Reads and validates a stream, which stays open. No other file is read.</summary>
    /// <param name="stream">The stream.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid.</exception>
    public static DomDocument Open(Stream stream, DomOptions? options = null) => Read(DocumentInput.FromStream(stream), options);

    /// <summary>Reads and validates text. No file is read.</summary>
    /// <param name="text">The XML.</param>
    /// <param name="options">The options; null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The document is malformed or invalid.</exception>
    public static DomDocument Parse(string text, DomOptions? options = null) => Read(DocumentInput.FromText(text), options);

    /// <inheritdoc cref="Open(string, DomOptions)"/>
    public static async Task<DomDocument> OpenAsync(string path, DomOptions? options = null, CancellationToken cancellationToken = default) =>
        await ReadAsync(DocumentInput.FromFile(path), options, null, cancellationToken).ConfigureAwait(false);

    /// <inheritdoc cref="Open(Stream, DomOptions)"/>
    public static Task<DomDocument> OpenAsync(Stream stream, DomOptions? options = null, CancellationToken cancellationToken = default) =>
        ReadAsync(DocumentInput.FromStream(stream), options, null, cancellationToken);

    /// <summary>Replaces the content with a file's. On failure the document is empty and <see cref="ParseError"/> says why.</summary>
    /// <param name="path">The file.</param>
    /// <returns>Whether it loaded.</returns>
    public bool Load(string path)
    {
        try
        {
            return Load(DocumentInput.FromFile(path));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException and not ArgumentNullException)
        {
            Clear();
            ParseError = new(Catalogue.Unreadable.At(default(TextPosition), e.Message), path);
            return false;
        }
    }

    /// <summary>Replaces the content with a stream's. On failure the document is empty and <see cref="ParseError"/> says why.</summary>
    /// <param name="stream">The stream, which stays open.</param>
    /// <returns>Whether it loaded.</returns>
    public bool Load(Stream stream) => Load(DocumentInput.FromStream(stream));

    /// <summary>Replaces the content with some text. On failure the document is empty and <see cref="ParseError"/> says why.</summary>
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
    internal static async Task<DomDocument> ReadAsync(DocumentInput input, DomOptions? options, Xdr.SchemaProvider? compiled, CancellationToken cancellation)
    {
        using (input)
        {
            var document = new DomDocument(options);
            return document.OrThrow(await new DocumentLoader(document, input, compiled).LoadAsync(cancellation).ConfigureAwait(false));
        }
    }

    private DomDocument OrThrow(IReadOnlyList<ParseError> errors) => errors.Count == 0 ? this : throw new InvalidDocumentException(errors);

    private bool Load(DocumentInput input)
    {
        using (input)
            ParseError = new DocumentLoader(this, input).Load() is [var first, ..] ? first : ParseError.None;
        return ParseError.ErrorCode == 0;
    }
}
