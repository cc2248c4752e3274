using SchemaGen.Dom;

namespace SchemaGen.Tests.Dtds;

public class DtdTests
{
    private const string Doctype = "<!DOCTYPE box [<!ELEMENT box (lid, key*)><!ELEMENT lid EMPTY><!ELEMENT key (#PCDATA)>"
        + "<!ATTLIST lid hinge CDATA #FIXED 'brass' side (l | r) 'l'><!ATTLIST key id ID #REQUIRED fits IDREFS #IMPLIED>]>\n";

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
        ParseError error = Assert.Throws<InvalidDocumentException>(
            () => DomDocument.Parse($"<!DOCTYPE a [\n{declaration}]><a/>")).Errors[0];

        Assert.Equal((2, column), (error.Line, error.LinePos));
        Assert.Contains(reason, error.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Validate_judges_the_edited_tree_and_ids_follow_it()
    {
        DomDocument document = DomDocument.Parse(Doctype + "<box><lid side='r'/><key id='a' fits='a\n\ta'/></box>");
        DomElement key = document.NodeFromId("a");
        DomElement lid = (DomElement)key.PreviousSibling;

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
        DomDocument document = DomDocument.Parse(
            "<!DOCTYPE a [<!NOTATION png SYSTEM 'view'><!ENTITY map PUBLIC 'p' 'map.png' NDATA png><!ENTITY e '&#34;<p:b/>'>]><a "
                + "xmlns:p='urn:p'>&e;</a>");
        DomNode map = document.Doctype.Entities[0];
        DomNode entity = document.DocumentElement.FirstChild.Definition;

        Assert.Equal(("<!ENTITY e \"&#34;<p:b/>\">", "p:b", null), (entity.Xml, entity.LastChild.NodeName, entity.Definition));
        Assert.Equal("<!NOTATION png SYSTEM \"view\">", map.Definition.Xml);
        Assert.Equal(["PUBLIC=\"p\"", "SYSTEM=\"map.png\"", "NDATA=\"png\""], map.Attributes.Select(attribute => attribute.Xml));
    }
}
