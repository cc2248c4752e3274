using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;

namespace SchemaGen.Generator.Generation;

/// <summary>A schema with all that its code depends on. It stays equal while other schemas change.</summary>
/// <param name="Schema">The schema.</param>
/// <param name="Imports">The schemas that it refers to.</param>
/// <param name="Collision">Why its types cannot be generated beside another schema's, or null.</param>
internal sealed record LinkedSchema(
    NamedSchema Schema, EquatableList<(string Namespace, NamedSchema Schema)> Imports, string? Collision)
{
    /// <summary>The schema of a referenced assembly whose types serve for this one, which then gets none.</summary>
    public NamedSchema? Original { get; private init; }

    /// <summary>The names of the classes to which the user has given a JSON converter.</summary>
    public EquatableList<string> WithOwnConverter { get; init; } = new([]);

    public static LinkedSchema Link(NamedSchema schema, SchemaDirectory directory)
    {
        if (directory.OriginalOf(schema) is { } original)
            return new(schema, new([]), null) { Original = original };

        List<(string, NamedSchema)> imports = [];
        foreach (string uri in NamespacesUsedBy(schema))
        {
            if (directory.FindImport(uri, schema) is { } import)
                imports.Add((uri, directory.OriginalOf(import) ?? import));
        }

        string? collision = directory.Schemas.TakeWhile(other => other != schema)
            .Where(other => directory.OriginalOf(other) is null).Select(other => CollisionOf(schema, other))
            .FirstOrDefault(reason => reason is not null);
        return new(schema, new(imports), collision);
    }

    private static IEnumerable<string> NamespacesUsedBy(NamedSchema schema) =>
        schema.Model.ForeignReferences.Select(reference => reference.Name.Namespace)
            .Concat(schema.Options.All(Option.References).Select(entry => new XmlName(entry.Choice.Value, "").Prefix)
                .Where(prefix => prefix.Length > 0).Select(schema.Model.Source.LookupNamespace))
            .OfType<string>().Distinct();

    private static string? CollisionOf(NamedSchema schema, NamedSchema other) => SharedName(schema, other) is not { } clash
        ? null
        : $"This schema and '{other.Path}' would both generate {clash}. Give one its own namespace: "
            + "<AdditionalFiles Include=\"...\" Namespace=\"Another.Name\" />.";

    private static string? SharedName(NamedSchema schema, NamedSchema other)
    {
        // The names of generated files ignore case.
        if ($"{schema.Namespace}.{schema.Stem}".Equals($"{other.Namespace}.{other.Stem}", StringComparison.OrdinalIgnoreCase))
            return $"the namespace {schema.Namespace} from files of one name";
        if (schema.Namespace != other.Namespace)
            return TypeThatIsNamespace(schema, other) ?? TypeThatIsNamespace(other, schema);
        return schema.TypeNames.Intersect(other.TypeNames).Select(name => $"the type {schema.Namespace}.{name}").FirstOrDefault();
    }

    private static string? TypeThatIsNamespace(NamedSchema outer, NamedSchema inner) =>
        inner.Namespace.StartsWith($"{outer.Namespace}.", StringComparison.Ordinal)
            && inner.Namespace.Substring(outer.Namespace.Length + 1).Split('.')[0] is var name
            && (outer.TypeNames.Contains(name) || outer.Stem == name)
            ? $"{outer.Namespace}.{name}, one as a type and one as a namespace"
            : null;
}
