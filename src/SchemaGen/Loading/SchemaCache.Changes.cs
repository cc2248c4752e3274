using SchemaGen.Files;
using SchemaGen.Loading;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

// Changing a cache loads and compiles schemas.
public sealed partial class SchemaCache
{
    private readonly Lock _changing = new();

    /// <summary>Adds a schema from a file, replacing any that the namespace had.</summary>
    /// <param name="namespaceUri">The namespace; null or empty for none. For XSD, it must be the target namespace.</param>
    /// <param name="path">The schema's file, as a path or a <c>file:</c> URL.</param>
    /// <exception cref="InvalidDocumentException">The schema has errors; the cache is unchanged.</exception>
    public void Add(string? namespaceUri, string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (WebOrigin.IsWebUrl(path))
        {
            throw new ArgumentException(
                $"'{path}' is a URL. Open it with DomOptions.HttpClient, and add the document.", nameof(path));
        }

        XdrSchema schema = SchemaFiles.Read(LocalPaths.FullPathOf(path));
        if (schema.Source.Name.Is(XdrNamespaces.Xsd, "schema"))
            AddXsd(Key(namespaceUri), DomDocument.Open(path, XsdOptions()));
        else
            AddXdr(Key(namespaceUri), schema);
    }

    /// <summary>
    /// Adds a schema from a document, replacing any that the namespace had. Later changes to the document have no effect.
    /// </summary>
    /// <param name="namespaceUri">The namespace; null or empty for none. For XSD, it must be the target namespace.</param>
    /// <param name="schema">The schema.</param>
    /// <exception cref="InvalidDocumentException">The schema has errors; the cache is unchanged.</exception>
    public void Add(string? namespaceUri, DomDocument schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        DomElement root = schema.DocumentElement ?? throw new ArgumentException("The document is empty.", nameof(schema));
        if (root.Name.Is(XdrNamespaces.Xsd, "schema"))
        {
            var copy = new DomDocument(XsdOptions());
            schema.Save(copy);
            AddXsd(Key(namespaceUri), copy);
        }
        else
        {
            AddXdr(Key(namespaceUri), SchemaReader.Read(SchemaDocuments.ToSource(root), schema.Url));
        }
    }

    /// <summary>Adds all the schemas of another cache, replacing any that their namespaces had.</summary>
    /// <exception cref="InvalidDocumentException">The XSD schemas of the two conflict; the cache is unchanged.</exception>
    public void AddCollection(SchemaCache other)
    {
        ArgumentNullException.ThrowIfNull(other);
        Change(schemas =>
        {
            foreach ((string key, object schema) in other._schemas)
                schemas[key] = schema;
        });
    }

    /// <summary>Removes a namespace's schema, if it has one.</summary>
    /// <exception cref="InvalidDocumentException">Another XSD schema depends on it; the cache is unchanged.</exception>
    public void Remove(string? namespaceUri) => Change(schemas => schemas.Remove(Key(namespaceUri)));

    private static DomOptions XsdOptions() =>
        new() { ValidateOnParse = false, ResolveExternals = false, MaxElementDepth = XsdCompiler.MaxDepth };

    private void AddXdr(string key, XdrSchema schema)
    {
        if (schema.Errors.Any())
            throw new InvalidDocumentException([.. schema.Errors.Select(problem => new ParseError(problem, schema.Url))]);
        Change(schemas => schemas[key] = schema);
    }

    private void AddXsd(string key, DomDocument schema)
    {
        DomElement root = schema.DocumentElement!;
        if (Key(root.GetAttribute("targetNamespace")) is var target && target != key)
        {
            throw InvalidDocumentException.At(root, Catalogue.SchemaUnavailable,
                $"The schema's target namespace is '{target}', so it cannot be added for '{key}'.");
        }

        schema.IsFrozen = true;
        Change(schemas => schemas[key] = schema);
    }

    private void Change(Action<OrderedDictionary<string, object>> change)
    {
        lock (_changing)
        {
            var changed = new OrderedDictionary<string, object>(_schemas);
            change(changed);
            List<DomDocument> xsd = [.. changed.Values.OfType<DomDocument>()];
            if (!xsd.SequenceEqual(_schemas.Values.OfType<DomDocument>()))
                Xsd = XsdCompiler.Compile(xsd);
            _schemas = changed;
        }
    }
}
