using System.Collections.Concurrent;
using System.Text;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Tool.Output;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Input;

/// <summary>Reads documents with the schemas and the encoding that a call gives. Threads may share it.</summary>
internal sealed class DocumentSource(
    IReadOnlyList<GivenSchema> schemas, Encoding? encoding, bool validates = true, Layers? layers = null)
{
    private readonly ConcurrentDictionary<string, Lazy<SchemaCache>> _caches = new();

    public Encoding? Encoding => encoding;

    public SchemaStore Schemas { get; } = new(layers);

    public bool HasXsd => schemas.Any(schema => schema.IsXsd);

    public Prolog ReadProlog(InputFile file) => file.ReadText(encoding, Prolog.Read);

    /// <summary>The options for a document, with any schema that was given without a namespace bound to its root's.</summary>
    public DomOptions OptionsFor(Prolog prolog)
    {
        bool takesSchema = prolog.Root is { } root && !XdrNamespaces.IsSchemaElement(root)
            && schemas.Any(schema => schema.Namespace is null);
        string? rootNamespace = takesSchema ? prolog.Root!.Namespace : null;
        SchemaCache? cache = schemas.Count == 0
            ? null
            : _caches.GetOrAdd(rootNamespace is null ? "" : $"={rootNamespace}", _ => new(() => CacheFor(rootNamespace))).Value;
        return new() { Schemas = cache, Encoding = encoding, ValidateOnParse = validates };
    }

    public SchemaLocator LocatorFor(InputFile file, DomOptions options) => new(file, options, Schemas);

    /// <summary>Loads a document into the DOM.</summary>
    public DomDocument Open(InputFile file)
    {
        DomOptions options = OptionsFor(ReadProlog(file));
        try
        {
            return file.Load(options);
        }
        catch (BadInputException e) when (!validates && e.Findings[0].Id == Catalogue.SchemaUnavailable.Id)
        {
            // A sound schema is used even without validation, for its defaults, types and IDs.
            options.ResolveExternals = false;
            return file.Load(options);
        }
    }

    /// <summary>Reads a document to its end against its XDR schemas, building nothing.</summary>
    public Scan Scan(InputFile file, DomOptions options)
    {
        var found = new SchemaSet(LocatorFor(file, options));
        return Input.Scan.Of(file, encoding, new(new() { Url = file.Location }, found) { Validates = validates }, null);
    }

    /// <summary>Reads a schema file, compiling it only if no document has led to it.</summary>
    public XdrSchema ReadSchema(InputFile file) => encoding is null && Schemas.Compiled(file.Location) is { } known
        ? known
        : Schemas.Note(file.ReadText(encoding, text => SchemaReader.Read(text, file.Location)));

    private SchemaCache CacheFor(string? rootNamespace)
    {
        var cache = new SchemaCache();

        // A schema given for the root's very namespace comes last, and so wins.
        foreach (GivenSchema schema in schemas.OrderBy(schema => schema.Namespace is not null))
        {
            if ((schema.Namespace ?? rootNamespace) is { } namespaceUri)
                schema.AddTo(cache, namespaceUri);
        }

        return cache;
    }
}
