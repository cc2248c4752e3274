using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Emit;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Generation;

/// <summary>A generated C# file.</summary>
internal sealed record GeneratedCode(string FileName, string Text);

/// <summary>What one schema or set file gives. <see cref="Code"/> is null if it gets no types.</summary>
internal sealed record CompiledSource(string Path, GeneratedCode? Code, EquatableList<Problem> Problems);

/// <summary>Turns schemas into C#. It knows nothing of Roslyn, so that the command line generates the same code.</summary>
internal static class SchemaCompiler
{
    /// <summary>Compiles every schema and set file among some files, which may refer to each other.</summary>
    public static List<CompiledSource> Compile(IEnumerable<SourceFile> files)
    {
        List<NamedSchema> schemas = [];
        List<NamedSet> sets = [];
        foreach (SourceFile file in files)
        {
            if (SetFinder.Find(file) is { } set)
                sets.Add(set);
            else
                schemas.AddRange(SchemaFinder.Find(file));
        }

        var directory = new SchemaDirectory(schemas, [], sets);
        List<LinkedSchema> linked = [.. directory.Schemas.Select(schema => LinkedSchema.Link(schema, directory))];
        sets = SetCompiler.InOrder(sets);
        IEnumerable<CompiledSource> compiledSets = SetCompiler.Compile(sets, linked).Zip(sets, (file, set) => file with
        {
            Problems = new([.. file.Problems, .. SetCompiler.CheckNames(set, directory.Schemas, new HashSet<object>())]),
        });
        return [.. linked.Select(Compile), .. compiledSets];
    }

    public static CompiledSource Compile(LinkedSchema linked)
    {
        NamedSchema schema = linked.Schema;
        if (linked.Original is not null)
            return new(schema.Path, null, new([]));

        Dictionary<string, NamedSchema> imports =
            linked.Imports.ToDictionary(import => import.Namespace, import => import.Schema);
        List<Problem> problems = [.. schema.Problems, .. CheckImports(schema, imports)];
        GeneratedCode? code = null;
        if (linked.Collision is not null)
        {
            problems.Add(Catalogue.SchemasCollide.At(schema.Model.Source.Range, linked.Collision));
        }
        else
        {
            code = new(
                $"{schema.Namespace}.{schema.Stem}.g.cs",
                FileEmitter.Write(schema, imports, new ClassBinder(schema, imports, problems).Bind(), linked.WithOwnConverter));
        }

        return new(
            schema.Path,
            code,
            new(problems.Distinct().OrderBy(problem => (problem.Range.Start.Line, problem.Range.Start.Column))));
    }

    private static IEnumerable<Problem> CheckImports(NamedSchema schema, Dictionary<string, NamedSchema> imports)
    {
        foreach (var references in schema.Model.ForeignReferences.GroupBy(reference => reference.Name.Namespace!))
        {
            TextRange first = references.First().Range;
            if (!imports.TryGetValue(references.Key, out NamedSchema? other))
            {
                string message =
                    $"The schema of '{references.Key}' is not listed in the project. Add {ItemFor(references.Key, schema)}.";
                yield return Catalogue.SchemaUnavailable.At(first, message);
                continue;
            }

            if (other.IsInternal && !schema.IsInternal)
            {
                string message =
                    $"This schema's types are public, but those of '{other.FileName}', which they use, are internal.";
                yield return Catalogue.BadOption.At(first, $"{message} Give both the same Visibility.");
            }

            // A schema that could not be read at all has its own error, and would only echo it here.
            if (other.Model.ElementTypes.Count == 0 && other.Model.Errors.Any())
                continue;
            foreach (ForeignReference reference in references)
            {
                if (SchemaLinker.Check(reference, other.Model) is { } problem)
                    yield return problem;
            }
        }
    }

    private static string ItemFor(string uri, NamedSchema user)
    {
        if (XdrNamespaces.LocationIn(uri) is not { } location)
            return $"<AdditionalFiles Include=\"its file\" XmlNamespace=\"{uri}\" />";

        string path = SchemaDirectory.Relative(user.ProjectFolder, SchemaDirectory.Resolve(user.Path, location));
        return $"<AdditionalFiles Include=\"{path}\" />";
    }
}
