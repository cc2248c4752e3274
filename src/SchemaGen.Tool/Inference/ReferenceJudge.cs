namespace SchemaGen.Tool.Inference;

/// <summary>Tells the matches whose misses are mistakes from those that a person has to look at.</summary>
internal sealed class ReferenceJudge
{
    private readonly Dictionary<InferredKind, Demand> _demands = [];

    public ReferenceJudge(IEnumerable<InferredReference> matches)
    {
        foreach (InferredReference match in matches.Where(match => MayBeChance(match) is null))
        {
            foreach (InferredKind kind in match.Targets)
            {
                _demands.TryAdd(kind, new([], []));
                _demands[kind].Found.UnionWith(match.Hits.Where(kind.Keys.Contains));
                _demands[kind].Missing.UnionWith(match.Misses.Where(kind.Resembles));
            }
        }
    }

    /// <summary>Why the hits may mean nothing; null if they are too telling for that.</summary>
    public static string? MayBeChance(InferredReference match)
    {
        if (match.NamesTarget || NameClues.NamesReference(match.Columns[0]) || match.Hits.Exists(ValueClues.IsCode))
            return null;
        if (match.Hits.TrueForAll(ValueClues.IsNumber))
            return match.Targets.Any(kind => kind.HasSmallNumbers) ? "small numbers may match by chance" : null;
        return match.Hits.Count <= Math.Max(match.Misses.Count, 1)
            ? "so few words may match by chance"
            : null;
    }

    /// <summary>Why the rule is doubtful; null if it is not.</summary>
    public string? DoubtAbout(InferredReference match)
    {
        if (MayBeChance(match) is { } chance)
            return chance;
        if (match.Misses.Count == 0)
            return null;
        if (match.Targets.FirstOrDefault(IsPartlyHere) is { } partial)
        {
            string place = partial.IsCutShort ? "a base folder, or the rest of a malformed file," : "a base folder";
            return $"{_demands[partial].Missing.Count} keys of {partial} are missing, so {place} may hold them";
        }

        if (match.Targets.Count > Thresholds.Several)
            return "it holds values of many sorts";
        if (match.Misses.Except(match.KeylikeMisses).Any(value => match.UsesOf([value]) > Thresholds.Handful))
            return "a value that is spelt like no key is too common to be a slip";

        bool hasOnlySlips = Thresholds.IsNearlyAll(match.Hits.Count, match.Values)
            || (match.Misses.Count < Thresholds.Several && Thresholds.IsHalf(match.Hits.Count, match.Values))
            || (match.KeylikeMisses.Count() == match.Misses.Count && Thresholds.IsHalf(match.Hits.Count, match.Values));
        return hasOnlySlips ? null : "too many values are no keys";
    }

    // Mistakes are few. Where many keys are asked for in vain, the records are elsewhere.
    private bool IsPartlyHere(InferredKind kind)
    {
        Demand demand = _demands[kind];
        return demand.Missing.Count > Thresholds.Handful
            && !Thresholds.IsNearlyAll(demand.Found.Count, demand.Found.Count + demand.Missing.Count);
    }

    /// <summary>The distinct keys of a kind that all positions together ask for.</summary>
    private sealed record Demand(HashSet<string> Found, HashSet<string> Missing);
}
