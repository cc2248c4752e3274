using SchemaGen.Dom;
using SchemaGen.Files;
using SchemaGen.Syntax;

namespace SchemaGen.Loading;

/// <summary>Reads a document's external subset and entities, from its own folder or origin and from nowhere else.</summary>
/// <param name="document">The document that is being loaded.</param>
/// <param name="readsNothing">True for typed wrappers, which bring their own schema and read no other file.</param>
internal sealed class ExternalFiles(DomDocument document, bool readsNothing) : IExternalReader
{
    private const int MostBytesPerCharacter = 4;

    private long MaxBytes =>
        Math.Min(document.Options.MaxEntityCharacters, int.MaxValue / (2 * MostBytesPerCharacter)) * MostBytesPerCharacter;

    public ExternalText? Read(string systemId, string? baseUrl, InputBuffer referrer, bool holdsDeclarations)
    {
        if (!document.ResolveExternals || (readsNothing && holdsDeclarations))
            return null;

        try
        {
            return readsNothing
                ? throw new IOException("Typed loading reads no other file; open a DomDocument and wrap its root.")
                : WebOrigin.IsWebUrl(document.Url) ? Fetch(systemId, baseUrl!)
                : ReadLocal(systemId, baseUrl, referrer);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or HttpRequestException)
        {
            return !document.ValidateOnParse ? null : throw referrer.Fail(0, MsxmlCode.Failure,
                $"The {(holdsDeclarations ? "DTD" : "entity")} {XmlEscaping.Quote(systemId)} is not read. "
                    + $"{e.Message} To load without it, set ResolveExternals to false.", Catalogue.Unreadable);
        }
    }

    private ExternalText Fetch(string systemId, string baseUrl)
    {
        WebOrigin? web = document.Web;
        WebFile file = web?.Resolve(baseUrl, systemId) is { } url
            ? web.Fetch(url, MaxBytes)
            : throw new IOException("A document from a URL reads only from its own origin, through DomOptions.HttpClient.");
        return Decode(file.Bytes, file.Url, file.Encoding);
    }

    private ExternalText ReadLocal(string systemId, string? baseUrl, InputBuffer referrer)
    {
        string root = Path.GetFullPath(document.Options.EntityRoot ?? Path.GetDirectoryName(document.Url)
            ?? throw new IOException(
                "A document from text or a stream reads no file, unless DomOptions.EntityRoot names a folder."));
        if (LocalPaths.IsRemote(systemId))
            throw new IOException("Only local files are, in or below the document's folder or DomOptions.EntityRoot.");

        // One message for both cases, so that a document cannot learn which files exist elsewhere.
        if (LocalPaths.Find(Path.GetDirectoryName(baseUrl) ?? root, systemId) is not { } path || !LocalPaths.IsInside(root, path))
            throw new IOException($"There is no such file in or below '{root}'; DomOptions.EntityRoot names another folder.");
        if (new FileInfo(LocalPaths.WithoutLinks(path)).Length > MaxBytes)
        {
            throw referrer.Fail(0, MsxmlCode.Aborted,
                $"'{systemId}' holds more than {document.Options.MaxEntityCharacters} characters "
                    + "(DomOptions.MaxEntityCharacters).", Catalogue.LimitExceeded);
        }

        return Decode(LocalPaths.ReadBytes(path), path, null);
    }

    private ExternalText Decode(byte[] bytes, string url, System.Text.Encoding? named)
    {
        try
        {
            DetectedEncoding encoding = DetectedEncoding.Of(
                bytes, bytes.Length, document.Options.EncodingFor(bytes) ?? named, document.IsW3C);
            return new(encoding.Decode(bytes), url) { Encoding = encoding };
        }
        catch (FatalProblemException e)
        {
            throw new FatalProblemException(e.Problem with { Url = url });
        }
    }
}
