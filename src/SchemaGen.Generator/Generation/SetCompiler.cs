using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Emit;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Generation;

/// <summary>Turns set files into C#. They are compiled together, because they may add to the same classes.</summary>
internal static class SetCompiler
{
    /// <summary>In the order of their paths; a file that is listed twice counts once.</summary>
    public static List<NamedSet> InOrder(IEnumerable<NamedSet> listed) =>
    [
        .. listed.GroupBy(set => SchemaDirectory.Normalize(set.Path)).Select(group => group.Last())
            .OrderBy(set => set.Path, StringComparer.Ordinal),
    ];

    /// <summary>The code of each set, and its problems but for those that <see cref="CheckNames"/> finds.</summary>
    public static List<CompiledSource> Compile(IReadOnlyList<NamedSet> sets, IReadOnlyList<LinkedSchema> linked)
    {
        List<LinkedSchema> generated = [.. linked.Where(each => each.Collision is null)];
        List<SetSchema> schemas = SchemasOfSet(generated);
        var binder = new TargetBinder(schemas);
        List<CompiledSource> files = [];
        foreach (NamedSet set in sets)
        {
            string? withSet = sets.TakeWhile(other => other != set).Select(other => CollisionOf(set, other))
                .FirstOrDefault(reason => reason is not null);
            string? collision = withSet
                ?? generated.Select(each => CollisionOf(set, each.Original ?? each.Schema))
                    .FirstOrDefault(reason => reason is not null);
            List<Problem> problems = [.. set.Problems];
            if (collision is not null && !set.IsMalformed)
                problems.Add(Catalogue.NameTaken.At(set.NameRange, $"{collision} Choose another name with class=\"...\"."));

            GeneratedCode? code = null;
            if (withSet is null)
            {
                var emitter = new SetEmitter(set, schemas, binder.Bind(set.Definition));
                code = new($"{set.FullName}.set.g.cs", emitter.Write(hasClass: collision is null));
            }

            files.Add(new(set.Path, code, new(problems)));
        }

        return files;
    }

    /// <summary>
    /// Compares a set's rules with the schemas. What documents use is no mistake, so source must not need this.
    /// </summary>
    public static List<Problem> CheckNames(NamedSet set, IEnumerable<NamedSchema> schemas, ISet<object> inUse)
    {
        if (set.IsMalformed)
            return [];

        List<XdrSchema> models = [.. schemas.Where(schema => !schema.IsInline).Select(schema => schema.Model)];
        return new SetSchemaCheck(set.Definition, models) { NeedsClasses = true, InUse = inUse }.Run();
    }

    private static List<SetSchema> SchemasOfSet(List<LinkedSchema> generated)
    {
        List<LinkedSchema> files = generated.FindAll(each => !each.Schema.IsInline);
        var names = new SetSchemaCheck(new(null), files.ConvertAll(each => each.Schema.Model));
        return files.ConvertAll(each => new SetSchema(
            each.Original ?? each.Schema,
            PathInProject(each.Schema) ?? names.ShortestNameOf(each.Schema.Model),
            each.Imports.ToDictionary(import => import.Namespace, import => import.Schema)));
    }

    // Null for a file outside the project, since the way there would tell of the machine that builds.
    private static string? PathInProject(NamedSchema schema)
    {
        string folder = $"{SchemaDirectory.Normalize(schema.ProjectFolder)}/";
        string path = SchemaDirectory.Normalize(schema.Path);
        return folder.Length > 1 && path.StartsWith(folder, StringComparison.Ordinal) ? path.Substring(folder.Length) : null;
    }

    private static string? CollisionOf(NamedSet set, NamedSet other)
    {
        // The names of generated files ignore case.
        bool collides = set.FullName.Equals(other.FullName, StringComparison.OrdinalIgnoreCase)
            || IsWithin(set.Namespace, other.FullName) || IsWithin(other.Namespace, set.FullName);
        return collides ? $"The class {set.FullName} cannot stand beside {other.FullName}, from '{other.FileName}'." : null;
    }

    private static string? CollisionOf(NamedSet set, NamedSchema schema)
    {
        if (IsWithin(schema.Namespace, set.FullName))
            return $"The class {set.FullName} cannot stand beside the namespace {schema.Namespace}, from '{schema.FileName}'.";

        string? type = schema.TypeNames.Append(schema.ExtensionsName).Select(name => $"{schema.Namespace}.{name}")
            .FirstOrDefault(name => IsWithin(set.FullName, name));
        return type is null ? null : $"The class {set.FullName} cannot stand beside the type {type}, from '{schema.FileName}'.";
    }

    private static bool IsWithin(string name, string outer) => $"{name}.".StartsWith($"{outer}.", StringComparison.Ordinal);
}
