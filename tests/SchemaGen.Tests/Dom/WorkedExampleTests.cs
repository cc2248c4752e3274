using SchemaGen.Dom;

namespace SchemaGen.Tests.Dom;

/// <summary>The programs that MSXML's manuals and articles teach with, on data of our own.</summary>
public sealed class WorkedExampleTests : IDisposable
{
    private const string FareSchema = """
        <Schema xmlns="urn:schemas-microsoft-com:xml-data" xmlns:dt="urn:schemas-microsoft-com:datatypes"
                xmlns:ext-dt="urn:ferry:types">
          <ElementType name="pier"/>
          <ElementType name="fare" dt:type="float" ext-dt:type="currency">
            <description>At most three decimals.</description>
          </ElementType>
          <ElementType name="knots" dt:type="float"/>
          <AttributeType name="deck" default="lower"/>
          <AttributeType name="code" dt:type="id"/>
          <ElementType name="crossing" content="eltOnly" model="closed">
            <element type="pier"/><element type="fare"/><element type="knots"/>
            <attribute type="deck"/><attribute type="code"/>
          </ElementType>
        </Schema>
        """;

    private const string Fleet = """
        <?xml version="1.0"?>
        <!-- Winter fleet -->
        <fleet>
          <boat flag="NO" berth="4"><name>Tern <nick>the Quick</nick></name><built>1988</built></boat>
          <boat flag="SE" berth="9"><name>Auk</name><built>2004</built></boat>
        </fleet>
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_first_entity_of_a_doctype_gives_its_name_and_text()
    {
        _folder.Write("crew.dtd", "<!ELEMENT crew (#PCDATA)><!ENTITY later 'declared outside'>");
        var document = new DomDocument();
        Assert.True(document.Load(_folder.Write("crew.xml", """
            <!DOCTYPE crew SYSTEM "crew.dtd" [<!ENTITY bosun "deck foreman"><!ENTITY ab "able seaman">]><crew>&ab;</crew>
            """)));

        DomNode entity = document.Doctype.Entities[0];

        Assert.Equal("bosun: deck foreman", $"{entity.NodeName}: {entity.Text}");
        Assert.Equal(["bosun", "ab", "later"], document.Doctype.Entities.Select(node => node.NodeName));
        Assert.Null(entity.ParentNode);
        Assert.Equal(
            DomErrorCode.NoModificationAllowed, Assert.Throws<DomException>(() => entity.FirstChild.NodeValue = "x").Code);
    }

    [Fact]
    public void An_element_s_attributes_enumerate_in_order_and_are_nobody_s_children()
    {
        DomNamedNodeMap attributes = DomDocument.Parse(Fleet).DocumentElement.FirstChild.Attributes;

        Assert.Equal(
            ["flag NO", "berth 4"], attributes.Cast<DomAttr>().Select(attribute => $"{attribute.Name} {attribute.Value}"));
        Assert.All(attributes,
            attribute => Assert.Null(attribute.ParentNode ?? attribute.NextSibling ?? attribute.PreviousSibling));
    }

    [Fact]
    public void An_attribute_s_children_are_its_text_and_entity_references()
    {
        DomAttr port = DomDocument.Parse(
            "<!DOCTYPE a [<!ENTITY n 'North'>]><a port='Cape &n; &amp; co'/>").DocumentElement.GetAttributeNode("port");

        Assert.Equal(["text:Cape ", "entityreference:North", "text: & co"],
            port.ChildNodes.Select(child => $"{child.NodeTypeString}:{child.TextContent}"));
        Assert.Equal("Cape North & co", port.Value);
    }

    [Fact]
    public void Walking_definitions_finds_the_annotated_values()
    {
        DomElement crossing = OpenCrossing("12.3456").DocumentElement;

        string[] annotated =
        [
            .. from child in crossing.ChildNodes
               from annotation in child.Definition.Attributes
               where annotation.NamespaceUri == "urn:ferry:types"
               select $"{child.Text} is {annotation.NodeValue}",
        ];

        Assert.Equal(["12.3456 is currency"], annotated);
        Assert.Equal(12.3456, crossing.ChildNodes[1].NodeTypedValue);
        Assert.Equal("At most three decimals.", crossing.ChildNodes[1].Definition.Text);
    }

    [Fact]
    public void A_registered_check_fails_with_a_position_among_the_other_errors()
    {
        static string Check(string value) => value.Split('.')[^1].Length > 3 ? "a fare has three decimals at most." : null;
        var options = new DomOptions { Checks = { new("urn:ferry:types", "type", "currency", Check) } };

        InvalidDocumentException e = Assert.Throws<InvalidDocumentException>(() => OpenCrossing("12.3456", "fast", options));

        Assert.Equal([("XDR0413", 3, 11), ("XDR0407", 4, 12)], e.Errors.Select(error => (error.Id, error.Line, error.LinePos)));
        Assert.NotNull(OpenCrossing("12.345", "9", options));
    }

    [Fact]
    public void The_schema_behind_a_definition_is_read_only_until_it_is_copied()
    {
        DomDocument schema = OpenCrossing("1").DocumentElement.Definition.OwnerDocument;
        DomDocument loaded = new();
        DomDocument appended = new();
        Action[] edits =
        [
            () => schema.DocumentElement.SetAttribute("name", "x"), () => schema.DocumentElement.FirstChild.Text = "x", () =>
                schema.LoadXml("<a/>"),
            () => schema.RemoveChild(schema.DocumentElement), () => loaded.AdoptNode(schema.DocumentElement), () =>
                schema.Schemas = new(),
        ];

        Assert.All(edits, edit => Assert.Equal(DomErrorCode.NoModificationAllowed, Assert.Throws<DomException>(edit).Code));
        Assert.True(loaded.Load(schema));
        appended.AppendChild(schema.DocumentElement);
        foreach (DomDocument copy in new[] { loaded, appended })
        {
            Assert.Equal(schema.DocumentElement.Xml, copy.DocumentElement.Xml, ignoreLineEndingDifferences: true);
            copy.DocumentElement.SetAttribute("name", "mine");
        }

        Assert.False(schema.DocumentElement.HasAttribute("name"));
    }

    [Fact]
    public void Definitions_are_the_schema_s_own_elements()
    {
        DomElement crossing = OpenCrossing("1").DocumentElement;

        Assert.Equal(("ElementType", "crossing"),
            (crossing.Definition.NodeName, ((DomElement)crossing.Definition).GetAttribute("name")));
        Assert.Equal("""<element xmlns="urn:schemas-microsoft-com:xml-data" type="fare"/>""",
            crossing.Definition.ChildNodes[1].Xml);
        Assert.Equal("AttributeType", crossing.GetAttributeNode("code").Definition.NodeName);
    }

    [Fact]
    public void Without_validation_a_schema_still_gives_defaults_types_and_ids()
    {
        DomDocument document = OpenCrossing("2.5", "fast", new() { ValidateOnParse = false });

        Assert.Equal(("lower", 2.5),
            (document.NodeFromId("c1").GetAttribute("deck"), document.DocumentElement.ChildNodes[1].NodeTypedValue));
        Assert.Equal("XDR0407", document.Validate().Id);
    }

    [Fact]
    public void Without_externals_no_schema_is_read() =>
        Assert.Null(OpenCrossing("free", "fast", new() { ResolveExternals = false }).DocumentElement.Definition);

    [Theory]
    [InlineData("x-schema:absent.xml")]
    [InlineData("x-schema:#inline")]
    public void The_cache_wins_over_the_schema_that_a_document_names(string uri)
    {
        var cache = new SchemaCache { { uri, DomDocument.Parse(FareSchema) } };
        string xml = $"<r>{Schemas.Of("<ElementType name='fare'/>", "name='inline'")}<fare xmlns='{uri}'>4.5</fare></r>";

        Assert.Equal(4.5, DomDocument.Parse(xml, new() { Schemas = cache }).DocumentElement.LastChild.NodeTypedValue);
    }

    [Fact]
    public void Lists_index_count_and_keep_a_cursor()
    {
        DomDocument document = DomDocument.Parse(Fleet);
        DomNodeList boats = document.DocumentElement.ChildNodes;

        Assert.Equal(["xml", "#comment", "fleet"], document.ChildNodes.Select(node => node.NodeName));
        Assert.Equal(["1988", "2004"], Enumerable.Range(0, boats.Length).Select(i => boats.Item(i).ChildNodes[1].Text));
        Assert.Equal([boats[0], boats[1], null], new[] { boats.NextNode(), boats.NextNode(), boats.NextNode() });
        boats.Reset();
        Assert.Same(boats[0], boats.NextNode());
        Assert.Equal((2, 8, 1),
            (document.GetElementsByTagName("boat").Length, document.GetElementsByTagName("*").Length,
                ((DomElement)boats[1]).GetElementsByTagName("name").Length));
    }

    [Fact]
    public void Text_takes_in_descendants_and_the_first_child_does_not()
    {
        DomNode name = DomDocument.Parse(Fleet).GetElementsByTagName("name")[0];
        var own = (DomText)name.FirstChild;

        Assert.Equal(("Tern the Quick", null), (name.Text, name.NodeValue));
        Assert.Equal(("Tern ", 5, "rn "), (own.NodeValue, own.Length, own.SubstringData(2, 3)));
    }

    [Fact]
    public void An_xsd_in_the_cache_validates_the_next_load()
    {
        var document = new DomDocument { Schemas = new() };
        document.Schemas.Add("urn:tide", _folder.Write("tide schema.xsd", """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:tide">
              <element name="height" type="decimal"/>
            </schema>
            """));

        Assert.True(document.Load(_folder.Write("good.xml", "<height xmlns='urn:tide'>1.5</height>")));
        Assert.Equal(0, document.ParseError.ErrorCode);
        Assert.False(document.Load(_folder.Write("bad.xml", "\n<height xmlns='urn:tide'>high</height>")));
        Assert.Equal(("XDR0416", 2, "<height xmlns='urn:tide'>high</height>"),
            (document.ParseError.Id, document.ParseError.Line, document.ParseError.SrcText));
    }

    private DomDocument OpenCrossing(string fare, string knots = "9", DomOptions options = null)
    {
        _folder.Write("fares.xml", FareSchema);
        return DomDocument.Open(_folder.Write("crossing.xml", $"""
            <f:crossing code="c1" xmlns:f="x-schema:fares.xml">
              <f:pier>East</f:pier>
              <f:fare>{fare}</f:fare>
              <f:knots>{knots}</f:knots>
            </f:crossing>
            """), options);
    }
}
