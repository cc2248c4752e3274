using SchemaGen.Generator.Binding;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Generation;

/// <summary>
/// The listed schemas and those of referenced assemblies. References are resolved among these only, never from the disk or
/// the network.
/// </summary>
internal sealed class SchemaDirectory
{
    private readonly Dictionary<NamedSchema, NamedSchema> _originals;

    public SchemaDirectory(IEnumerable<NamedSchema> listed, IReadOnlyList<NamedSchema> referenced, IReadOnlyList<NamedSet> sets)
    {
        Schemas = WithoutHidden([.. listed.GroupBy(schema => (Normalize(schema.Path), schema.Stem)).Select(group => group.Last())
            .OrderBy(schema => schema.Path, StringComparer.Ordinal)]);
        Referenced = referenced;
        _originals = referenced.Count == 0 ? [] : RelistedSchemas.Match(this, sets);
    }

    /// <summary>In the order of their paths; a file that is listed twice counts once, and a hidden one not at all.</summary>
    public IReadOnlyList<NamedSchema> Schemas { get; }

    public IReadOnlyList<NamedSchema> Referenced { get; }

    /// <summary>The schema of a referenced assembly whose types serve for a listed one; null if it gets its own.</summary>
    public NamedSchema? OriginalOf(NamedSchema listed) => _originals.TryGetValue(listed, out NamedSchema? other) ? other : null;

    /// <summary>The schema that another refers to. Each looks first among those of its own assembly.</summary>
    public NamedSchema? FindImport(string namespaceUri, NamedSchema user)
    {
        NamedSchema? own = user.IsReferenced
            ? FindByName(Referenced.Where(other => FolderOf(other) == FolderOf(user)), namespaceUri, user.Path)
            : Find(namespaceUri, user.Path);
        return own ?? FindByName(Referenced, namespaceUri, user.Path);
    }

    /// <summary>
    /// The listed schema that a namespace means in a file: by its location, its <c>XmlNamespace</c>, or its file name alone.
    /// </summary>
    public NamedSchema? Find(string namespaceUri, string fromPath)
    {
        IEnumerable<NamedSchema> files = Schemas.Where(schema => !schema.IsInline);
        if (XdrNamespaces.LocationIn(namespaceUri) is not { } location)
            return FindByName(files, namespaceUri, fromPath);

        string[] paths = PathsOf(location, fromPath);
        return files.FirstOrDefault(schema => paths.Contains(Normalize(schema.Path)))
            ?? files.FirstOrDefault(schema => paths.Contains(Normalize(schema.Path), StringComparer.OrdinalIgnoreCase))
            ?? FindByName(files, namespaceUri, fromPath);
    }

    /// <summary>The path that a location means in a file, with forward slashes.</summary>
    public static string Resolve(string fromPath, string location) =>
        Normalize(location is ['/' or '\\', ..] or [_, ':', ..] ? location : $"{fromPath}/../{location}");

    /// <summary>A resolved path as seen from a folder; unchanged if the two have no root in common.</summary>
    public static string Relative(string folder, string path)
    {
        string[] from = Normalize(folder).Split('/');
        string[] to = path.Split('/');
        int shared = from.Zip(to, string.Equals).TakeWhile(isSame => isSame).Count();
        return shared == 0 || folder.Length == 0
            ? path
            : string.Join("/", from.Skip(shared).Select(_ => "..").Concat(to.Skip(shared)));
    }

    /// <summary>A path with forward slashes, and without steps that lead nowhere or back.</summary>
    public static string Normalize(string path)
    {
        List<string> steps = [];
        foreach (string step in path.Split('/', '\\'))
        {
            if (step == ".." && steps is [.., not ("" or "..")])
                steps.RemoveAt(steps.Count - 1);
            else if (step != "." && (step.Length > 0 || steps.Count == 0))
                steps.Add(step);
        }

        return string.Join("/", steps);
    }

    private static NamedSchema? FindByName(IEnumerable<NamedSchema> files, string namespaceUri, string fromPath)
    {
        if (XdrNamespaces.LocationIn(namespaceUri) is not { } location)
            return Only(files.Where(schema => schema.XmlNamespace == namespaceUri && namespaceUri.Length > 0));

        string[] paths = PathsOf(location, fromPath);
        return Only(files.Where(schema =>
            Array.Exists(paths, path => $"/{path}".EndsWith($"/{schema.FileName}", StringComparison.OrdinalIgnoreCase))));
    }

    private static string[] PathsOf(string location, string fromPath) =>
        [Resolve(fromPath, location), Resolve(fromPath, Uri.UnescapeDataString(location))];

    private static string FolderOf(NamedSchema schema) => Resolve(schema.Path, ".");

    // Only schemas are compared, because source must not depend on documents.
    private static List<NamedSchema> WithoutHidden(List<NamedSchema> schemas)
    {
        List<NamedSchema> inBase = schemas.FindAll(schema => schema.IsBase);
        var names = new HashSet<string>(inBase.Select(schema => schema.FileName), StringComparer.OrdinalIgnoreCase);
        List<string> own = [.. schemas.Where(each => !each.IsBase && names.Contains(each.FileName)).Select(each => each.Path)];
        HashSet<string> hidden = BaseFolders.Hidden(own, own, inBase.Select(schema => schema.Path));
        return schemas.FindAll(schema => !hidden.Contains(schema.Path));
    }

    private static NamedSchema? Only(IEnumerable<NamedSchema> candidates) =>
        candidates.Take(2).ToList() is [var only] ? only : null;
}
