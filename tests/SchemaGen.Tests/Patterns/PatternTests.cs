using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Tests.Patterns;

public class PatternTests
{
    private const string Depot = """
        <?xml version="1.0" standalone="yes"?>
        <!DOCTYPE depot [<!ATTLIST crate key ID #IMPLIED><!ENTITY spare "<item>spare</item>">]>
        <depot xmlns:p="urn:parts" xmlns:dt="urn:schemas-microsoft-com:datatypes">
          <crate key="a" next="c b c"><item>3</item><item>25</item><p:bolt p:size=" 8 ">M8</p:bolt></crate>
          <crate key="b"><item>30.4</item><crate key="c"><item>Nail</item></crate><item>x</item></crate>
          <note>one<![CDATA[two]]><!--three--><?four five?></note>
          <typed><n dt:dt="int">9</n><n dt:dt="int">10</n><d dt:dt="date">2001-02-03</d></typed>
          <not><and>word</and></not>
          <箱>和</箱>
        </depot>
        """;

    private readonly DomDocument _depot = DomDocument.Parse(Depot, new DomOptions { ValidateOnParse = false });

    [Theory]
    [InlineData("crate/item[0]", "3 30.4")]
    [InlineData("(crate/item)[0]", "3")]
    [InlineData("(crate/item)[end()]", "x")]
    [InlineData("crate/item[end()]", "25 x")]
    [InlineData(".//item[0]", "3 30.4 Nail")]
    [InlineData("crate/item[. != '3'][0]", "25 30.4")]
    [InlineData("crate/item[0][. != '3']", "30.4")]
    [InlineData("crate/item[index() = '1']", "25 x")]
    [InlineData("crate/item[99999999999]", "")]
    [InlineData("crate[0]/@*[1]", "c b c")]
    [InlineData("crate[item[1]!index() = 0]/@key", "a b")]
    [InlineData("crate[item!index() = 1]/@key", "a b")]
    [InlineData("crate/item[.!end()]", "25 x")]
    public void Positions_count_from_zero_within_each_parent(string pattern, string expected) =>
        Assert.Equal(expected, Texts(pattern));

    [Theory]
    [InlineData("//item[. > 20]", "25 30.4")]
    [InlineData("//item[. > '20']", "3 25 30.4 Nail x")]
    [InlineData("//item[. > 30]", "")]
    [InlineData("//item[. > 30.0]", "30.4")]
    [InlineData("//item[. != 3]", "25 30.4")]
    [InlineData("//item[.$gt$-1]", "3 25 30.4")]
    [InlineData("//item[. $ieq$ \"nAIL\"]", "Nail")]
    [InlineData("//crate[$all$ item > 2]/@key", "a")]
    [InlineData("//crate[$any$ item > 2]/@key", "a b")]
    [InlineData("//crate[$all$ missing = 1]/@key", "a b c")]
    [InlineData("//crate[($any$ p:bolt | crate)]/@key", "a b")]
    [InlineData("//crate[@key = /depot/crate/@key]/@key", "a")]
    [InlineData("//crate[@key != missing]", "")]
    [InlineData("//*[@p:size = '8']", "M8")]
    [InlineData("typed/n[. < '10']", "9")]
    [InlineData("typed/n[.!text() < '10']", "")]
    [InlineData("typed/n[value() = '09']", "9")]
    [InlineData("typed/d[. > date('January 5, 2001')]", "2001-02-03")]
    [InlineData("//item[number(.) = number('25.0')]", "25")]
    public void The_right_operand_chooses_how_to_compare(string pattern, string expected) =>
        Assert.Equal(expected, Texts(pattern));

    [Theory]
    [InlineData("//crate[not crate and not p:bolt]/@key", "c")]
    [InlineData("//crate[not(crate or p:bolt)]/@key", "c")]
    [InlineData("//crate[crate or p:bolt and missing]/@key", "b")]
    [InlineData("//crate[item$and$$not$@next]/@key", "b c")]
    [InlineData("not/and", "word")]
    [InlineData("*[and and not not]", "word")]
    [InlineData("箱", "和")]
    public void Operator_words_are_names_where_no_operator_can_stand(string pattern, string expected) =>
        Assert.Equal(expected, Texts(pattern));

    [Theory]
    [InlineData("note/text()", "one two")]
    [InlineData("note/textnode()", "one")]
    [InlineData("note/cdata()", "two")]
    [InlineData("note/pi('four') | note/comment()", "three five")]
    [InlineData("/pi('xml')/@*", "1.0 yes")]
    [InlineData("箱 | //@standalone/../@version", "1.0 和")]
    [InlineData("crate/*[nodeName() = 'p:bolt']", "M8")]
    [InlineData("crate[*!nodeName() = 'crate']/@key", "b")]
    [InlineData("/node()[nodeType() = 10]/../depot/箱", "和")]
    [InlineData("@xmlns:*[0]", "urn:parts")]
    [InlineData("//p:*/@p:*", "8")]
    [InlineData("//item[. = 'Nail']/ancestor(crate)/@key", "c")]
    [InlineData("//item[. = 'Nail']/ancestor(depot/crate)/@key", "b")]
    [InlineData("//crate[@key = context()/crate[1]/@key]/item", "30.4 x")]
    [InlineData("context(0)/箱 | context(1) | context(-2)", "和")]
    [InlineData("crate/(p:bolt | item)", "3 25 M8 30.4 x")]
    [InlineData("//@key/..[item = 'Nail']/@key", "c")]
    public void Methods_and_groups_select_nodes(string pattern, string expected) => Assert.Equal(expected, Texts(pattern));

