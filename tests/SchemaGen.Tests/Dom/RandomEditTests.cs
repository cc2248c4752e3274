using System.Xml;
using CsCheck;
using SchemaGen.Dom;

namespace SchemaGen.Tests.Dom;

/// <summary>
/// Applies the same edits to our DOM and to <see cref="XmlDocument"/>, which must accept, refuse and end up alike.
/// </summary>
public class RandomEditTests
{
    private const string Source = """
        <!DOCTYPE shop [<!ATTLIST item key ID #IMPLIED>]>
        <shop xmlns:p="urn:p"><item key="k0" p:size="9">tea<!--c--><b>hot</b></item>
        <item key="k1"><![CDATA[<raw>]]>jam<?pi d?></item><b a="1"/><item>x</item></shop>
        """;

    private static readonly Gen<(int Kind, int A, int B, int C)[]> s_edits = Gen.Select(
        Gen.Int[0, 13], Gen.Int[0, 999], Gen.Int[0, 999], Gen.Int[0, 999]).Array[1, 60];

    [Fact]
    public void Edits_give_the_trees_that_XmlDocument_gives() => s_edits.Check(edits =>
    {
        DomDocument ours = DomDocument.Parse(Source, new DomOptions { Dialect = DomDialect.W3C, ValidateOnParse = false });
        var theirs = new XmlDocument { PreserveWhitespace = true };
        theirs.LoadXml(Source);
        DomNodeList items = ours.GetElementsByTagName("item");
        DomNodeList children = ours.DocumentElement.ChildNodes;
        List<(DomNode Ours, XmlNode Theirs)> nodes = [.. Pairs(ours.DocumentElement, theirs.DocumentElement)];

        foreach ((int kind, int a, int b, int c) in edits)
        {
            Apply(kind, nodes[a % nodes.Count], nodes[1 + (b % (nodes.Count - 1))], c, nodes);
            Assert.Equal(theirs.GetElementsByTagName("item").Cast<XmlNode>().Select(Describe),
                Enumerable.Range(0, items.Length).Select(i => Describe(items[i])));
            Assert.Equal(theirs.DocumentElement.ChildNodes.Cast<XmlNode>().Select(Describe).Reverse(),
                Enumerable.Range(0, children.Length).Reverse().Select(i => Describe(children[i])));
            Assert.All(["k0", "k1", "k2"],
                id => Assert.Equal(items.Cast<DomElement>().Any(item => item.GetAttribute("key") == id),
                    ours.GetElementById(id)?.GetAttribute("key") == id));
        }

        Assert.All(nodes, pair => Assert.Equal(Describe(pair.Theirs), Describe(pair.Ours)));
        Assert.Equal(theirs.DocumentElement.InnerText, DomDocument.Parse(
            ours.Xml, new DomOptions { Dialect = DomDialect.W3C, ValidateOnParse = false }).DocumentElement.TextContent);
        Assert.True(ours.IsEqualNode(ours.CloneNode(deep: true)));
    }, cases: 300);

