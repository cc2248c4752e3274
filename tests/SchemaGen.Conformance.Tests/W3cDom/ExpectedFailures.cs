namespace SchemaGen.Conformance.Tests.W3cDom;

/// <summary>A checked-in list of a suite's tests that fail, each with its reason.</summary>
internal sealed class ExpectedFailures(string file)
{
    public Dictionary<string, string> Reasons { get; } = File
        .ReadLines(Repository.PathOf($"tests/SchemaGen.Conformance.Tests/{file}"))
        .Where(line => !line.StartsWith('#'))
        .Select(line => line.Split('\t'))
        .ToDictionary(fields => fields[0], fields => fields[1]);

    /// <summary>
    /// Fails unless the tests that failed are exactly those listed under the prefix. A test that passed has a null failure.
    /// </summary>
    public void AssertMatches(string prefix, Dictionary<string, string> failures)
    {
        string[] surprises =
        [
            .. failures.Where(test => test.Value is not null && !Reasons.ContainsKey(test.Key))
                .Select(test => $"{test.Key} fails: {test.Value.ReplaceLineEndings(" ")}"),
            .. Reasons.Keys.Where(test => test.StartsWith(prefix, StringComparison.Ordinal)
                && failures.GetValueOrDefault(test) is null).Select(test => $"{test} is in {file} but does not fail"),
        ];
        Assert.True(surprises.Length == 0, string.Join('\n', surprises.Order()));
    }
}
