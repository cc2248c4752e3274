using System.Collections.Concurrent;
using SchemaGen.Loading;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>Compiled schemas by namespace. An entry wins over the schema that a document names. Documents and threads can share one cache.</summary>
public sealed partial class SchemaCache
{
    private readonly ConcurrentDictionary<string, XdrSchema> _xdr = new();

    /// <summary>Adds a schema from a file, replacing any that the namespace had.</summary>
    /// <param name="namespaceUri">The namespace; null or empty for none.</param>
    /// <param name="path">The schema's file.</param>
    /// <exception cref="InvalidDocumentException">The schema has errors; the cache is unchanged.</exception>
    public void Add(string? namespaceUri, string path) => Add(namespaceUri, SchemaFiles.Read(Path.GetFullPath(path)));

    /// <summary>Adds a schema from a document, replacing any that the namespace had. Later changes to the document have no effect.</summary>
    /// <param name="namespaceUri">The namespace; null or empty for none.</param>
    /// <param name="schema">The schema.</param>
    /// <exception cref="InvalidDocumentException">The schema has errors; the cache is unchanged.</exception>
    public void Add(string? namespaceUri, DomDocument schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        DomElement root = schema.DocumentElement ?? throw new ArgumentException("The document is empty.", nameof(schema));
        Add(namespaceUri, SchemaReader.Read(SchemaDocuments.ToSource(root), schema.Url));
    }

    internal XdrSchema? FindXdr(string namespaceUri) => _xdr.GetValueOrDefault(namespaceUri);

    private void Add(string? namespaceUri, XdrSchema schema)
    {
        if (schema.Errors.Any())
            throw new InvalidDocumentException([.. schema.Errors.Select(problem => new ParseError(problem, schema.Url))]);
        _xdr[XmlChars.Trim(namespaceUri ?? "")] = schema;
    }
}
