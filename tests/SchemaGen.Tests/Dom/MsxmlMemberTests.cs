using SchemaGen.Dom;

namespace SchemaGen.Tests.Dom;

public class MsxmlMemberTests
{
    private const string DataTypes = "xmlns:dt=\"urn:schemas-microsoft-com:datatypes\"";

    private static readonly DateTimeOffset s_zonedDate = new(2001, 2, 3, 0, 0, 0, TimeSpan.FromHours(1));

    public static TheoryData<string, object, string, object> TypedValues => new()
    {
        { "int", 42L, "42", 42 },
        { "int", "7", "7", 7 },
        { "boolean", true, "1", true },
        { "r8", 1.5m, "1.5", 1.5 },
        { "char", 65, "A", 'A' },
        { "date", new DateTime(2001, 2, 3, 4, 5, 6), "2001-02-03", new DateOnly(2001, 2, 3) },
        { "date.tz", s_zonedDate, "2001-02-03+01:00", s_zonedDate },
        { "time", new TimeSpan(4, 5, 6), "04:05:06", new TimeOnly(4, 5, 6) },
        { "bin.hex", new byte[] { 0xAB, 1 }, "ab01", new byte[] { 0xAB, 1 } },
        { "bin.base64", new byte[] { 1, 2, 3 }, "AQID", new byte[] { 1, 2, 3 } },
        { "bin.base64", "AQID", "AQID", new byte[] { 1, 2, 3 } },
    };

    [Theory]
    [InlineData("1", "element")]
    [InlineData("Attribute", "attribute")]
    [InlineData("text", "text")]
    [InlineData("CDATASECTION", "cdatasection")]
    [InlineData("5", "entityreference")]
    [InlineData("processinginstruction", "processinginstruction")]
    [InlineData("8", "comment")]
    [InlineData("11", "documentfragment")]
    public void CreateNode_takes_a_number_or_a_name(string type, string expected) =>
        Assert.Equal(expected, new DomDocument().CreateNode(type, "n", "").NodeTypeString);

    [Theory]
    [InlineData("document", "n", "", DomErrorCode.NotSupported)]
    [InlineData("6", "n", "", DomErrorCode.NotSupported)]
    [InlineData("tag", "n", "", DomErrorCode.NotSupported)]
    [InlineData("element", "", "", DomErrorCode.InvalidCharacter)]
    [InlineData("entityreference", "n", "urn:x", DomErrorCode.Namespace)]
    public void CreateNode_refuses(string type, string name, string uri, DomErrorCode code) =>
        AssertRefused(code, () => new DomDocument().CreateNode(type, name, uri));

    [Fact]
    public void A_created_namespace_is_declared_on_output_only()
    {
        var document = new DomDocument();
        DomNode root = document.AppendChild(document.CreateNode(DomNodeType.Element, "p:a", "urn:p"));
        root.AppendChild(document.CreateElement("q:b"));

        Assert.Equal((0, "a", ""), (root.Attributes.Length, root.BaseName, root.FirstChild.NamespaceUri));
        Assert.Equal("<p:a xmlns:p=\"urn:p\"><q:b/></p:a>", root.Xml);
        Assert.Equal(["urn:p"], document.Namespaces);
    }

    [Fact]
    public void Setting_text_detaches_the_children_and_keeps_markup_literal()
    {
        DomElement root = DomDocument.Parse("<a><b>old</b></a>").DocumentElement;
        DomNode old = root.FirstChild;

        root.Text = "<i>\r\n&";

        Assert.Equal(("<i>\n&", "<a>&lt;i&gt;\r\n&amp;</a>"), (root.FirstChild.NodeValue, root.Xml));
        Assert.Equal((null, "old"), (old.ParentNode, old.Text));
    }

    [Theory]
    [MemberData(nameof(TypedValues))]
    public void A_typed_value_is_coerced_and_survives_a_reload(string type, object value, string text, object readBack)
    {
        DomDocument document = DomDocument.Parse("<a/>");

        document.DocumentElement.DataType = type;
        document.DocumentElement.NodeTypedValue = value;

        Assert.Equal($"<a {DataTypes} dt:dt=\"{type}\">{text}</a>", document.DocumentElement.Xml);
        Assert.Equal(readBack, DomDocument.Parse(document.Xml).DocumentElement.NodeTypedValue);
    }

