using System.Xml;
using System.Xml.XPath;
using CsCheck;
using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Tests.Patterns;

public class PatternPropertyTests
{
    private static readonly Gen<(string, (string Pattern, string XPath)[])> Cases =
        Gen.Select(Samples.Document, Samples.Query.Array[10]);

    [Fact]
    public void Patterns_and_our_XPath_agree_with_the_frameworks_XPath() => Cases.Check(sample =>
    {
        var (xml, queries) = sample;
        XPathNavigator judge = new XPathDocument(XmlReader.Create(new StringReader(xml))).CreateNavigator();
        judge.MoveToFirstChild();
        foreach (var (pattern, xpath) in queries)
        {
            // A fresh document each time, so that both languages meet text that has no node yet.
            string[] expected = [.. judge.Select(xpath).Cast<XPathNavigator>().Select(Address)];
            DomElement ours = DomDocument.Parse(xml).DocumentElement;
            Assert.Equal((pattern, string.Join(' ', expected)), (pattern, Addresses(ours.SelectNodes(pattern))));
            Assert.Same(ours.SelectNodes(pattern).Item(0), ours.SelectSingleNode(pattern));

            var document = DomDocument.Parse(xml);
            document.SelectionLanguage = SelectionLanguage.XPath;
            Assert.Equal((xpath, string.Join(' ', expected)), (xpath, Addresses(document.DocumentElement.SelectNodes(xpath))));
        }
    });

    [Fact]
    public void A_pattern_matches_a_node_when_some_context_selects_it() => Cases.Check(
        sample =>
        {
            var document = DomDocument.Parse(sample.Item1);
            DomNodeList nodes = document.SelectNodes("/ | //node() | //@*");
            foreach (var (pattern, _) in sample.Item2)
            {
                Selector selector = new PatternParser(pattern, _ => null, Pattern.DefaultMaxDepth).ParseSelector();
                var evaluation = new Evaluation(document);
                HashSet<DomNode> selected = [.. nodes.SelectMany(context => context.SelectNodes(pattern))];
                Assert.Equal(
                    (pattern, Addresses(nodes.Where(selected.Contains))),
                    (pattern, Addresses(nodes.Where(node => selector.Matches(node, evaluation)))));
            }
        },
        cases: 100);

    private static string Addresses(IEnumerable<DomNode> nodes) => string.Join(' ', nodes.Select(Address));

    private static string Address(DomNode node) => node switch
    {
        DomDocument => "root",
        DomAttr attribute => $"{Address(attribute.OwnerElement)}/@{node.NodeName}",
        _ => $"{Address(node.ParentNode)}/{node.ParentNode.ChildNodes.ToList().IndexOf(node)}",
    };

    private static string Address(XPathNavigator node) => node.NodeType switch
    {
        XPathNodeType.Root => "root",
        XPathNodeType.Attribute => $"{Address(node.SelectSingleNode(".."))}/@{node.Name}",
        _ => $"{Address(node.SelectSingleNode(".."))}/{node.Select("preceding-sibling::node()").Count}",
    };
}