    private static void Apply(
        int kind, (DomNode Ours, XmlNode Theirs) a, (DomNode Ours, XmlNode Theirs) b, int number, List<(DomNode, XmlNode)> nodes)
    {
        DomDocument ours = a.Ours.OwnerDocument;
        XmlDocument theirs = a.Theirs.OwnerDocument;
        int index = number % (a.Theirs.ChildNodes.Count + 1);
        DomNode ourChild = a.Ours.ChildNodes.Item(index);
        XmlNode theirChild = a.Theirs.ChildNodes[index];
        string name = number % 2 == 0 ? "key" : "a";
        string text = $"k{number % 3}";
        switch (kind, a.Ours, a.Theirs)
        {
            case (0, _, _):
                nodes.Add(number % 3 == 0
                    ? (ours.CreateTextNode(text), theirs.CreateTextNode(text))
                    : (ours.CreateElement("item"), theirs.CreateElement("item")));
                break;
            case (1 or 2, _, _):
                Alike(() => a.Ours.AppendChild(b.Ours), () => a.Theirs.AppendChild(b.Theirs));
                break;
            case (3, _, _):
                Alike(() => a.Ours.InsertBefore(b.Ours, ourChild), () => a.Theirs.InsertBefore(b.Theirs, theirChild));
                break;
            case (4, _, _) when theirChild is not null && theirChild != b.Theirs && theirChild.NextSibling != b.Theirs
                && !Contains(b.Theirs, a.Theirs):
                Alike(() => a.Ours.ReplaceChild(b.Ours, ourChild), () => a.Theirs.ReplaceChild(b.Theirs, theirChild));
                break;
            case (5, _, _):
                Alike(() => a.Ours.RemoveChild(ourChild ?? b.Ours), () => a.Theirs.RemoveChild(theirChild ?? b.Theirs));
                break;
            case (6, _, _) when nodes.Count < 100:
                nodes.AddRange(Pairs(a.Ours.CloneNode(number % 2 == 0), a.Theirs.CloneNode(number % 2 == 0)));
                break;
            case (7, DomElement element, XmlElement other):
                Alike(() => element.SetAttribute(name, text), () => other.SetAttribute(name, text));
                break;
            case (8, DomElement element, XmlElement other):
                Alike(() => element.RemoveAttribute(name), () => other.RemoveAttribute(name));
                break;
            case (9, DomElement element, XmlElement other) when other.GetAttributeNode(name) is { } attribute:
                Alike(() => element.GetAttributeNode(name).Value = text, () => attribute.Value = text);
                break;
            case (10, DomCharacterData data, XmlCharacterData other and not XmlWhitespace):
                // XmlDocument refuses any count on empty data.
                int offset = number % (other.Length + 1);
                int count = other.Length == 0 ? 0 : number % 3;
                Alike(() => data.ReplaceData(offset, count, text), () => other.ReplaceData(offset, count, text));
                break;
            case (11, DomText { ParentNode: not null } data, XmlText other):
                nodes.Add((data.SplitText(number % (data.Length + 1)), other.SplitText(number % (other.Length + 1))));
                break;
            case (12, DomElement, XmlElement):
                DomDocumentFragment fragment = ours.CreateDocumentFragment();
                XmlDocumentFragment theirFragment = theirs.CreateDocumentFragment();
                Alike(() => fragment.AppendChild(ours.CreateComment(text)),
                    () => theirFragment.AppendChild(theirs.CreateComment(text)));
                Alike(() => fragment.AppendChild(b.Ours.CloneNode(deep: false)),
                    () => theirFragment.AppendChild(b.Theirs.CloneNode(deep: false)));
                Alike(() => a.Ours.InsertBefore(fragment, ourChild), () => a.Theirs.InsertBefore(theirFragment, theirChild));
                break;
            case (13, DomElement element, XmlElement other):
                Alike(() => element.SetAttributeNS("urn:p", "p:size", text),
                    () => other.Attributes.Append(theirs.CreateAttribute("p:size", "urn:p")).Value = text);
                break;
        }
    }

    // XmlDocument removes the old child before it finds that a replacement would make a cycle.
    private static bool Contains(XmlNode outer, XmlNode inner) =>
        inner is not null && (inner == outer || Contains(outer, inner.ParentNode));

    private static void Alike(Action ours, Action theirs) =>
        Assert.Equal(Record.Exception(theirs) is null ? null : typeof(DomException), Record.Exception(ours)?.GetType());

    private static IEnumerable<(DomNode, XmlNode)> Pairs(DomNode ours, XmlNode theirs) =>
        ours.ChildNodes.Zip(theirs.ChildNodes.Cast<XmlNode>()).SelectMany(pair => Pairs(pair.First, pair.Second))
            .Prepend((ours, theirs));

    private static string Describe(DomNode node) => Describe(
        $"{node.NodeName}={node.NodeValue}",
        node.Attributes?.Select(a => $"{a.NamespaceUri}{a.NodeName}={a.NodeValue}"),
        node.ChildNodes.Select(Describe));

    private static string Describe(XmlNode node) => Describe(
        $"{(node is XmlWhitespace ? "#text" : node.Name)}={node.Value}",
        node.Attributes?.Cast<XmlNode>().Select(a => $"{a.NamespaceURI}{a.Name}={a.Value}"),
        node.ChildNodes.Cast<XmlNode>().Select(Describe));

    private static string Describe(string own, IEnumerable<string> attributes, IEnumerable<string> children) =>
        $"{own}[{string.Join(' ', (attributes ?? []).Order())}]({string.Concat(children)})";
}
