using System.Collections;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>
/// Compiled XDR and XSD schemas by namespace. An entry wins over the schema or DTD that a document names.
/// Documents and threads can share one cache. Enumerating it gives the namespaces.
/// </summary>
public sealed partial class SchemaCache : IReadOnlyCollection<string>
{
    // Replaced whole, so that readers need no lock. A value is an XdrSchema or the read-only document of an XSD schema.
    private volatile OrderedDictionary<string, object> _schemas = [];

    /// <summary>How many namespaces have a schema.</summary>
    public int Length => _schemas.Count;

    /// <summary>The same as <see cref="Length"/>.</summary>
    public int Count => Length;

    internal XsdSchemas? Xsd { get; private set; }

    /// <summary>A namespace's schema as a read-only document, or null.</summary>
    public DomDocument? Get(string? namespaceUri) => _schemas.GetValueOrDefault(Key(namespaceUri)) switch
    {
        XdrSchema xdr => SchemaDocuments.Find(xdr, xdr.Source).Document,
        var xsd => (DomDocument?)xsd,
    };

    /// <summary>A namespace by its place, from 0, in the order of adding.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is none.</exception>
    public string NamespaceUri(int index) => _schemas.GetAt(index).Key;

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => _schemas.Keys.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal bool Has(string namespaceUri) => _schemas.ContainsKey(namespaceUri);

    internal XdrSchema? FindXdr(string namespaceUri) => _schemas.GetValueOrDefault(namespaceUri) as XdrSchema;

    private static string Key(string? namespaceUri) => XmlChars.Trim(namespaceUri ?? "");
}
