using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Tells whether entity references still mean the same away from their DTD.</summary>
internal static class EntityMeanings
{
    /// <summary>Whether a spelling refers to an entity other than XML's own five.</summary>
    public static bool AreUsedIn(string? spelling) => spelling is not null && NamesIn(spelling).Any();

    /// <summary>Whether two DTDs give an internal entity the same text, and likewise all those that it refers to.</summary>
    public static bool AreSame(string name, Dtd? one, Dtd? other)
    {
        HashSet<string> seen = [name];
        var pending = new Stack<string>(seen);
        while (pending.TryPop(out string? next))
        {
            if (one?.FindEntity(next)?.Value is not { } text || text != other?.FindEntity(next)?.Value)
                return false;
            foreach (string nested in NamesIn(text).Where(seen.Add))
                pending.Push(nested);
        }

        return true;
    }

    private static IEnumerable<string> NamesIn(string text)
    {
        for (int at = text.IndexOf('&'); at >= 0; at = text.IndexOf('&', at + 1))
        {
            if (Reference.Read(text.AsSpan(at)).Entity is { } name)
                yield return name;
        }
    }
}
