using SchemaGen.Generator.Options;
using SchemaGen.Syntax;

namespace SchemaGen.Generator.Binding;

/// <summary>Something that wants a name.</summary>
/// <param name="wanted">The name that it would have if nothing clashed.</param>
/// <param name="spelling">Its XML spelling, which orders those that must be numbered.</param>
/// <param name="suffix">What it takes on a clash, before it is numbered.</param>
/// <param name="chosen">The name that the user gave it, if any.</param>
internal sealed class NameRequest(string wanted, string spelling, string suffix = "", OptionChoice? chosen = null)
{
    public string Name { get; set; } = wanted;

    public string Spelling { get; } = spelling;

    public string Suffix { get; } = suffix;

    public OptionChoice? Chosen { get; } = chosen;
}

/// <summary>Hands out the names of one class, enum or namespace. The result never depends on the order of the requests.</summary>
internal sealed class NameScope(IEnumerable<string> reserved, string description, List<Problem> problems)
{
    private readonly HashSet<string> _taken = [.. reserved];

    /// <summary>Settles a group of names. Those of an earlier call keep theirs.</summary>
    public void Assign(IReadOnlyCollection<NameRequest> requests)
    {
        List<NameRequest> open = [.. requests.Where(request => !TakeChosen(request))];
        Dictionary<string, int> counts = Count(open);
        foreach (NameRequest request in open)
        {
            if (counts[request.Name] > 1 || _taken.Contains(request.Name))
                request.Name += request.Suffix;
        }

        counts = Count(open);
        List<NameRequest> clashing = [.. open.Where(request => counts[request.Name] > 1 || !_taken.Add(request.Name))];
        foreach (NameRequest request in clashing.OrderBy(request => request.Spelling, StringComparer.Ordinal)
            .Where(request => !_taken.Add(request.Name)).ToList())
        {
            string stem = char.IsDigit(request.Name[request.Name.Length - 1]) ? $"{request.Name}_" : request.Name;
            int number = 2;
            while (!_taken.Add(stem + number))
                number++;
            request.Name = stem + number;
        }
    }

    private static Dictionary<string, int> Count(List<NameRequest> requests)
    {
        var counts = new Dictionary<string, int>(requests.Count);
        foreach (NameRequest request in requests)
            counts[request.Name] = counts.TryGetValue(request.Name, out int count) ? count + 1 : 1;
        return counts;
    }

    private bool TakeChosen(NameRequest request)
    {
        if (request.Chosen is not { } chosen)
            return false;
        if (!ReservedNames.IsPlumbing(chosen.Value) && _taken.Add(chosen.Value))
        {
            request.Name = chosen.Value;
            return true;
        }

        problems.Add(Catalogue.NameTaken.At(
            chosen.Range,
            $"{chosen.Origin} gives '{request.Spelling}' the name '{chosen.Value}', which {description} already uses. "
                + "Choose another."));
        return false;
    }
}
