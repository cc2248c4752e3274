using System.Xml;
using BenchmarkDotNet.Attributes;

namespace SchemaGen.Benchmarks;

/// <summary>An XSL Pattern on the schedule, beside XmlDocument on the same question in XPath.</summary>
public class SelectNodes
{
    private static readonly Dictionary<string, (string Pattern, string XPath)> s_queries = new()
    {
        ["path"] = ("schedule/students/student/credits", "s:schedule/s:students/s:student/s:credits"),
        ["descendants"] = ("//enrolled", "//s:enrolled"),
        ["attributes"] = ("//student/@name", "//s:student/@name"),
        ["text filter"] = ("//student[@year = 'Senior']", "//s:student[@year = 'Senior']"),
        ["number filter"] = ("*/students/*[credits > 170]", "*/s:students/*[s:credits > 170]"),
        ["position"] = ("//student/*[end()]", "//s:student/*[last()]"),
        ["union"] = ("//teacher | //class", "//s:teacher | //s:class"),
        ["one node"] = ("schedule/classes/class[3]/@name", "s:schedule/s:classes/s:class[4]/@name"),
    };

    private readonly DomDocument _dom = Campus.Schedule.Load(Documents.Schedule().Open()).Node.OwnerDocument;
    private readonly XmlDocument _peer = Peers.LoadXmlDocument(Documents.Schedule());
    private XmlNamespaceManager _prefixes;
    private string _pattern, _xpath;

    public static IEnumerable<string> Queries => s_queries.Keys;

    [ParamsSource(nameof(Queries))]
    public string Query { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        (_pattern, _xpath) = s_queries[Query];
        _prefixes = new(_peer.NameTable);
        _prefixes.AddNamespace("s", Documents.ScheduleNamespace);

        IEnumerable<(string, string, string)> ours = _dom.SelectNodes(_pattern)
            .Select(node => (node.NodeName, (node as DomElement)?.GetAttribute("id") ?? "", node.Text));
        IEnumerable<(string, string, string)> theirs = _peer.SelectNodes(_xpath, _prefixes).Cast<XmlNode>()
            .Select(node => (node.Name, (node as XmlElement)?.GetAttribute("id") ?? "", node.InnerText));
        if (Pattern() == 0 || !ours.SequenceEqual(theirs))
            throw new InvalidOperationException($"The two answers to '{Query}' differ, or are empty.");
    }

    [Benchmark]
    public int Pattern() => _dom.SelectNodes(_pattern).Count;

    /// <summary>The list is lazy; counting is what fills it.</summary>
    [Benchmark(Baseline = true)]
    public int XmlDocument() => _peer.SelectNodes(_xpath, _prefixes).Count;
}
