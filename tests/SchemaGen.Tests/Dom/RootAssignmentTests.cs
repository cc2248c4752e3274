using SchemaGen.Dom;
using SchemaGen.Tests.Xsl;

namespace SchemaGen.Tests.Dom;

public class RootAssignmentTests
{
    [Fact]
    public void A_first_root_goes_last()
    {
        var document = new DomDocument();
        document.AppendChild(document.CreateComment("note"));

        document.DocumentElement = document.CreateElement("farm");

        Assert.Equal(["#comment", "farm"], document.ChildNodes.Select(node => node.NodeName));
    }

    [Theory]
    [InlineData(DomDialect.Msxml)]
    [InlineData(DomDialect.W3C)]
    public void A_new_root_takes_the_place_of_the_old_one(DomDialect dialect)
    {
        DomDocument document = DomDocument.Parse("<!--a-->\n\n<farm><pen/></farm>\n<!--z-->\n", new() { Dialect = dialect });
        DomElement old = document.DocumentElement;

        document.DocumentElement = (DomElement)old.FirstChild;

        using var saved = new StringWriter();
        document.Save(saved);
        Assert.Equal("<!--a-->\n\n<pen/>\n<!--z-->\n", saved.ToString());
        Assert.Null(old.ParentNode);
    }

    [Fact]
    public void Assigning_the_root_itself_changes_nothing()
    {
        DomDocument document = DomDocument.Parse("<farm/><!--z-->");
        DomElement root = document.DocumentElement;

        document.DocumentElement = root;

        Assert.Same(root, document.FirstChild);
    }

    [Fact]
    public void An_element_moves_from_another_document()
    {
        DomDocument source = DomDocument.Parse("<pen/>");
        DomDocument document = DomDocument.Parse("<farm/>");

        document.DocumentElement = source.DocumentElement;

        Assert.Equal("<pen/>", document.DocumentElement.Xml);
        Assert.Null(source.DocumentElement);
    }

    [Fact]
    public void A_refused_root_leaves_the_old_one()
    {
        DomDocument document = DomDocument.Parse("<farm/>", new() { Dialect = DomDialect.W3C });
        DomElement foreign = DomDocument.Parse("<pen/>").DocumentElement;

        Assert.Throws<ArgumentNullException>(() => document.DocumentElement = null);
        Assert.Equal(DomErrorCode.WrongDocument, Assert.Throws<DomException>(() => document.DocumentElement = foreign).Code);
        Assert.Equal("farm", document.DocumentElement.TagName);
    }

    [Fact]
    public void A_script_can_assign_the_root() =>
        Assert.Equal("pen", Sheets.Run(
            "<xsl:eval>var d = ownerDocument.cloneNode(true); d.documentElement = d.createElement('pen'); d.firstChild.nodeName"
                + "</xsl:eval>"));
}