    [Fact]
    public void A_datatype_reuses_the_declaration_and_can_be_changed_or_removed()
    {
        DomNode b = DomDocument.Parse($"<a {DataTypes}><b>12</b></a>").DocumentElement.FirstChild;

        b.DataType = "I4";
        b.DataType = "ui1";
        Assert.Equal(((byte)12, 1), (b.NodeTypedValue, b.Attributes.Length));
        AssertRefused(DomErrorCode.TypeMismatch, () => b.NodeTypedValue = 256);
        AssertRefused(DomErrorCode.TypeMismatch, () => b.DataType = "date");
        AssertRefused(DomErrorCode.NotSupported, () => b.DataType = "integer");
        AssertRefused(DomErrorCode.NotSupported, () => b.OwnerDocument.CreateComment("").DataType = "int");
        b.DataType = null;
        b.NodeTypedValue = 1.25;
        Assert.Equal(("<b>1.25</b>", null), (b.Xml, b.DataType));
    }

    [Fact]
    public void Validation_checks_text_against_dt_dt()
    {
        var document = new DomDocument();

        Assert.False(document.LoadXml($"<a {DataTypes}>\n<n dt:dt='int'>many</n></a>"));
        Assert.Equal(("XDR0407", 2), (document.ParseError.Id, document.ParseError.Line));
    }

    [Fact]
    public void Qualified_items_go_by_local_name_and_a_miss_is_null()
    {
        DomNamedNodeMap map = DomDocument.Parse("<a xmlns:p='urn:p' p:x='1' x='2'/>").DocumentElement.Attributes;

        Assert.Equal(("1", "2"), (map.GetQualifiedItem("x", "urn:p").Text, map.GetQualifiedItem("x", null).Text));
        Assert.Null(map.GetQualifiedItem("p:x", "urn:p") ?? map.RemoveQualifiedItem("y", "") ?? map.RemoveNamedItem("y"));
        Assert.Equal("p:x", map.RemoveQualifiedItem("x", "urn:p").NodeName);
        Assert.Equal(["xmlns:p", "x", null],
            new[] { map.NextNode()?.NodeName, map.NextNode()?.NodeName, map.NextNode()?.NodeName });
        map.Reset();
        Assert.Same(map[0], map.NextNode());
    }

    [Fact]
    public void Removing_while_enumerating_skips_nothing()
    {
        DomElement root = DomDocument.Parse("<a x='1' y='2' z='3'><b/><b/><b/></a>").DocumentElement;

        foreach (DomNode attribute in root.Attributes)
            root.RemoveAttribute(attribute.NodeName);
        foreach (DomNode b in root.GetElementsByTagName("b"))
            root.RemoveChild(b);

        Assert.Equal("<a></a>", root.Xml);
    }

    [Fact]
    public void The_empty_tag_name_matches_every_node()
    {
        DomDocument document = DomDocument.Parse("<?xml version='1.0'?><a><b/></a>");
        DomNodeList all = document.GetElementsByTagName("");

        Assert.Equal(3, all.Length);
        all[2].Text = "t";
        Assert.Equal(["xml", "a", "b", "#text"], all.Select(node => node.NodeName));
    }

    [Fact]
    public void The_declaration_s_attributes_can_be_edited()
    {
        DomDocument document = DomDocument.Parse("<?xml version='1.0' standalone='yes'?><a>é</a>");
        DomAttr encoding = document.CreateAttribute("encoding");
        encoding.Value = "ISO-8859-1";
        using var saved = new MemoryStream();

        document.FirstChild.Attributes.SetNamedItem(encoding);
        document.FirstChild.Attributes.GetNamedItem("standalone").Text = "no";
        document.Save(saved);

        Assert.Equal("version=\"1.0\" standalone=\"no\" encoding=\"ISO-8859-1\"", document.FirstChild.Text);
        Assert.Equal("<?xml version=\"1.0\" encoding=\"ISO-8859-1\" standalone=\"no\"?><a>é</a>",
            System.Text.Encoding.Latin1.GetString(saved.ToArray()));
    }

    [Theory]
    [InlineData("colour='red'", 0xC00CE56C)]
    [InlineData("", 0xC00CE507)]
    [InlineData("version=1.0", 0xC00CE502)]
    [InlineData("version='1.0", 0xC00CE506)]
    public void A_malformed_declaration_has_MSXML_s_number(string data, uint number) =>
        Assert.Equal(number,
            unchecked((uint)Assert.Throws<DomException>(() =>
                new DomDocument().CreateProcessingInstruction("xml", data)).HResult));

