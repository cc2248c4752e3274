namespace SchemaGen.Syntax;

/// <summary>Wording that shows the way out of a mistake.</summary>
internal static class Suggestions
{
    /// <summary>" Did you mean 'x'?" for the candidate nearest to a misspelling; empty if none is near.</summary>
    public static string DidYouMean(string written, IEnumerable<string> candidates, int mostSlips = 3) =>
        Nearest(written, candidates, mostSlips) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>"'a', 'b' or 'c'", cut short when there are many.</summary>
    public static string OneOf(IEnumerable<string> choices)
    {
        const int MostShown = 12;
        List<string> all = [.. choices];
        List<string> shown = [.. all.Take(MostShown).Select(choice => $"'{choice}'")];
        if (all.Count > MostShown)
            shown.Add($"one of {all.Count - MostShown} more");
        return shown.Count < 2
            ? string.Concat(shown)
            : $"{string.Join(", ", shown.Take(shown.Count - 1))} or {shown[shown.Count - 1]}";
    }

    private static string? Nearest(string written, IEnumerable<string> candidates, int mostSlips)
    {
        // The bound keeps a thousand errors against a huge enumeration quick.
        const int LongestCompared = 120;
        const int MostCompared = 2000;
        if (written.Length > LongestCompared)
            return null;

        string? nearest = null;
        int least = Math.Min(mostSlips, (written.Length + 1) / 3) + 1;
        int compared = 0;
        foreach (string candidate in candidates)
        {
            if (Math.Abs(candidate.Length - written.Length) >= least)
                continue;
            if (++compared > MostCompared)
                break;
            if (Distance(written, candidate) is int distance && distance < least)
            {
                nearest = candidate;
                least = distance;
            }
        }

        return nearest;
    }

    // Edit distance that ignores letter case and counts two swapped letters as one slip.
    private static int Distance(string a, string b)
    {
        a = a.ToUpperInvariant();
        b = b.ToUpperInvariant();
        int[] older = new int[b.Length + 1];
        int[] previous = [.. Enumerable.Range(0, b.Length + 1)];
        int[] row = new int[b.Length + 1];
        for (int i = 1; i <= a.Length; i++)
        {
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(previous[j], row[j - 1]) + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
            }

            int[] spare = older;
            older = previous;
            previous = row;
            row = spare;
        }

        return previous[b.Length];
    }
}
