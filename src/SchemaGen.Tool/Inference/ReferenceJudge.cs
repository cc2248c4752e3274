namespace SchemaGen.Tool.Inference;

/// <summary>Tells the matches whose misses are mistakes from those that a person has to look at.</summary>
internal sealed class ReferenceJudge
{
    private readonly Dictionary<InferredKind, Demand> _demands;

    public ReferenceJudge(IEnumerable<InferredReference> matches) => _demands = matches
        .Where(match => MayBeChance(match) is null)
        .SelectMany(match => match.Targets, (match, kind) => (match, kind))
        .GroupBy(pair => pair.kind, pair => pair.match)
        .ToDictionary(users => users.Key, users => new Demand(users.Key, [.. users]));

    /// <summary>Why the hits may mean nothing; null if they are too telling for that.</summary>
    public static string? MayBeChance(InferredReference match)
    {
        if (match.NamesTarget || NameClues.NamesReference(match.Columns[0]) || match.Hits.Exists(ValueClues.IsCode))
            return null;
        if (match.Hits.TrueForAll(ValueClues.IsNumber) && match.Targets.Any(kind => kind.HasSmallNumbers))
            return "small numbers may match by chance";
        return match.Hits.Count <= Math.Max(match.Misses.Count, 1) ? "so few values may match by chance" : null;
    }

    /// <summary>Why the rule is doubtful; null if it is not.</summary>
    public string? DoubtAbout(InferredReference match)
    {
        if (MayBeChance(match) is { } chance)
            return chance;
        if (match.Misses.Count == 0)
            return null;
        if (match.Targets.FirstOrDefault(kind => _demands[kind].IsPartlyHereFor(match)) is { } partial)
        {
            string place = partial.IsCutShort ? "a base folder, or the rest of a malformed file," : "a base folder";
            return $"{_demands[partial].Missing} keys of {partial} are missing, so {place} may hold them";
        }

        if (match.Targets.Count > Thresholds.Several)
            return "it holds values of many sorts";

        List<string> strangers = [.. match.Misses.Except(match.KeylikeMisses)];
        if (strangers.Exists(value => _demands[match.Targets[0]].UsesOf(value) > Thresholds.Handful))
            return "a value that is spelt like no key is too common to be a slip";

        bool areFew = match.Misses.Count < Thresholds.Several;
        bool areSlips = Thresholds.IsHalf(match.Hits.Count, match.Values)
            ? areFew || strangers.Count == 0
            : areFew && strangers.Count == 0;
        return areSlips || Thresholds.IsNearlyAll(match.Hits.Count, match.Values) ? null : "too many values are no keys";
    }

    /// <summary>The keys of a kind that all positions together ask for.</summary>
    private sealed class Demand
    {
        private readonly List<InferredReference> _users;
        private readonly InferredReference _worst;
        private readonly bool _lacksMany;
        private readonly bool _othersLackMany;

        public Demand(InferredKind kind, List<InferredReference> users)
        {
            _users = users;
            _worst = users.MaxBy(user => MissingOf(kind, [user]))!;
            _lacksMany = LacksMany(kind, users);
            _othersLackMany = LacksMany(kind, users.FindAll(user => !ReferenceEquals(user, _worst)));
            Missing = MissingOf(kind, users);
        }

        /// <summary>How many distinct keys are asked for in vain.</summary>
        public int Missing { get; }

        /// <summary>What only one position lacks says nothing about the others.</summary>
        public bool IsPartlyHereFor(InferredReference user) => ReferenceEquals(user, _worst) ? _lacksMany : _othersLackMany;

        public int UsesOf(string value) => _users.Sum(user => user.UsesOf([value]));

        private static int MissingOf(InferredKind kind, List<InferredReference> users) =>
            users.SelectMany(user => user.Misses).Distinct().Count(kind.Resembles);

        // Mistakes are few. Where many keys are asked for in vain, the records are elsewhere.
        private static bool LacksMany(InferredKind kind, List<InferredReference> users)
        {
            int found = users.SelectMany(user => user.Hits).Distinct().Count(kind.Keys.Contains);
            int missing = MissingOf(kind, users);
            return missing > Thresholds.Handful && !Thresholds.IsNearlyAll(found, found + missing);
        }
    }
}
