using SchemaGen.Dom;

namespace SchemaGen.Tests.Dtds;

public class DtdTests
{
    private const string Doctype = """
        <!DOCTYPE box [<!ELEMENT box (lid, key*)><!ELEMENT lid EMPTY><!ELEMENT key (#PCDATA)><!ATTLIST lid hinge CDATA #FIXED "brass" side (l | r) "l"><!ATTLIST key id ID #REQUIRED fits IDREFS #IMPLIED>]>

        """;

    [Theory]
    [InlineData("<box><lid/><pin/></box>", 0xC00CE00D, 13)]
    [InlineData("<box><lid/><key id='a' fits='a b'/></box>", 0xC00CE00E, 24)]
    [InlineData("<box/>", 0xC00CE011, 2)]
    [InlineData("<lid/>", 0xC00CE013, 2)]
    [InlineData("<box><lid/><lid/></box>", 0xC00CE014, 13)]
    [InlineData("<box><lid size='1'/></box>", 0xC00CE015, 11)]
    [InlineData("<box><lid hinge='tin'/></box>", 0xC00CE016, 11)]
    [InlineData("<box><lid side='up'/></box>", 0xC00CE017, 11)]
    [InlineData("<box><lid/>loose</box>", 0xC00CE018, 12)]
    [InlineData("<box><lid/><key/></box>", 0xC00CE020, 13)]
    public void One_mistake_gives_one_error_with_MSXML_s_number(string body, uint code, int column)
    {
        ParseError error = Assert.Single(Assert.Throws<InvalidDocumentException>(() => DomDocument.Parse(Doctype + body)).Errors);

        Assert.Equal((code, 2, column, body), (unchecked((uint)error.ErrorCode), error.Line, error.LinePos, error.SrcText));
    }

