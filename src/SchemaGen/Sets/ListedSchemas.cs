using SchemaGen.CodeGen;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Sets;

/// <summary>The schemas that were compiled with a set file, and which of them describes a document.</summary>
internal sealed class ListedSchemas((string Path, SchemaBinding Schema)[] listed)
{
    private readonly Dictionary<XdrSchema, string> _paths = listed.ToDictionary(entry => entry.Schema.Model, entry => entry.Path);

    /// <summary>Stands in for the schema of a document that has none, whose elements have no classes.</summary>
    public static SchemaBinding None { get; } =
        new("", "", "<Schema xmlns='urn:schemas-microsoft-com:xml-data'/>"u8, findClass: _ => null);

    public IEnumerable<SchemaBinding> All => listed.Select(entry => entry.Schema);

    public string? PathOf(XdrSchema? schema) => schema is null ? null : _paths.GetValueOrDefault(schema);

    /// <summary>
    /// The schema that a root's namespace names, by its location or as its <c>XmlNamespace</c>. For a namespace that names
    /// none, the only schema that declares the root. Otherwise null.
    /// </summary>
    public SchemaBinding? For(XmlName root, string documentPath)
    {
        if (XdrNamespaces.LocationIn(root.Namespace) is { } location)
            return At(location, documentPath) ?? At(Uri.UnescapeDataString(location), documentPath) ?? Only(WithNamespace(root));

        List<SchemaBinding> named = root.Namespace.Length == 0 ? [] : WithNamespace(root);
        return Only(named) ?? Only(Declaring(named.Count > 0 ? named : All, root));
    }

    private static SchemaBinding? Only(List<SchemaBinding> schemas) => schemas is [var only] ? only : null;

    private static List<SchemaBinding> Declaring(IEnumerable<SchemaBinding> schemas, XmlName root) =>
        [.. schemas.Where(schema => schema.Model.FindElement(root.Local) is { IsLeaf: false })];

    private List<SchemaBinding> WithNamespace(XmlName root) => [.. All.Where(schema => schema.XmlNamespace == root.Namespace)];

    // Of several files of one name, the one whose folders agree furthest with where the location leads.
    private SchemaBinding? At(string location, string documentPath)
    {
        string relative = location.Trim().Replace('\\', '/').Replace("\0", "", StringComparison.Ordinal);
        string path = Path.GetFullPath(relative, Path.GetDirectoryName(documentPath)!);
        return listed.Select(entry => (entry.Schema, Shared: SchemaChoice.SharedEnding(entry.Path, path)))
            .Where(entry => entry.Shared > 0).OrderByDescending(entry => entry.Shared)
            .Select(entry => entry.Schema).FirstOrDefault();
    }
}
