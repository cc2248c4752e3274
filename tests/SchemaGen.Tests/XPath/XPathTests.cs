using System.Xml.XPath;
using SchemaGen.Dom;
using SchemaGen.Tests.Patterns;

namespace SchemaGen.Tests.XPath;

public class XPathTests
{
    private const string Xml = """
        <?xml version="1.0"?>
        <!DOCTYPE r [<!ENTITY e "b"><!ATTLIST i k ID #IMPLIED>]>
        <r xmlns="urn:d" xmlns:p="urn:p" p:a="1"><i k="x">a&e;<![CDATA[c]]><!--n-->d</i><p:i xmlns="" xml:lang="en"> 2 </p:i></r>
        """;

    private readonly DomDocument _document = DomDocument.Parse(Xml, new DomOptions { ValidateOnParse = false });

    public XPathTests() => _document.SelectionLanguage = SelectionLanguage.XPath;

    [Theory]
    [InlineData("count(/node())", 1.0)]
    [InlineData("count(/*/@*)", 1.0)]
    [InlineData("count(//text())", 3.0)]
    [InlineData("string(//text())", "abc")]
    [InlineData("string(//comment()/preceding-sibling::node())", "abc")]
    [InlineData("string(/)", "abcd 2 ")]
    [InlineData("name(id('x')/following::*)", "p:i")]
    [InlineData("count(/*/namespace::*)", 3.0)]
    [InlineData("count(/*/*[2]/namespace::*)", 2.0)]
    [InlineData("boolean(//*[lang('en')])", true)]
    public void The_navigator_shows_the_XPath_data_model(string expression, object expected) =>
        Assert.Equal(expected, _document.CreateNavigator().Evaluate(expression));

    [Fact]
    public void Names_match_by_namespace()
    {
        Assert.Empty(_document.SelectNodes("r"));
        Assert.Throws<XPathException>(() => _document.SelectNodes("//d:i"));

        _document.SelectionNamespaces = "xmlns:d='urn:d'";
        Assert.Same(_document.DocumentElement.FirstChild, Assert.Single(_document.SelectNodes("//d:i")));
    }

    [Fact]
    public void Results_are_the_documents_own_nodes()
    {
        DomElement last = (DomElement)_document.DocumentElement.LastChild;

        Assert.Same(_document.SelectSingleNode("/*/*[2]/text()"), last.FirstChild);
        Assert.Same(last.GetAttributeNode("xml:lang"), _document.SelectSingleNode("//@xml:lang"));
        Assert.Same(last, last.GetAttributeNode("xml:lang").SelectSingleNode(".."));
        Assert.Same(_document.DocumentElement.GetAttributeNode("xmlns:p"), last.SelectSingleNode("namespace::p"));
    }

    [Fact]
    public void A_tree_built_in_code_has_its_namespaces()
    {
        var document = new DomDocument();
        document.AppendChild(document.CreateElementNS("urn:p", "p:r"))
            .AppendChild(document.CreateElementNS("urn:d", "i")).Text = "t";

        Assert.Equal(
            "urn:p urn:d t",
            document.CreateNavigator().Evaluate("concat(*/*/namespace::p, ' ', */*/namespace::*[name() = ''], ' ', .)"));
    }

    [Theory]
    [InlineData("a[")]
    [InlineData("count(*)")]
    [InlineData("*[end()]")]
    [InlineData("$v")]
    public void A_bad_expression_is_an_XPathException(string expression) =>
        Assert.Throws<XPathException>(() => _document.SelectNodes(expression));

    [Fact]
    public void Depth_and_length_do_not_overflow_a_small_stack()
    {
        DomDocument deep = SmallStack.DeepDocument();
        deep.SelectionLanguage = SelectionLanguage.XPath;

        Assert.Equal(SmallStack.Depth, SmallStack.Run(() => deep.SelectNodes("//a")).Count);
        Assert.Single(SmallStack.Run(() => deep.SelectNodes("a[. = 'x']" + SmallStack.Repeat("|a", 900))));
        Assert.All(
            [40, 150],
            depth => Assert.Single(
                SmallStack.Run(() => deep.SelectNodes(SmallStack.Repeat("a[", depth) + "a" + SmallStack.Repeat("]", depth)))));
        Assert.Throws<XPathException>(() => SmallStack.Run(() => deep.SelectNodes(SmallStack.Repeat("(", 100_000))));
    }
}
