using SchemaGen.Conformance.Tests.W3cDom;
using SchemaGen.Dom;
using Xunit.Abstractions;

namespace SchemaGen.Conformance.Tests.XmlConf;

public class XmlConfTests(ITestOutputHelper output)
{
    private static readonly ExpectedFailures s_known = new("XmlConf/known-failures.tsv");

    [CorpusTheory]
    [InlineData("parsing", false)]
    [InlineData("validating", true)]
    public void Verdicts_are_the_suite_s(string mode, bool validates)
    {
        Dictionary<string, string> failures = XmlConfCase.ReadAll()
            .ToDictionary(test => $"{mode}/{test.Id}", test => Judge(test, validates));

        int passed = failures.Values.Count(failure => failure is null);
        output.WriteLine($"{mode}: {passed} of {failures.Count} pass");
        Assert.Equal(1536, failures.Count);
        s_known.AssertMatches(mode + "/", failures);
        Assert.InRange(passed, 1525, 1536);
    }

    [CorpusFact]
    public void Trees_are_the_suite_s_canonical_outputs()
    {
        Dictionary<string, string> failures = XmlConfCase.ReadAll()
            .Where(test => test.Output is not null && !s_known.Reasons.ContainsKey($"parsing/{test.Id}"))
            .ToDictionary(test => $"output/{test.Id}", test =>
                CanonicalXml.Of(Open(test, validates: false).DocumentElement) is var ours
                && File.ReadAllText(test.Output).Contains(ours, StringComparison.Ordinal)
                    ? null
                    : ours);

        output.WriteLine($"output: {failures.Values.Count(failure => failure is null)} of {failures.Count} pass");
        Assert.NotEmpty(failures);
        s_known.AssertMatches("output/", failures);
    }

    private static DomDocument Open(XmlConfCase test, bool validates) =>
        DomDocument.Open(
            test.Path, new DomOptions { Dialect = DomDialect.W3C, ValidateOnParse = validates, EntityRoot = XmlConfCase.Root });

    // Any exception but ours ends the run.
    private static string Judge(XmlConfCase test, bool validates)
    {
        bool shouldLoad = test.Type == "valid" || (test.Type == "invalid" && !validates);
        try
        {
            // A validating parser in XML's sense also refuses a document that has no DTD, which only Validate() does here.
            DomDocument document = Open(test, validates);
            string fault = validates && document.Validate() is { ErrorCode: not 0 } error ? error.Reason : null;
            return shouldLoad ? fault
                : fault is null || test.Type == "not-wf" ? $"{test.Type}, but accepted ({test.Path})"
                : null;
        }
        catch (InvalidDocumentException e)
        {
            return shouldLoad ? e.Message : null;
        }
    }
}
