using System.Xml;
using CsCheck;
using SchemaGen.Dom;
using SchemaGen.Tests.Xsl;

namespace SchemaGen.Tests.Dom;

public class TagPathTests
{
    private const string Farm = """
        <farm n="0" xmlns="urn:farm" xmlns:v="urn:vet">
          <pen n="1"><pen n="2"><goat n="3"/></pen><goat n="4" old="yes"/><v:note n="5"/></pen>
          <goat n="6"/>
        </farm>
        """;

    [Theory]
    [InlineData("pen/goat", "3 4")]
    [InlineData("farm/goat", "6")]
    [InlineData("farm//goat", "3 4 6")]
    [InlineData("pen/*", "2 3 4 5")]
    [InlineData("*/pen/pen", "2")]
    [InlineData("pen/v:note", "5")]
    [InlineData("goat[@old = 'yes']", "4")]
    [InlineData("v:note | goat", "3 4 5 6")]
    [InlineData("/farm/pen", "1")]
    [InlineData("//pen", "1 2")]
    [InlineData("./farm", "0")]
    [InlineData("goat/pen", "")]
    public void A_path_starts_at_any_depth_in_either_selection_language(string path, string expected)
    {
        DomDocument document = DomDocument.Parse(Farm);
        Assert.Equal(expected, Numbers(document.GetElementsByTagName(path)));

        document.SelectionLanguage = SelectionLanguage.XPath;
        document.SelectionNamespaces = "xmlns:v='urn:other'";
        Assert.Equal(expected, Numbers(document.GetElementsByTagName(path)));
    }

    [Fact]
    public void A_path_from_an_element_starts_below_it()
    {
        var pen = (DomElement)DomDocument.Parse(Farm).DocumentElement.FirstChild;
        Assert.Equal("3", Numbers(pen.GetElementsByTagName("pen/goat")));
    }

    [Fact]
    public void A_path_can_end_in_an_attribute() =>
        Assert.Equal("yes", Assert.Single(DomDocument.Parse(Farm).GetElementsByTagName("goat/@old")).Text);

    [Theory]
    [InlineData("pen/")]
    [InlineData("pen[")]
    [InlineData("pen/goat = 1")]
    [InlineData("pen goat")]
    public void What_is_neither_a_name_nor_a_path_finds_nothing(string text) =>
        Assert.Empty(DomDocument.Parse(Farm).GetElementsByTagName(text));

    [Fact]
    public void The_W3C_dialect_takes_no_path() =>
        Assert.Empty(DomDocument.Parse(Farm, new() { Dialect = DomDialect.W3C }).GetElementsByTagName("pen/goat"));

    [Fact]
    public void A_name_gives_a_live_list_and_a_path_a_snapshot()
    {
        DomDocument document = DomDocument.Parse(Farm);
        DomNodeList byName = document.GetElementsByTagName("goat");
        DomNodeList byPath = document.GetElementsByTagName("pen/goat");

        document.DocumentElement.RemoveChild(document.DocumentElement.FirstChild);

        Assert.Equal("6", Numbers(byName));
        Assert.Equal("3 4", Numbers(byPath));
    }

    [Fact]
    public void A_script_can_give_a_path() =>
        Assert.Equal("2 1", Sheets.Run(
            "<xsl:eval>getElementsByTagName('pen/goat').length + ' ' + ownerDocument.getElementsByTagName('farm/goat').length"
                + "</xsl:eval>",
            Farm));

    [Fact]
    public void A_path_finds_what_XPath_finds_among_the_descendants()
    {
        Gen<string> step = Gen.OneOfConst("a", "b", "*");
        Gen<string> laterStep = Gen.Select(Gen.OneOfConst("/", "//"), step, string.Concat);
        Gen<string> paths = Gen.Select(step, laterStep.Array[1, 3], (first, rest) => first + string.Concat(rest));
        Gen.Select(Gen.Int[0, 999].Array[1, 30], paths).Check(sample =>
        {
            XmlDocument model = TreeOf(sample.Item1);
            IEnumerable<string> expected =
                model.SelectNodes("descendant::" + sample.Item2).Cast<XmlElement>().Select(element => element.GetAttribute("n"));

            Assert.Equal(
                string.Join(' ', expected), Numbers(DomDocument.Parse(model.OuterXml).GetElementsByTagName(sample.Item2)));
        });
    }

    // Each choice names an element and picks its parent among the earlier ones.
    private static XmlDocument TreeOf(int[] choices)
    {
        var document = new XmlDocument();
        List<XmlElement> elements = [];
        foreach (int choice in choices)
        {
            XmlElement element = document.CreateElement(choice % 2 == 0 ? "a" : "b");
            element.SetAttribute("n", XmlConvert.ToString(elements.Count));
            XmlNode parent = elements.Count == 0 ? document : elements[choice / 2 % elements.Count];
            parent.AppendChild(element);
            elements.Add(element);
        }

        return document;
    }

    private static string Numbers(DomNodeList list) =>
        string.Join(' ', list.Select(node => ((DomElement)node).GetAttribute("n")));
}
