using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Validation;

/// <summary>Shortens a run's findings to what a person needs to read.</summary>
internal static class Digest
{
    /// <summary>Each finding once, however many files led to it, and of those with one cause only the first few.</summary>
    public static IEnumerable<Finding> Of(IEnumerable<Finding> findings)
    {
        // A schema has one path as it was given, and may have another as a document led to it.
        List<Finding> distinct =
            [.. findings.DistinctBy(finding => finding with { Path = Path.GetFullPath(finding.Path), Cause = null })];
        ILookup<string?, Finding> byCause = distinct.ToLookup(finding => finding.Cause?.Key);
        Dictionary<string, int> counts = [];
        foreach (Finding finding in distinct)
        {
            if (finding.Cause is not { } cause)
            {
                yield return finding;
                continue;
            }

            int number = counts.TryGetValue(cause.Key, out int earlier) ? earlier + 1 : 1;
            counts[cause.Key] = number;
            if (number < cause.Shown)
                yield return finding;
            else if (number == cause.Shown)
                yield return finding with { Message = cause.Summarize([.. byCause[cause.Key].Skip(number - 1)]) };
        }
    }
}
