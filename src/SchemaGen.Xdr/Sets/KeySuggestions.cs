using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Finds the key that a misspelt one was meant to be, among many thousands.</summary>
internal sealed class KeySuggestions(Func<RecordKind, IEnumerable<string>> keysOf)
{
    // Each search reads all the keys of a kind, so a set that is wrong throughout gets suggestions for its first mistakes only.
    private const int MostSearches = 1000;

    private readonly Dictionary<(ReferenceRule Rule, string Key), string> _found = [];
    private readonly Dictionary<RecordKind, List<(string Key, ulong Pairs)>> _candidates = [];

    /// <summary>" Did you mean 'x'?", or empty.</summary>
    public string For(ReferenceRule rule, string key)
    {
        if (_found.TryGetValue((rule, key), out string? known) || _found.Count == MostSearches)
            return known ?? "";

        ulong pairs = PairsOf(key);
        IEnumerable<string> alike = rule.Targets.SelectMany(CandidatesOf)
            .Select(candidate => (candidate.Key, Difference: BitCount(candidate.Pairs ^ pairs)))
            .Where(candidate => candidate.Difference <= 12)
            .OrderBy(candidate => candidate.Difference).ThenBy(candidate => candidate.Key, StringComparer.Ordinal)
            .Select(candidate => candidate.Key).Take(50).Where(candidate => IsSlipOf(key, candidate));
        string suggestion = Suggestions.DidYouMean(key, alike);
        _found[(rule, key)] = suggestion;
        return suggestion;
    }

    // The words that two keys begin with say only that they are of one family, so they do not count towards a likeness.
    private static bool IsSlipOf(string key, string candidate)
    {
        int start = 0;
        for (int i = 0; i < key.Length - 1 && i < candidate.Length && key[i] == candidate[i]; i++)
        {
            if (!char.IsLetterOrDigit(key[i]))
                start = i + 1;
        }

        return Suggestions.DidYouMean(key.Substring(start), [candidate.Substring(start)]).Length > 0;
    }

    // One bit for each pair of neighbouring letters. A slip changes few of them.
    private static ulong PairsOf(string key)
    {
        ulong pairs = 0;
        for (int i = 1; i < key.Length; i++)
            pairs |= 1UL << (((char.ToUpperInvariant(key[i - 1]) * 31) + char.ToUpperInvariant(key[i])) & 63);
        return pairs;
    }

    private static int BitCount(ulong bits)
    {
        int count = 0;
        for (; bits != 0; bits &= bits - 1)
            count++;
        return count;
    }

    private List<(string Key, ulong Pairs)> CandidatesOf(RecordKind kind)
    {
        if (!_candidates.ContainsKey(kind))
            _candidates[kind] = [.. keysOf(kind).Select(key => (key, PairsOf(key)))];
        return _candidates[kind];
    }
}
