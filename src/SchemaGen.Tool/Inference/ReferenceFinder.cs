using SchemaGen.Xdr;

namespace SchemaGen.Tool.Inference;

/// <summary>Matches the values at each position with the keys of each kind.</summary>
internal sealed class ReferenceFinder
{
    private readonly ILookup<string, InferredKind> _kindsByKey;
    private readonly ILookup<string, InferredKind> _kindsByPosition;
    private readonly List<ValueColumn[]> _positions;

    public ReferenceFinder(FolderSurvey survey, List<InferredKind> kinds)
    {
        _kindsByKey =
            kinds.SelectMany(kind => kind.Keys, (kind, key) => (kind, key)).ToLookup(pair => pair.key, pair => pair.kind);
        _kindsByPosition = kinds.ToLookup(kind => PositionOf(kind.Columns[0]));

        HashSet<ValueColumn> keys = [.. kinds.SelectMany(kind => kind.Columns)];
        HashSet<string> keyLists = [.. keys.Where(key => key.Step.Source == ValueSource.OwnText).Select(PositionOf)];
        _positions = [.. survey.Groups.SelectMany(group => group.Columns.Values)
            .Where(column => column.Step.Source != ValueSource.OwnText && !keys.Contains(column))
            .Where(column => !column.Group.Columns.Values.Any(key => keys.Contains(key) && Echoes(column, key)))
            .GroupBy(PositionOf).Where(position => !keyLists.Contains(position.Key)).Select(position => position.ToArray())];
    }

    /// <summary>The positions that may be references, none of them judged yet.</summary>
    public List<InferredReference> Find(Func<string, bool> meansNone) =>
        [.. _positions.Select(position => Match(position, meansNone)).OfType<InferredReference>().Where(IsWorthJudging)];

    /// <summary>
    /// The words that stand for no reference: spelt unlike the keys around them, and either usual or widespread.
    /// </summary>
    public List<string> FindNoneWords()
    {
        HashSet<string> usual = [];
        List<(string Word, InferredReference Place)> strangers = [];
        foreach (ValueColumn[] position in _positions)
        {
            if (Match(position, IsUsualNoneWord) is not { } match || !Thresholds.IsHalf(match.Hits.Count + 1, match.Values)
                || ReferenceJudge.MayBeChance(match) is not null)
            {
                continue;
            }

            usual.UnionWith(position.SelectMany(column => column.OwnUses.Keys)
                .Where(value => IsUsualNoneWord(value) && !match.Targets.Any(kind => kind.Keys.Contains(value))));
            strangers.AddRange(match.Misses.Where(CouldMeanNone).Select(word => (word, match)));
        }

        IEnumerable<string> widespread = strangers.GroupBy(stranger => stranger.Word, stranger => stranger.Place)
            .Where(places => IsWidespread(places.Key, [.. places])).Select(places => places.Key);

        // The first is the one that assigning null writes, so it must be the commonest.
        return [.. usual.Union(widespread).OrderByDescending(UsesAmongKeys).ThenBy(word => word, StringComparer.Ordinal)];
    }

    private static string PositionOf(ValueColumn column) => column.Step.Source == ValueSource.OwnText
        ? $"{column.Group.Parent}/{column.Name}"
        : $"{column.Group.Name}/{column.Step}";

    // A missing key may be repeated too, but it is spelt like a key, and stands only where its own kind is meant.
    private static bool IsWidespread(string word, List<InferredReference> places)
    {
        int kinds = places.Select(place => place.Targets[0]).Distinct().Count();
        if (places.Exists(place => place.KeylikeMisses.Contains(word)))
            return kinds >= Thresholds.Several;
        return kinds > 1 || (places.Count > 1 && !ValueClues.IsCode(word));
    }

