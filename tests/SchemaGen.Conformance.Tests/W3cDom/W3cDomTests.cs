using SchemaGen.Dom;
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
            .ToDictionary(path => $"{level}/{Path.GetFileNameWithoutExtension(path)}",
                path => Record.Exception(() => new TestScript(path).Run())?.Message);

        output.WriteLine($"{level}: {failures.Values.Count(failure => failure is null)} of {failures.Count} pass");
        Assert.Equal(total, failures.Count);
        s_leftOut.AssertMatches(level + "/", failures);
    }

    [CorpusFact]
    public void All_but_one_of_the_tests_left_out_call_for_configuration_or_the_registry()
    {
        string[] absent = ["domConfig", "normalizeDocument", "DOMImplementationRegistry.newInstance"];

        IEnumerable<string> others =
            from entry in s_leftOut.Reasons
            let script = new TestScript(Repository.Shared($"corpus/w3c-dom/{entry.Key.Replace("/", "/core/")}.xml"))
            where !absent.Any(member => entry.Value == $"needs {member}" && script.Vocabulary.Contains(member))
            select entry.Key;

        Assert.Equal(["level3/nodeisequalnode03"], others);
    }

    [CorpusFact]
    public void The_roots_that_nodeisequalnode03_takes_for_equal_differ_in_one_attribute()
    {
        var loader = new FixtureLoader(Repository.Shared("corpus/w3c-dom/level3/core/files"), []);
        DomElement first = loader.Load("barfoo_utf8").DocumentElement;
        DomElement second = loader.Load("barfoo_utf16").DocumentElement;
        Assert.False(first.IsEqualNode(second));

        second.SelectSingleNode("body/@onload").NodeValue = first.SelectSingleNode("body/@onload").NodeValue;

        Assert.True(first.IsEqualNode(second));
    }
}
