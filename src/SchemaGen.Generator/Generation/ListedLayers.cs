using SchemaGen.Generator.Binding;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Generation;

/// <summary>The listed documents as a set sees them: own files over base files.</summary>
internal sealed class ListedLayers
{
    private readonly List<DocumentFacts> _visible;

    public ListedLayers(IEnumerable<DocumentFacts> listed)
    {
        List<DocumentFacts> all =
            [.. listed.GroupBy(document => SchemaDirectory.Normalize(document.Path)).Select(group => group.Last())];
        List<DocumentFacts> own = all.FindAll(document => !document.IsBase);
        HashSet<string> hidden = BaseFolders.Hidden(
            own.Select(document => document.Path),
            own.Where(document => document.HasAny).Select(document => document.Path),
            all.Where(document => document.IsBase).Select(document => document.Path));
        Hidden = new(hidden.OrderBy(path => path, StringComparer.Ordinal));
        _visible = [.. all.Where(document => !hidden.Contains(document.Path)).OrderBy(document => document.IsBase)
            .ThenBy(document => SchemaDirectory.Normalize(document.Path), StringComparer.Ordinal)];
    }

    /// <summary>The paths of the base files that own files hide.</summary>
    public EquatableList<string> Hidden { get; }

    /// <summary>Checks the sets' names, and the documents' keys and references. Each problem names its file.</summary>
    public List<Problem> Check(IEnumerable<NamedSet> sets, IReadOnlyList<NamedSchema> schemas)
    {
        List<Problem> problems = [.. _visible.SelectMany(document => document.Problems).Select(AsWarning)];
        foreach (NamedSet set in sets.Where(set => !set.IsMalformed))
        {
            var checker = new SetChecker(set.Definition, _visible.ConvertAll(document => document.BySet[set]));
            problems.AddRange(SetCompiler.CheckNames(set, schemas, checker.RulesInUse()));
            problems.AddRange(checker.Run().Select(found => AsWarning(found.Problem)));
        }

        return [.. problems.Distinct()];
    }

    // Data often ships with such slips, and the program that would mend them must still build.
    private static Problem AsWarning(Problem problem) => problem with { Kind = problem.Kind with { IsWarning = true } };
}
