using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Conformance.Tests.Patterns;

/// <summary>The queries whose results on Windows are recorded in the corpus.</summary>
public class PatternFactsTests
{
    public static TheoryData<int> Rows => [.. Enumerable.Range(0, Repository.HasCorpus ? Facts().Count : 1)];

    [CorpusTheory]
    [MemberData(nameof(Rows))]
    public void A_query_gives_what_it_gave_on_Windows(int row)
    {
        Dictionary<string, string> fact = Facts()[row];
        var document = DomDocument.Open(Repository.Shared($"corpus/patterns/{fact["document"]}"));
        if (fact["selection_namespaces"] != "-")
            document.SetProperty("SelectionNamespaces", fact["selection_namespaces"]);

        if (fact["count"] == "ERROR")
        {
            Assert.Throws<PatternException>(() => document.SelectNodes(fact["query"]));
        }
        else
        {
            Assert.Equal(
                fact["expected_nodes"],
                string.Join(' ', document.SelectNodes(fact["query"]).Select(Address).DefaultIfEmpty("-")));
        }
    }

    [CorpusFact]
    public void Every_recorded_query_is_read() => Assert.Equal(88, Facts().Count);

    private static List<Dictionary<string, string>> Facts() => [.. Repository.CorpusTable("patterns/facts.tsv")];

    private static string Address(DomNode node) => node switch
    {
        DomDocument => "D1",
        DomAttr attribute => $"A'{attribute.NodeName}'.{Address(attribute.OwnerElement)}",
        _ => $"{node.NodeType.ToString()[0]}{node.ParentNode.ChildNodes.ToList().IndexOf(node) + 1}.{Address(node.ParentNode)}",
    };
}