    [Fact]
    public void A_node_moves_between_documents_with_its_entities_expanded_and_its_ids()
    {
        DomDocument from = DomDocument.Parse(
            "<!DOCTYPE a [<!ENTITY e 'x<i/>'><!ENTITY t 'y'><!ATTLIST b id ID #IMPLIED>]><a><b id='k' t='&t;'>&e;</b></a>");
        DomDocument to = DomDocument.Parse("<!DOCTYPE c [<!ATTLIST b id ID #IMPLIED kind CDATA 'new'>]><c/>");
        DomElement b = from.NodeFromId("k");
        Assert.Null(to.NodeFromId("k"));

        to.DocumentElement.AppendChild(b);

        Assert.Equal((null, b, to), (from.NodeFromId("k"), to.NodeFromId("k"), b.OwnerDocument));
        Assert.Equal(("<b id=\"k\" t=\"y\">x<i/></b>", "new"), (b.Xml, b.GetAttribute("kind")));
    }

    [Fact]
    public void Edits_that_MSXML_refuses_change_nothing()
    {
        const string Source = "<?xml version=\"1.0\"?>\n<!DOCTYPE a>\n<a xmlns:p=\"urn:p\"/>\n";
        DomDocument document = DomDocument.Parse(Source);

        AssertRefused(DomErrorCode.NoDataAllowed, () => document.DocumentElement.NodeValue = "x");
        AssertRefused(DomErrorCode.NotSupported, () => document.RemoveChild(document.Doctype));
        AssertRefused(DomErrorCode.HierarchyRequest, () => document.AppendChild(document.CreateElement("b")));
        AssertRefused(DomErrorCode.HierarchyRequest, () => document.AppendChild(document.FirstChild));
        AssertRefused(DomErrorCode.HierarchyRequest, () =>
            document.InsertBefore(document.CreateComment(""), document.FirstChild));
        AssertRefused(DomErrorCode.HierarchyRequest, () => document.InsertBefore(document.DocumentElement, document.Doctype));
        AssertRefused(DomErrorCode.NoModificationAllowed, () => document.DocumentElement.SetAttribute("xmlns:p", "urn:q"));
        AssertRefused(DomErrorCode.Namespace, () => document.CreateElementNS("urn:p", "p:b").SetAttribute("xmlns:p", "urn:q"));
        Assert.Equal(Source, document.Xml);
    }

    [Fact]
    public void A_replacement_takes_the_old_child_s_indentation()
    {
        DomDocument document = DomDocument.Parse("<a>\n\t<b/>\n\t<c/>\n</a>");

        document.DocumentElement.ReplaceChild(document.CreateElement("n"), document.DocumentElement.FirstChild);

        Assert.Equal("<a>\n\t<n/>\n\t<c/>\n</a>", document.DocumentElement.Xml);
    }

    [Fact]
    public void A_cloned_document_keeps_settings_layout_and_ids_and_shares_no_node()
    {
        const string Source =
            "<?xml version='1.0'?>\r\n<!DOCTYPE a [<!ATTLIST b id ID #IMPLIED>]>\r\n<a>\r\n  <b id = 'k'>&#65;</b>\r\n</a>\r\n";
        DomDocument document = DomDocument.Parse(Source, new() { ValidateOnParse = false });
        var clone = (DomDocument)document.CloneNode(deep: true);
        using var saved = new StringWriter();

        document.NodeFromId("k").SetAttribute("id", "changed");
        clone.Save(saved);

        Assert.Equal((Source, false, clone), (saved.ToString(), clone.ValidateOnParse, clone.NodeFromId("k").OwnerDocument));
    }

    [Fact]
    public void Saving_to_a_document_copies_under_its_settings()
    {
        var copy = new DomDocument { PreserveWhiteSpace = true };

        DomDocument.Parse("<a> <b/></a>").Save(copy);

        Assert.Equal(2, copy.DocumentElement.ChildNodes.Length);
        Assert.Throws<InvalidDocumentException>(
            () => DomDocument.Parse("<a><b/></a>").Save(new DomDocument(new() { MaxElementDepth = 1 })));
    }

    private static void AssertRefused(DomErrorCode code, Action edit) =>
        Assert.Equal(code, Assert.Throws<DomException>(edit).Code);
}
