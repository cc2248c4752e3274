using SchemaGen.Dom;
using SchemaGen.Files;
using SchemaGen.Syntax;
using SchemaGen.Tool.Output;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Input;

/// <summary>
/// Finds one document's schemas as the DOM does, then in the base folders, and from the current folder for standard input.
/// </summary>
/// <param name="file">The document.</param>
/// <param name="options">Its options, with the schemas that the call gives.</param>
/// <param name="store">The run's schemas.</param>
internal sealed class SchemaLocator(InputFile file, DomOptions options, SchemaStore store) : SchemaProvider
{
    private Problem? _failure;
    private SharedCause? _causeOfFailure;

    /// <summary>The schemas that were read from files, by namespace.</summary>
    public Dictionary<string, XdrSchema> Loaded { get; } = [];

    public override XdrSchema? Known(string namespaceUri) =>
        options.Schemas?.FindXdr(namespaceUri) is { } given ? store.Note(given) : null;

    public override XdrSchema? Load(string location, XdrSchema? referrer, TextRange usedAt)
    {
        // A given schema wins even if it is XSD, which Known cannot return.
        if (options.Schemas?.Has(XdrNamespaces.LocationScheme + location) == true)
            return null;

        string folder = Path.GetDirectoryName(referrer?.Url ?? file.Location)!;
        try
        {
            if (store.Find(folder, location) is { } path)
            {
                XdrSchema schema = store.Read(path);
                Loaded[XdrNamespaces.LocationScheme + location] = schema;
                return schema;
            }

            // The DOM says why the file is not there.
            var schemas = new DocumentSchemas(new DomDocument { Url = file.Location });
            return options.ValidateOnParse ? schemas.Load(location, referrer, usedAt) : null;
        }
        catch (FatalProblemException e)
        {
            _failure = e.Problem;
            _causeOfFailure = LocalPaths.IsRemote(location)
                ? SharedCause.RemoteSchema(location)
                : SharedCause.MissingSchema(PlaceOf(folder, location), location, store.HasBases);
            throw;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            FatalProblemException failure = Unavailable(usedAt, $"The schema '{location}' cannot be read: {e.Message}");
            _failure = failure.Problem;
            _causeOfFailure = SharedCause.UnusableSchema(PlaceOf(folder, location), failure.Message);
            throw failure;
        }
    }

    /// <summary>The schema that a reference in <paramref name="referrer"/> leads to, or null.</summary>
    public XdrSchema? Follow(ForeignReference reference, XdrSchema referrer)
    {
        string uri = reference.Name.Namespace!;
        return Known(uri) ?? (XdrNamespaces.LocationIn(uri) is { } location ? Load(location, referrer, reference.Range) : null);
    }

    /// <summary>What a problem has in common with those of other files that name the same schema, or null.</summary>
    public SharedCause? CauseOf(Problem problem)
    {
        if (ReferenceEquals(problem, _failure))
            return _causeOfFailure;

        return problem.Kind == Catalogue.SchemaUnavailable && problem.Causes is [{ Url: { } url }, ..]
            ? SharedCause.UnusableSchema(url, $"The schema '{file.NameOf(url)}' cannot be used until its errors are mended.")
            : null;
    }

    // The same for all spellings of one place.
    private static string PlaceOf(string folder, string location) =>
        Path.GetFullPath(Uri.UnescapeDataString(location.Trim()).Replace('\\', '/').Replace('\0', '?'), folder)
            .ToUpperInvariant();
}