    // A key of another kind that stands there by mistake must not widen the rule.
    private static bool IsStray(ValueColumn[] position, List<string> found, int values, InferredKind first, InferredKind other)
    {
        int uses = position.Sum(column => found.Sum(column.OwnUses.GetValueOrDefault));
        bool namesFirstOnly = first.IsNamedBy(position[0]) && !other.IsNamedBy(position[0]);
        if (namesFirstOnly && ((uses == 1 && values >= Thresholds.Several) || other.HasSmallNumbers))
            return true;
        return found.Count < Thresholds.Several && uses <= Thresholds.Handful
            && Thresholds.IsNearlyAll(values - found.Count, values);
    }

    // A caption that only repeats its own record's key refers to nothing.
    private static bool Echoes(ValueColumn column, ValueColumn key) => column.Group == key.Group && column.Count == key.Count
        && Thresholds.IsHalf(column.Values.Zip(key.Values).Count(pair => pair.First == pair.Second), key.Values.Count);

    private static bool IsWorthJudging(InferredReference match)
    {
        // Every amount is some record's number, so these are not even offered unless nothing speaks against them.
        if (match.Hits.TrueForAll(ValueClues.IsNumber) && ReferenceJudge.MayBeChance(match) is not null)
            return match is { Hits.Count: > 1, Misses.Count: <= 1 } && NameClues.NamesOwnKey(match.Targets[0].Columns[0]);

        int keylike = match.Hits.Count + match.KeylikeMisses.Count();
        return Thresholds.IsHalf(match.Hits.Count, match.Values)
            || (match.Hits.Exists(ValueClues.IsCode) && Thresholds.IsNearlyAll(keylike, match.Values));
    }

    private int UsesAmongKeys(string word) => _positions.SelectMany(position => position)
        .Where(column => column.OwnUses.ContainsKey(word) && column.Values.Any(IsTellingKey)).Sum(column => column.OwnUses[word]);

    private bool IsTellingKey(string value) => _kindsByKey[value].Any(kind => !kind.HasSmallNumbers);

    // A list of choices may well have one that is called 'none', but a record numbered 0 is a record like any other.
    private bool IsUsualNoneWord(string value) =>
        ValueClues.IsUsualNoneWord(value) && (value.All(char.IsLetter) || IsNobodysKey(value));

    private bool IsNobodysKey(string value) => !_kindsByKey[value].Any(kind => kind.IsEvident);

    // The words of 'none' have blanks between them, so none can hold one.
    private bool CouldMeanNone(string value) => IsNobodysKey(value) && !value.Any(char.IsWhiteSpace);

    private InferredReference? Match(ValueColumn[] position, Func<string, bool> meansNone)
    {
        List<string> values =
            [.. position.SelectMany(column => column.OwnUses.Keys).Distinct().Where(value => !meansNone(value))];
        List<InferredKind> targets = [];
        List<string> misses = [.. values];
        while (BestKindFor(position[0], misses) is { } kind)
        {
            if (targets.Count > 0 && IsStray(position, misses.FindAll(kind.Keys.Contains), values.Count, targets[0], kind))
                break;

            targets.Add(kind);
            misses.RemoveAll(kind.Keys.Contains);
        }

        if (targets.Count == 0)
            return null;

        // A rule cannot name the owner's parent, so it also covers namesakes that hold their own key there.
        return new(position, [.. targets.Union(_kindsByPosition[PositionOf(position[0])])], [.. values.Except(misses)], misses);
    }

    // Of two kinds that fit equally, the smaller is the less likely to do so by chance.
    private InferredKind? BestKindFor(ValueColumn column, List<string> values) => values
        .Where(value => !ValueClues.IsMeasure(value)).SelectMany(value => _kindsByKey[value]).CountBy(kind => kind)
        .Where(hits => hits.Key.IsEvident || (hits.Key.Records >= Thresholds.Several && hits.Key.IsNamedBy(column)))
        .OrderByDescending(hits => Thresholds.IsHalf(hits.Value, values.Count) && hits.Key.IsNamedBy(column))
        .ThenByDescending(hits => hits.Value).ThenBy(hits => hits.Key.Keys.Count)
        .Select(hits => hits.Key).FirstOrDefault();
}
