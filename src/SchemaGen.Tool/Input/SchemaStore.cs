using System.Collections.Concurrent;
using SchemaGen.Files;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Input;

/// <summary>
/// The schemas of one run, each found and compiled once. The DOM's own memory of them is bounded, and reads the file again
/// at each use. Threads may share it.
/// </summary>
/// <param name="layers">Null to look only where a location leads.</param>
internal sealed class SchemaStore(Layers? layers)
{
    private readonly ConcurrentDictionary<string, string?> _paths = new();
    private readonly ConcurrentDictionary<string, XdrSchema> _compiled = new();
    private readonly ConcurrentDictionary<string, XdrSchema> _met = new();

    public bool HasBases => layers is { HasBases: true };

    /// <summary>The schemas without errors that the run has come upon so far, by path.</summary>
    public List<XdrSchema> Sound =>
        [.. _met.Values.Where(schema => !schema.Errors.Any()).OrderBy(schema => schema.Url, StringComparer.Ordinal)];

    /// <summary>The full path of the schema that a file in a folder names, or null.</summary>
    public string? Find(string folder, string location) => _paths.GetOrAdd(
        $"{folder}\0{location}", _ => layers is null ? LocalPaths.Find(folder, location) : layers.FindSchema(folder, location));

    public XdrSchema Read(string fullPath) => _compiled.GetOrAdd(fullPath, path => Note(SchemaFiles.Read(path)));

    /// <summary>Null unless a document has led to the file.</summary>
    public XdrSchema? Compiled(string fullPath) => _compiled.GetValueOrDefault(fullPath);

    /// <summary>Counts a schema among those that the run has come upon.</summary>
    public XdrSchema Note(XdrSchema schema)
    {
        if (schema.Url is not null)
            _met.TryAdd(schema.Url, schema);
        return schema;
    }
}
