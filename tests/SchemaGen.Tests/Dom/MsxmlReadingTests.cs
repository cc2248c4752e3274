using SchemaGen.Dom;

namespace SchemaGen.Tests.Dom;

/// <summary>What MSXML's <c>text</c>, <c>xml</c>, <c>load</c> and <c>parseError</c> give.</summary>
public class MsxmlReadingTests
{
    [Theory]
    [InlineData("  a  b  ", "a  b")]
    [InlineData("<i>a</i>\n<j/>\n<i>b</i>", "a b")]
    [InlineData("<i>a</i><i>b</i>", "ab")]
    [InlineData("<i> a </i> b ", "a  b")]
    [InlineData("a <?go?><!--no--> b", "a  b")]
    [InlineData("<![CDATA[]]> a <![CDATA[]]>", " a")]
    [InlineData(" <![CDATA[ a ]]> ", " a ")]
    [InlineData("<i xml:space='preserve'> <j/> a </i>", "  a ")]
    public void Text_is_trimmed_at_its_ends_and_a_dropped_blank_is_one_space(string content, string text) =>
        Assert.Equal(text, DomDocument.Parse($"<r>{content}</r>").DocumentElement.Text);

    [Theory]
    [InlineData(false, 2, " a  b ")]
    [InlineData(true, 5, "a  b")]
    public void Switching_PreserveWhiteSpace_changes_the_text_but_no_node(bool atLoad, int children, string text)
    {
        DomDocument document = DomDocument.Parse("<r>\n<i> a </i>\n\n<i>b </i>\n</r>", new() { PreserveWhiteSpace = atLoad });

        document.PreserveWhiteSpace = !atLoad;

        Assert.Equal((children, text), (document.DocumentElement.ChildNodes.Length, document.DocumentElement.Text));
    }

    [Theory]
    [InlineData(DomDialect.Msxml, 2, 1, "1\t2", null, "")]
    [InlineData(DomDialect.W3C, 1, 2, "1 2", "", null)]
    public void The_dialects_differ(
        DomDialect dialect, int top, int children, string value, string absentValue, string absentName)
    {
        DomDocument document = DomDocument.Parse("<?xml version='1.0'?><a k='1\t2'> <b/></a>", new() { Dialect = dialect });
        DomElement root = document.DocumentElement;

        Assert.Equal((top, children, value), (document.ChildNodes.Length, root.ChildNodes.Length, root.GetAttribute("k")));
        Assert.Equal((absentValue, absentName, absentName), (root.GetAttribute("none"), root.Prefix, root.NamespaceUri));
    }

    [Theory]
    [InlineData("<a k='\"&#39;>'>&#65;'></a >", "<a k=\"&quot;'&gt;\">A'&gt;</a>\r\n")]
    [InlineData("<?xml version='1.0' encoding='windows-1252'?><a />", "<?xml version=\"1.0\"?>\r\n<a/>\r\n")]
    [InlineData("<?xml version='1.0' encoding='UTF-16'?><a></a>", "<?xml version=\"1.0\" encoding=\"UTF-16\"?>\r\n<a></a>\r\n")]
    [InlineData("<a>\n   <b/>\n</a>", "<a>\n   <b/>\n</a>\n")]
    [InlineData("<!DOCTYPE a [<!ENTITY e 'x'>]><a k='&e;'/>", "<!DOCTYPE a [<!ENTITY e 'x'>]>\r\n<a k=\"&e;\"/>\r\n")]
    public void Xml_is_regular_but_keeps_the_source_s_indentation_and_line_end(string source, string xml) =>
        Assert.Equal(xml, DomDocument.Parse(source).Xml);

    [Fact]
    public void An_element_written_alone_declares_its_namespaces()
    {
        DomDocument document = DomDocument.Parse("<a xmlns='urn:a' xmlns:p='urn:p'><b p:k='1'><c/></b></a>");
        DomNode b = document.DocumentElement.FirstChild;

        b.AppendChild(document.CreateElement("plain"));

        Assert.Equal("<b xmlns=\"urn:a\" xmlns:p=\"urn:p\" p:k=\"1\"><c/><plain xmlns=\"\"/></b>", b.Xml);
        Assert.Equal(
            [("xmlns", "", ""), ("xmlns", "p", "")],
            document.DocumentElement.Attributes.Select(node => (node.Prefix, node.BaseName, node.NamespaceUri)));
    }