    [Theory]
    [InlineData("id('c a missing')/@key", "c a")]
    [InlineData("id(crate/@next)/@key", "c b")]
    [InlineData("crate[0]/id(@next)[1]/item", "30.4 x")]
    [InlineData("(id('c') | id('a'))/@key", "a c")]
    public void Id_keeps_the_order_of_its_tokens(string pattern, string expected) => Assert.Equal(expected, Texts(pattern));

    [Fact]
    public void An_entity_reference_stands_for_its_content()
    {
        var document = DomDocument.Parse(
            "<!DOCTYPE r [<!ENTITY none ''><!ENTITY two '<i>2</i>&none;'>]><r><i>1</i>&none;&two;<i>3</i></r>",
            new DomOptions { ValidateOnParse = false });

        Assert.Equal(["1", "2", "3"], document.SelectNodes("r/i").Select(node => node.Text));
        Assert.Equal(["1", "2", "3"], document.SelectNodes("//i").Select(node => node.Text));
        Assert.Equal("r", document.SelectSingleNode("r/i[1]/..").NodeName);
    }

    [Fact]
    public void A_bound_prefix_matches_by_namespace()
    {
        Assert.Empty(_depot.SelectNodes("//q:bolt"));
        _depot.SelectionNamespaces = " xmlns:q='urn:parts'\n xmlns:p=\"urn:other\" ";

        Assert.Equal("8", Texts("//q:*/@q:size"));
        Assert.Empty(_depot.SelectNodes("//p:bolt"));
    }

    [Fact]
    public void A_cloned_document_keeps_the_selection_language()
    {
        _depot.SelectionLanguage = SelectionLanguage.XPath;

        Assert.Equal("3", _depot.CloneNode(true).SelectSingleNode("//item[1]").Text);
    }

    [Fact]
    public void The_root_of_a_detached_tree_is_its_top()
    {
        DomNode crate = _depot.SelectSingleNode("//crate").CloneNode(true);

        Assert.Equal(["3", "25"], crate.FirstChild.SelectNodes("//item").Select(node => node.Text));
    }

    [Fact]
    public void A_selection_is_a_snapshot()
    {
        DomNodeList items = _depot.SelectNodes("//item");
        foreach (DomNode item in items)
            item.ParentNode.RemoveChild(item);

        Assert.Equal(5, items.Count);
        Assert.Null(_depot.SelectSingleNode("//item"));
    }

    [Fact]
    public void Properties_go_by_their_MSXML_names()
    {
        Assert.Equal("XSLPattern", _depot.GetProperty("SelectionLanguage"));
        _depot.SetProperty("SelectionLanguage", "XPath");
        Assert.Equal("3 30.4", Texts("crate/item[1]"));
        _depot.SetProperty("SelectionLanguage", "XSLPattern");
        Assert.Equal("25 x", Texts("crate/item[1]"));

        _depot.SetProperty("MaxElementDepth", "1");
        _depot.SetProperty("ProhibitDTD", true);
        Assert.Equal((1, true), (_depot.GetProperty("MaxElementDepth"), _depot.GetProperty("ProhibitDTD")));
        Assert.Equal(
            [true, false, false],
            new[] { "<a/>", "<a><b/></a>", "<!DOCTYPE a [<!ELEMENT a EMPTY>]><a/>" }.Select(_depot.LoadXml));

        Assert.Throws<ArgumentException>(() => _depot.SetProperty("MaxElementDepth", "deep"));
        Assert.Throws<ArgumentException>(() => _depot.SetProperty("SelectionLanguage", "xpath"));
        Assert.Throws<ArgumentException>(() => _depot.GetProperty("selectionLanguage"));
        Assert.Throws<ArgumentException>(() => _depot.SetProperty("SelectionNamespaces", "p='urn:parts'"));
    }

    [Theory]
    [InlineData("", 1, "the pattern ends")]
    [InlineData("a[b", 4, "Expected ']'")]
    [InlineData("a/", 3, "Expected a name")]
    [InlineData("a[@b = 'c]", 8, "no closing quote")]
    [InlineData("a['b' = c]", 3, "on the right")]
    [InlineData("a[-1]", 3, "[end()]")]
    [InlineData("a[1.5]", 3, "whole number")]
    [InlineData("a[0 $to$ 3]", 5, "$to$ is not an operator")]
    [InlineData("a | b!nodeName()", 5, "nodes are needed")]
    [InlineData("a!b", 3, "a method")]
    [InlineData("a[position() = 1]", 3, "SelectionLanguage")]
    [InlineData("child::a", 6, "SelectionLanguage")]
    [InlineData("a[b + 1 = 2]", 5, "no arithmetic")]
    public void A_bad_pattern_says_where_it_is_wrong(string pattern, int position, string words)
    {
        var error = Assert.Throws<PatternException>(() => _depot.SelectNodes(pattern));

        Assert.Equal(position, error.Position);
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void The_cache_stays_within_its_bound()
    {
        var cache = new QueryCache<string>();
        string[] queries = [.. Enumerable.Range(0, 5_000).Select(i => cache.Add($"a[{i}]", SelectionNamespaces.None, $"a[{i}]"))];

        Assert.InRange(queries.Count(query => cache.Find(query, SelectionNamespaces.None) == query), 1, 1024);
        Assert.Null(cache.Find(queries[^1], SelectionNamespaces.Parse("xmlns:p='urn:p'")));
    }

    private string Texts(string pattern) =>
        string.Join(' ', _depot.DocumentElement.SelectNodes(pattern).Select(node => node.Text));
}
