using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Loading;

/// <summary>Finds a DOM document's schemas: in its cache, else in the local files that it names.</summary>
internal sealed class DocumentSchemas(DomDocument document) : SchemaProvider
{
    private const string WayOut = "Add the schema to DomOptions.Schemas under this namespace (--schema on the command line), or set ResolveExternals to false to load without it.";

    public override XdrSchema? Known(string namespaceUri) => document.Options.Schemas?.FindXdr(namespaceUri);

    public override XdrSchema? Load(string location, XdrSchema? referrer, TextRange usedAt)
    {
        if (!document.ResolveExternals)
            return null;

        string? from = referrer?.Url ?? document.Url;
        string? refusal = from is null ? "a document from text or a stream reads no file" : LocalPaths.IsRemote(location) ? "only local files are" : null;
        if (refusal is not null)
            return document.ValidateOnParse ? throw Unavailable(usedAt, $"The schema '{location}' is not read, because {refusal}. {WayOut}") : null;

        string folder = Path.GetDirectoryName(from)!;
        try
        {
            return LocalPaths.Find(folder, location) is { } path
                ? SchemaFiles.Read(path)
                : throw Unavailable(usedAt, $"The schema '{location}' was not found from the folder '{folder}'. {WayOut}");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw Unavailable(usedAt, $"The schema '{location}' cannot be read: {e.Message}");
        }
    }
}
