using SchemaGen.Dom;

namespace SchemaGen.Conformance.Xdr;

public class XdrCaseTests
{
    [CorpusFact]
    public void Every_case_gives_its_expected_verdict()
    {
        var cases = Repository.CorpusTable("xdr-cases.tsv").ToList();

        var wrong = cases.Where(row => Verdict(row) != row["expected"])
            .Select(row => $"{row["case"]}: {row["instance"]} is {Verdict(row)}");

        Assert.Empty(wrong);
        Assert.Equal(152, cases.Count);
    }

    private static string Verdict(Dictionary<string, string> row)
    {
        string schema =
            $"<Schema name='S' xmlns='{row["xdr_namespace"]}' xmlns:dt='{row["dt_namespace"]}'>{row["schema_body"]}</Schema>";
        var document = new DomDocument();
        if (!document.LoadXml($"<root>{schema}</root>"))
            return "rejected";
        if (row["instance"].Length == 0)
            return "compiles";

        bool loads = document.LoadXml($"<root>{schema}{row["instance"].Insert(2, " xmlns='x-schema:#S'")}</root>");
        document.ValidateOnParse = false;
        Assert.True(document.LoadXml($"<root>{schema}{row["instance"].Insert(2, " xmlns='x-schema:#S'")}</root>"));
        Assert.Equal(loads, document.Validate().ErrorCode == 0);
        return loads ? "valid" : "invalid";
    }
}
