using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;

namespace SchemaGen.Generator.Generation;

/// <summary>A schema with all that its code depends on. It stays equal while other schemas change.</summary>
/// <param name="Schema">The schema.</param>
/// <param name="Imports">The listed schemas that it refers to.</param>
/// <param name="Collision">Why its types cannot be generated beside another schema's, or null.</param>
internal sealed record LinkedSchema(
    NamedSchema Schema, EquatableList<(string Namespace, NamedSchema Schema)> Imports, string? Collision)
{
    public static LinkedSchema Link(NamedSchema schema, SchemaDirectory directory)
    {
        IEnumerable<string?> namespaces = schema.Model.ForeignReferences.Select(reference => reference.Name.Namespace)
            .Concat(schema.Options.All(Option.References).Select(entry => new XmlName(entry.Choice.Value, "").Prefix)
                .Where(prefix => prefix.Length > 0).Select(schema.Model.Source.LookupNamespace));
        var imports = namespaces.OfType<string>().Distinct().Select(uri => (uri, Schema: directory.Find(uri, schema.Path)))
            .Where(import => import.Schema is not null);
        string? collision = directory.Schemas.TakeWhile(other => other != schema).Select(other => CollisionOf(schema, other))
            .FirstOrDefault(reason => reason is not null);
        return new(schema, new(imports.Select(import => (import.uri, import.Schema!))), collision);
    }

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