    [Theory]
    [InlineData("<!ELEMENT a (b, c | d)>", 19, "Expected ',' or ')'")]
    [InlineData("<!ATTLIST a b STRING #IMPLIED>", 15, "but found 'STRING'")]
    [InlineData("<!ENTITY e \"50% off\">", 15, "parameter entity")]
    [InlineData("<!ENTITY e 'open>", 12, "ends inside an entity's value")]
    [InlineData("<!element a ANY>", 1, "Expected <!ELEMENT")]
    public void A_malformed_declaration_is_refused_where_it_goes_wrong(string declaration, int column, string reason)
    {
        ParseError error = Assert.Throws<InvalidDocumentException>(() => DomDocument.Parse($"<!DOCTYPE a [\n{declaration}]><a/>")).Errors[0];

        Assert.Equal((2, column), (error.Line, error.LinePos));
        Assert.Contains(reason, error.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Validate_judges_the_edited_tree_and_ids_follow_it()
    {
        DomDocument document = DomDocument.Parse(Doctype + "<box><lid side='r'/><key id='a' fits='a\n\ta'/></box>");
        DomElement key = document.NodeFromId("a"), lid = (DomElement)key.PreviousSibling;

        key.GetAttributeNode("id").FirstChild.NodeValue = "b";
        lid.RemoveAttribute("side");

        Assert.Equal((null, key), (document.NodeFromId("a"), document.NodeFromId("b")));
        Assert.Equal(("l", false, "<lid/>"), (lid.GetAttribute("side"), lid.GetAttributeNode("side").Specified, lid.Xml));
        Assert.Equal(unchecked((int)0xC00CE00E), document.Validate().ErrorCode);
        key.RemoveAttribute("fits");
        Assert.Empty(document.ValidateAll());
    }

    [Fact]
    public void A_doctype_that_declares_no_element_is_no_grammar_in_the_MSXML_dialect()
    {
        const string Xml = "<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>";

        Assert.Equal("x", DomDocument.Parse(Xml).Text);
        Assert.Throws<InvalidDocumentException>(() => DomDocument.Parse(Xml, new() { Dialect = DomDialect.W3C }));
    }

    [Fact]
    public void Definitions_lead_from_reference_to_entity_to_notation()
    {
        DomDocument document = DomDocument.Parse("<!DOCTYPE a [<!NOTATION png SYSTEM 'view'><!ENTITY map PUBLIC 'p' 'map.png' NDATA png><!ENTITY e '&#34;<p:b/>'>]><a xmlns:p='urn:p'>&e;</a>");
        DomNode map = document.Doctype.Entities[0], entity = document.DocumentElement.FirstChild.Definition;

        Assert.Equal(("<!ENTITY e \"&#34;<p:b/>\">", "p:b", null), (entity.Xml, entity.LastChild.NodeName, entity.Definition));
        Assert.Equal("<!NOTATION png SYSTEM \"view\">", map.Definition.Xml);
        Assert.Equal(["PUBLIC=\"p\"", "SYSTEM=\"map.png\"", "NDATA=\"png\""], map.Attributes.Select(attribute => attribute.Xml));
    }

    [Theory]
    [InlineData("<a>&e9;</a>")]
    [InlineData("<a b='&e9;'/>")]
    public void An_entity_bomb_is_refused_before_it_is_built(string body) => AssertLimit($"<!DOCTYPE a [{Bomb("lol")}]>{body}", "MaxEntityCharacters", 1);

    [Fact]
    public void A_bomb_of_empty_entities_is_refused() => AssertLimit($"<!DOCTYPE a [{Bomb("")}]><a>&e9;</a>", "MaxEntityCharacters", 1);

    [Fact]
    public void A_bomb_of_parameter_entities_is_refused() =>
        AssertLimit($"<!DOCTYPE a [{Bomb("<!--x-->").Replace("ENTITY", "ENTITY %").Replace("&", "&#37;")}%e9;]><a/>", "MaxEntityCharacters", 100);

    [Fact]
    public void One_large_entity_used_many_times_is_refused() =>
        AssertLimit($"<!DOCTYPE a [<!ENTITY e '{new string('x', 10_000)}'>]><a>{string.Concat(Enumerable.Repeat("&e;", 100_000))}</a>", "MaxEntityCharacters", 20);

    [Fact]
    public void Thousands_of_defaults_on_thousands_of_elements_are_refused() => AssertLimit(
        $"<!DOCTYPE a [<!ATTLIST b{string.Concat(Enumerable.Range(0, 2000).Select(i => $" a{i} CDATA ''"))}>]><a>{string.Concat(Enumerable.Repeat("<b/>", 100_000))}</a>", "MaxEntityCharacters", 30);

    [Fact]
    public void Deeply_nested_groups_are_refused() => AssertLimit($"<!DOCTYPE a [<!ELEMENT a {new string('(', 100_000)}b{new string(')', 100_000)}>]><a/>", "128 deep", 5);

    [Fact]
    public void A_long_chain_of_entities_is_refused() =>
        AssertLimit($"<!DOCTYPE a [{string.Concat(Enumerable.Range(0, 10_000).Select(i => $"<!ENTITY e{i} '&e{i + 1};'>"))}]><a>&e0;</a>", "64 deep", 20);

    [Fact]
    public void An_unused_bomb_loads_and_its_entity_node_is_empty()
    {
        DomNamedNodeMap entities = DomDocument.Parse($"<!DOCTYPE a [{Bomb("lol")}]><a/>").Doctype.Entities;

        Assert.Equal((30, ""), (entities[1].Text.Length, entities[9].Text));
    }

    [Fact]
    public void A_content_model_whose_automaton_would_explode_still_validates()
    {
        string doctype = $"<!DOCTYPE r [<!ELEMENT r ((a | b)*, a{string.Concat(Enumerable.Repeat(", (a | b)", 40))})><!ELEMENT a EMPTY><!ELEMENT b EMPTY>]>";
        var random = new Random(1);
        string noise = string.Concat(Enumerable.Range(0, 2000).Select(_ => random.Next(2) == 0 ? "<a/>" : "<b/>")), tail = noise[..160];

        Assert.True(new DomDocument().LoadXml($"{doctype}<r>{noise}<a/>{tail}</r>"));
        Assert.False(new DomDocument().LoadXml($"{doctype}<r>{noise}<b/>{tail}</r>"));
    }

    private static string Bomb(string seed) =>
        $"<!ENTITY e0 '{seed}'>" + string.Concat(Enumerable.Range(1, 9).Select(i => $"<!ENTITY e{i} '{string.Concat(Enumerable.Repeat($"&e{i - 1};", 10))}'>"));

    private static void AssertLimit(string xml, string named, int mostMegabytes)
    {
        var document = new DomDocument(new() { MaxEntityCharacters = 1_000_000 });
        long before = GC.GetAllocatedBytesForCurrentThread();

        Assert.False(document.LoadXml(xml));

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, mostMegabytes << 20);
        Assert.Equal("XDR0006", document.ParseError.Id);
        Assert.Contains(named, document.ParseError.Reason, StringComparison.Ordinal);
    }
}