    [Fact]
    public void Nodes_know_where_they_were_read()
    {
        DomElement root = DomDocument.Parse("<a\n  k='1'>text<!--c-->\n<b/></a>").DocumentElement;
        DomNode[] nodes = [root, root.Attributes[0], .. root.ChildNodes, root.OwnerDocument.CreateElement("new")];

        Assert.Equal([(1, 2), (2, 3), (2, 9), (2, 13), (3, 2), (0, 0)], nodes.Select(node => (node.Line, node.Column)));
    }

    [Theory]
    [InlineData("<a>&nbsp;</a>", 0xC00CE002, 4)]
    [InlineData("<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a>", 0xC00CE003, 36)]
    [InlineData("<a:b:c/>", 0xC00CE00C, 2)]
    [InlineData("<p:a/>", 0xC00CE01D, 2)]
    [InlineData("<a k/>", 0xC00CE501, 5)]
    [InlineData("<a k=1/>", 0xC00CE502, 6)]
    [InlineData("<!-- -- --><a/>", 0xC00CE503, 6)]
    [InlineData("<1/>", 0xC00CE504, 2)]
    [InlineData("<a$/>", 0xC00CE505, 3)]
    [InlineData("<a k='<'/>", 0xC00CE506, 7)]
    [InlineData("<a>\u0001</a>", 0xC00CE508, 4)]
    [InlineData("<a k='1'j='2'/>", 0xC00CE509, 9)]
    [InlineData("<a/ >", 0xC00CE50A, 4)]
    [InlineData("<a>R&D</a>", 0xC00CE50D, 5)]
    [InlineData("<a>&#0;</a>", 0xC00CE51F, 4)]
    [InlineData("<a/></a>", 0xC00CE552, 7)]
    [InlineData("<a>", 0xC00CE553, 4)]
    [InlineData("<a k='1' k='2'/>", 0xC00CE554, 10)]
    [InlineData("<a/><b/>", 0xC00CE555, 6)]
    [InlineData("text<a/>", 0xC00CE556, 1)]
    [InlineData(" <?xml version='1.0'?><a/>", 0xC00CE557, 2)]
    [InlineData("", 0xC00CE558, 1)]
    [InlineData("<a k='1", 0xC00CE559, 1)]
    [InlineData("<a>]]></a>", 0xC00CE55C, 4)]
    [InlineData("<a xmlns:xml='urn:x'/>", 0xC00CE568, 4)]
    [InlineData("<a></b>", 0xC00CE56D, 6)]
    [InlineData("<?xml version='2.0'?><a/>", 0xC00CE57F, 16)]
    [InlineData("<!DOCTYPE a><!DOCTYPE a><a/>", 0xC00CE581, 13)]
    public void A_parse_error_has_MSXML_s_number_and_its_place(string xml, uint code, int column)
    {
        var document = new DomDocument();

        Assert.False(document.LoadXml(xml));

        ParseError error = document.ParseError;
        Assert.Equal((code, 1, column, xml), (unchecked((uint)error.ErrorCode), error.Line, error.LinePos, error.SrcText));
    }

    [Fact]
    public void A_failed_load_empties_the_document_and_leaves_held_nodes_readable()
    {
        using var folder = new TempFolder();
        DomDocument document = DomDocument.Parse("<a>kept</a>");
        DomElement held = document.DocumentElement;

        Assert.False(document.Load(folder.PathOf("absent.xml")));

        Assert.Equal(("XDR0007", unchecked((int)0xC00CE223)), (document.ParseError.Id, document.Validate().ErrorCode));
        Assert.Equal(("kept", null, document), (held.Text, held.ParentNode, held.OwnerDocument));
    }

    [Theory]
    [InlineData("<v dt:dt='String'> a </v>", "string", " a ")]
    [InlineData("<dt:int> 5 </dt:int>", "int", 5)]
    [InlineData("<v dt:dt='i8'>-5</v>", "i8", -5L)]
    [InlineData("<v dt:dt='int'/>", "int", null)]
    [InlineData("<v> a </v>", null, "a")]
    public void A_document_can_type_its_own_elements(string element, string type, object value)
    {
        DomNode node = DomDocument.Parse(
            $"<r xmlns:dt='urn:schemas-microsoft-com:datatypes'>{element}</r>").DocumentElement.FirstChild;

        Assert.Equal((type, value), (node.DataType, node.NodeTypedValue));
    }
}
