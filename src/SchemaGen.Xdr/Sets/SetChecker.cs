using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>
/// A problem of a set. Two that have the same <paramref name="Subject"/> and key are alike, wherever they stand.
/// </summary>
/// <param name="Problem">The problem, with its file.</param>
/// <param name="Subject">The <see cref="ReferenceRule"/> or <see cref="RecordKind"/> that it is about.</param>
/// <param name="Key">The key that is unknown or stands twice.</param>
internal sealed record SetProblem(Problem Problem, object Subject, string Key);

/// <summary>Checks the keys and references of a set's files against each other.</summary>
internal sealed class SetChecker
{
    private readonly SetDefinition _set;
    private readonly IReadOnlyList<FileFacts> _files;
    private readonly SpanMap<KeyPlace>[] _keys;

    // For each kind, a file that has records of it and could not be read to its end.
    private readonly FileFacts?[] _cutShortIn;
    private readonly List<SetProblem> _duplicates = [];

    /// <param name="set">The rules.</param>
    /// <param name="files">The files that no other hides, by layer and then by path.</param>
    public SetChecker(SetDefinition set, IReadOnlyList<FileFacts> files)
    {
        _set = set;
        _files = files;
        _keys = [.. KeyCounts(set, files).Select(count => new SpanMap<KeyPlace>(count))];
        _cutShortIn = new FileFacts?[set.Kinds.Count];

        // Backwards, so that the key that wins within a folder is met first.
        foreach (FileFacts file in files.Reverse().OrderBy(file => file.Layer))
        {
            for (int i = file.Keys.Count - 1; i >= 0; i--)
                AddKey(file, file.Keys[i]);
        }
    }

    /// <summary>Kinds to check even if they have no record now, as after the last one was removed.</summary>
    public ISet<RecordKind> KnownKinds { get; init; } = new HashSet<RecordKind>();

    /// <summary>The keys in the set's own folder that a later one there hides.</summary>
    public IEnumerable<SetProblem> Duplicates => Enumerable.Reverse(_duplicates);

    /// <summary>The references that lead to no record, whether or not that can be held against them.</summary>
    public IEnumerable<(FileFacts File, ReferenceFact Reference)> Unresolved()
    {
        foreach (FileFacts file in _files)
        {
            for (int i = 0; i < file.References.Count; i++)
            {
                if (!Resolves(file.References.RuleAt(i), file.References.KeyAt(i)))
                    yield return (file, file.References[i]);
            }
        }
    }

    /// <summary>The duplicate keys, then the bad references, then one warning for each kind that cannot be checked.</summary>
    public List<SetProblem> Run()
    {
        List<SetProblem> problems = [.. Duplicates];
        var suggestions = new KeySuggestions(kind => _keys[kind.Number].Keys);
        int[] uncheckedCounts = new int[_set.Kinds.Count];
        foreach ((FileFacts file, ReferenceFact reference) in Unresolved())
        {
            if (reference.Rule.Targets.FirstOrDefault(kind => !CanCheck(kind)) is { } unknown)
                uncheckedCounts[unknown.Number]++;
            else
                problems.Add(new(Describe(reference, suggestions) with { Url = file.Path }, reference.Rule, reference.Key));
        }

        foreach (RecordKind kind in _set.Kinds.Where(kind => uncheckedCounts[kind.Number] > 0))
            problems.Add(new(Unchecked(kind, uncheckedCounts[kind.Number]), kind, ""));
        return problems;
    }

    /// <summary>The kinds and reference rules that the files use.</summary>
    public HashSet<object> RulesInUse() =>
    [
        .. _set.Kinds.Where(kind => _keys[kind.Number].Count > 0),
        .. _files.SelectMany(file => Enumerable.Range(0, file.References.Count).Select(file.References.RuleAt)),
    ];

    /// <summary>The problem of a reference to a key that none of its kinds has.</summary>
    public static Problem Unresolved(ReferenceFact reference, RecordKind? otherKind, string suggestion)
    {
        TextRange range = reference.Position.Spanning(reference.Key.Length);
        string kinds = Suggestions.OneOf(reference.Rule.Targets.Select(kind => kind.ToString()));
        string key = XmlEscaping.Quote(reference.Key);
        return otherKind is null
            ? Catalogue.DanglingReference.At(
                range, $"'{reference.Rule}' refers to {key}, but no {kinds} has that key.{suggestion}", MsxmlCode.IdNotFound)
            : Catalogue.WrongReferenceTarget.At(
                range,
                $"'{reference.Rule}' must refer to a {kinds}, but {key} is the key of a '{otherKind}'.{suggestion}",
                MsxmlCode.IdNotFound);
    }

    // Tables that grow as they are filled would be copied again and again.
    private static int[] KeyCounts(SetDefinition set, IReadOnlyList<FileFacts> files)
    {
        int[] counts = new int[set.Kinds.Count];
        foreach (FileFacts file in files)
        {
            foreach (KeyFact key in file.Keys)
                counts[key.Kind.Number]++;
        }

        return counts;
    }

    private void AddKey(FileFacts file, KeyFact key)
    {
        if (!file.IsWhole)
            _cutShortIn[key.Kind.Number] = file;

        SpanMap<KeyPlace> keys = _keys[key.Kind.Number];
        if (!keys.TryGetValue(key.Key, out KeyPlace winner))
        {
            keys[key.Key] = new(file, key.Position);
        }
        else if (file.Layer == 0)
        {
            string line = winner.Position.Line > 0 ? $" on line {winner.Position.Line}" : "";
            string place = winner.File == file ? line : $"{line} in '{winner.File.Path}'";
            Problem problem = Catalogue.DuplicateId.At(
                key.Position.Spanning(key.Key.Length),
                $"A later '{key.Kind}'{place} has the key {XmlEscaping.Quote(key.Key)} too, and hides this one.");
            _duplicates.Add(new(problem with { Url = file.Path }, key.Kind, key.Key));
        }
    }

    private bool Resolves(ReferenceRule rule, ReadOnlySpan<char> key)
    {
        IReadOnlyList<RecordKind> targets = rule.Targets;
        for (int i = 0; i < targets.Count; i++)
        {
            if (_keys[targets[i].Number].TryFind(key, out _))
                return true;
        }

        return false;
    }

    private bool CanCheck(RecordKind kind) =>
        _cutShortIn[kind.Number] is null && (_keys[kind.Number].Count > 0 || KnownKinds.Contains(kind));

    private Problem Describe(ReferenceFact reference, KeySuggestions suggestions) => Unresolved(
        reference,
        _set.Kinds.Find(kind => _keys[kind.Number].ContainsKey(reference.Key)),
        suggestions.For(reference.Rule, reference.Key));

    private Problem Unchecked(RecordKind kind, int count)
    {
        string reason = _cutShortIn[kind.Number] is { } file
            ? $"'{file.Path}' could not be read to its end, and may hold more of them"
            : "none was loaded. Add the base folder that holds them";
        string references = count == 1 ? "1 reference to a" : $"{count} references to a";
        Problem problem = Catalogue.UncheckedKind.At(
            kind.NameRange, $"{references} '{kind}' {(count == 1 ? "is" : "are")} unchecked, because {reason}.");
        return problem with { Url = _set.Url };
    }

    private readonly record struct KeyPlace(FileFacts File, TextPosition Position);
}
