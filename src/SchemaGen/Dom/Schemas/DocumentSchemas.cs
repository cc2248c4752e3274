using SchemaGen.Files;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>
/// Finds a DOM document's schemas: in its cache, else in the files that it names, which are local or on its own origin.
/// </summary>
internal sealed class DocumentSchemas(DomDocument document) : SchemaProvider
{
    private const string WayOut =
        "Add the schema to DomOptions.Schemas under this namespace (--schema on the command line), "
            + "or set ResolveExternals to false to load without it.";

    public override XdrSchema? Known(string namespaceUri) => document.Options.Schemas?.FindXdr(namespaceUri);

    public override XdrSchema? Load(string location, XdrSchema? referrer, TextRange usedAt)
    {
        // A schema in the cache wins even if it is XSD, which Known cannot return.
        if (!document.ResolveExternals || document.Schemas?.Has(XdrNamespaces.LocationScheme + location) == true)
            return null;

        string? from = referrer?.Url ?? document.Url;
        if (WebOrigin.IsWebUrl(from))
            return Fetch(from!, location, usedAt);

        string? refusal = from is null ? "a document from text or a stream reads no file"
            : LocalPaths.IsRemote(location) ? "only local files are"
            : IsOutsideRoot(from, location) ? "it is not in or below StylesheetOptions.FileRoot (--root on the command line)"
            : null;
        if (refusal is not null)
        {
            return document.ValidateOnParse
                ? throw Unavailable(usedAt, $"The schema '{location}' is not read, because {refusal}. {WayOut}")
                : null;
        }

        string folder = Path.GetDirectoryName(from)!;
        try
        {
            return LocalPaths.Find(folder, location) is { } path
                ? Read(path, LocalPaths.ReadBytes(path), null)
                : throw Unavailable(usedAt, $"The schema '{location}' was not found from the folder '{folder}'. {WayOut}");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Unavailable(usedAt, $"The schema '{location}' cannot be read: {e.Message}");
        }
    }

    private bool IsOutsideRoot(string from, string location) => document.Options.SchemaRoot is { } root
        && !(LocalPaths.Find(Path.GetDirectoryName(from)!, location) is { } path && LocalPaths.IsInside(root, path));

    private XdrSchema Read(string location, byte[] bytes, System.Text.Encoding? named) =>
        SchemaFiles.Read(location, bytes, document.Options.EncodingFor(bytes) ?? named);

    private XdrSchema? Fetch(string from, string location, TextRange usedAt)
    {
        if (document.Web is not { } web || web.Resolve(from, location) is not { } url)
        {
            return document.ValidateOnParse
                ? throw Unavailable(usedAt,
                    $"The schema '{location}' is not read, "
                        + $"because a document from a URL reads only from its own origin. {WayOut}")
                : null;
        }

        try
        {
            WebFile file = web.Fetch(url, int.MaxValue);
            return Read(file.Url, file.Bytes, file.Encoding);
        }
        catch (Exception e) when (e is IOException or HttpRequestException)
        {
            throw Unavailable(usedAt, $"The schema '{location}' cannot be read: {e.Message} {WayOut}");
        }
    }
}
