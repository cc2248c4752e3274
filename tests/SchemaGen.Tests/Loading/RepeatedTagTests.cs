using System.Text;
using System.Xml;
using System.Xml.Linq;
using CsCheck;
using SchemaGen.Dom;

namespace SchemaGen.Tests.Loading;

/// <summary>Tags, indentation and spellings that repeat take short cuts, which must leave what a full reading does.</summary>
public class RepeatedTagTests
{
    private static readonly string[] s_lineEnds = ["\n", "\r\n", "\r"];
    private static readonly string[] s_names = ["a", "ab", "b", "p:a"];

    private static readonly string[] s_pieces =
        ["1", "word", " ", "\t", "\n", "\r\n", "\r", ">", "]", "&amp;", "&lt;", "&gt;", "&quot;", "&#38;", "&#10;", "&#x1F600;"];

    [Fact]
    public void Names_positions_and_text_are_the_frameworks_and_a_save_gives_the_same_bytes() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            var xml = new StringBuilder("<root xmlns:p='urn:p'>");
            string lineEnd = s_lineEnds[random.Next(s_lineEnds.Length)];
            for (int i = 0; i < 8; i++)
                AddElement(xml, random, lineEnd, depth: 1);
            string text = xml.Append("</root>").ToString();

            var document = new DomDocument();
            Assert.True(document.Load(new MemoryStream(Encoding.UTF8.GetBytes(text))));
            using var saved = new MemoryStream();
            document.Save(saved);

            IEnumerable<XElement> expected = XDocument.Parse(text, LoadOptions.SetLineInfo).Descendants();
            Assert.Equal(expected.Select(Describe), document.SelectNodes("//*").Select(Describe));
            Assert.Equal(text, Encoding.UTF8.GetString(saved.ToArray()));
        },
        cases: 400);

    private static void AddElement(StringBuilder xml, Random random, string usualLineEnd, int depth)
    {
        string name = s_names[random.Next(s_names.Length)];
        string lineEnd = random.Next(12) == 0 ? s_lineEnds[random.Next(s_lineEnds.Length)] : usualLineEnd;
        string indent = lineEnd + new string('\t', random.Next(6) == 0 ? random.Next(30) : depth);
        xml.Append(indent).Append('<').Append(name).Append(random.Next(12) == 0 ? " xmlns:p='urn:other'>" : ">");
        if (depth < 4 && random.Next(2) == 0)
        {
            for (int i = random.Next(1, 5); i > 0; i--)
                AddElement(xml, random, usualLineEnd, depth + 1);
            xml.Append(indent);
        }
        else
        {
            xml.Append('x').Append(string.Concat(random.GetItems(s_pieces, random.Next(4))).Replace("]]>", "]>"));
        }

        xml.Append("</").Append(name).Append('>');
    }

    private static string Describe(XElement element) =>
        $"{element.Name} {((IXmlLineInfo)element).LineNumber}:{((IXmlLineInfo)element).LinePosition} "
            + (element.HasElements ? "" : element.Value);

    private static string Describe(DomNode node) =>
        $"{XName.Get(node.BaseName, node.NamespaceUri)} {node.Line}:{node.Column} {node.FirstChild.NodeValue}";
}
