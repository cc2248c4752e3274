using Xunit.Abstractions;

namespace SchemaGen.Conformance.Tests.W3cDom;

public class W3cDomTests(ITestOutputHelper output)
{
    private static readonly ExpectedFailures s_leftOut = new("W3cDom/left-out.tsv");

    [CorpusTheory]
    [InlineData("level1", 527)]
    [InlineData("level2", 283)]
    [InlineData("level3", 722)]
    public void Every_test_passes_unless_it_is_listed(string level, int total)
    {
        Dictionary<string, string> failures = Directory.GetFiles(Repository.Shared($"corpus/w3c-dom/{level}/core"), "*.xml")
            .Where(path => Path.GetFileName(path) is not ("alltests.xml" or "metadata.xml"))
            .ToDictionary(path => $"{level}/{Path.GetFileNameWithoutExtension(path)}", path => Record.Exception(() => new TestScript(path).Run())?.Message);

        output.WriteLine($"{level}: {failures.Values.Count(failure => failure is null)} of {failures.Count} pass");
        Assert.Equal(total, failures.Count);
        s_leftOut.AssertMatches(level + "/", failures);
    }

    [CorpusFact]
    public void A_test_left_out_for_a_missing_member_does_call_that_member()
    {
        foreach ((string test, string reason) in s_leftOut.Reasons.Where(entry => entry.Value.StartsWith("needs ", StringComparison.Ordinal)))
            Assert.Contains(reason["needs ".Length..], new TestScript(Repository.Shared($"corpus/w3c-dom/{test.Replace("/", "/core/")}.xml")).Vocabulary);
    }
}
