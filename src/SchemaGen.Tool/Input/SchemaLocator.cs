using System.Collections.Concurrent;
using SchemaGen.Dom;
using SchemaGen.Files;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Input;

/// <summary>Finds one document's schemas as the DOM does, and from the current folder for standard input.</summary>
/// <param name="file">The document.</param>
/// <param name="options">Its options, with the schemas that the call gives.</param>
/// <param name="compiled">
/// The run's schemas by path. The DOM's own memory of them is bounded, and reads the file again at each use.
/// </param>
internal sealed class SchemaLocator(InputFile file, DomOptions options, ConcurrentDictionary<string, XdrSchema> compiled)
    : SchemaProvider
{
    private readonly DocumentSchemas _schemas = new(new DomDocument { Url = file.Location });

    public override XdrSchema? Known(string namespaceUri) => options.Schemas?.FindXdr(namespaceUri);

    public override XdrSchema? Load(string location, XdrSchema? referrer, TextRange usedAt)
    {
        if (LocalPaths.Find(Path.GetDirectoryName(referrer?.Url ?? file.Location)!, location) is { } path)
            return compiled.GetOrAdd(path, _ => _schemas.Load(location, referrer, usedAt)!);

        // The DOM says why the file is not there.
        return options.ValidateOnParse ? _schemas.Load(location, referrer, usedAt) : null;
    }

    /// <summary>The schema that a reference in <paramref name="referrer"/> leads to, or null.</summary>
    public XdrSchema? Follow(ForeignReference reference, XdrSchema referrer)
    {
        string uri = reference.Name.Namespace!;
        return Known(uri) ?? (XdrNamespaces.LocationIn(uri) is { } location ? Load(location, referrer, reference.Range) : null);
    }
}
