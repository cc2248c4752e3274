using System.Text.RegularExpressions;
using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Emit;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Generation;

/// <summary>A listed document that may use listed schemas, with the namespaces that it mentions.</summary>
internal sealed record ListedDocument(SourceFile File, IReadOnlyList<string> Namespaces)
{
    private static readonly Regex s_declaration =
        new("""xmlns(?::[^\s=]+)?\s*=\s*(?:"(?<uri>[^"<]+)"|'(?<uri>[^'<]+)')""", RegexOptions.CultureInvariant);

    /// <summary>Searches the text and does not parse it, so that a malformed document is still known to be ours.</summary>
    public static ListedDocument Of(SourceFile file) =>
        new(file, [.. s_declaration.Matches(file.Text).Cast<Match>().Select(match => match.Groups["uri"].Value).Distinct()]);
}

/// <summary>A document with the schemas that it needs. It stays equal while other schemas change.</summary>
internal sealed record LinkedDocument(SourceFile File, EquatableList<(string Namespace, NamedSchema Schema)> Schemas)
{
    /// <summary>Finds the schemas that a document names, and those that they refer to.</summary>
    public static LinkedDocument Link(ListedDocument document, SchemaDirectory directory)
    {
        Dictionary<string, NamedSchema> found = [];
        var pending = new Queue<(string Uri, NamedSchema? Schema)>(
            document.Namespaces.Select(uri => (uri, directory.Find(uri, document.File.Path))));
        while (pending.Count > 0)
        {
            (string uri, NamedSchema? schema) = pending.Dequeue();
            if (schema is null || found.ContainsKey(uri))
                continue;

            found[uri] = schema;
            foreach (string used in schema.Model.ForeignReferences.Select(reference => reference.Name.Namespace!).Distinct())
                pending.Enqueue((used, directory.FindImport(used, schema)));
        }

        return new(document.File, new(found.Select(pair => (pair.Key, pair.Value))));
    }

    public List<Problem> Run()
    {
        if (UsableSchemas() is not { } listed)
            return [];

        using var reader = new DocumentReader(File.Open(), new(SyntaxOptions.Default, new(listed)));
        reader.Read();
        return reader.Problems;
    }

    /// <summary>Null if there are none, or if one is broken: it has its own errors, which documents would only echo.</summary>
    public SchemaProvider? UsableSchemas()
    {
        Dictionary<string, XdrSchema> models =
            Schemas.ToDictionary(entry => entry.Namespace, entry => EmbeddedSchema.ModelOf(entry.Schema));
        var listed = new LinkedModels(models);
        return models.Count == 0 || models.Values.Any(listed.IsBroken) ? null : listed;
    }

    private sealed class LinkedModels(Dictionary<string, XdrSchema> models) : SchemaProvider
    {
        public override XdrSchema? Known(string namespaceUri) =>
            models.TryGetValue(namespaceUri, out XdrSchema? model) ? model : null;

        public bool IsBroken(XdrSchema model) => model.Errors.Any()
            || model.ForeignReferences.Exists(reference =>
                SchemaLinker.Check(reference, Known(reference.Name.Namespace!)) is not null);
    }
}
