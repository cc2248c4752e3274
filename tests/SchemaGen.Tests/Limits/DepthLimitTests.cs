using SchemaGen.Dom;
using static SchemaGen.Tests.Patterns.SmallStack;

namespace SchemaGen.Tests.Limits;

public class DepthLimitTests
{
    private const int Limit = 5000;

    private const string Xsd = """
        <schema xmlns="http://www.w3.org/2001/XMLSchema">
          <element name="a">
            <complexType mixed="true"><sequence><any minOccurs="0"/></sequence></complexType>
          </element>
        </schema>
        """;

    [Theory]
    [InlineData(Limit + 1)]
    [InlineData(1_000_000)]
    public void Deeper_nesting_is_refused(int depth) =>
        Budget.AssertRefused(Nested(depth), "5000 deep (DomOptions.MaxElementDepth)", megabytes: 4);

    [Fact]
    public void With_the_limit_raised_a_million_levels_load_and_save()
    {
        string xml = Nested(1_000_000);

        Budget.Run(megabytes: 400, () =>
        {
            DomDocument document = DomDocument.Parse(xml, new() { MaxElementDepth = 1_000_000 });

            Assert.Equal(("x", xml), (document.Text, Saved(document)));
        });
    }

    [Theory]
    [InlineData("none")]
    [InlineData("DTD")]
    [InlineData("XDR")]
    [InlineData("XSD")]
    public void At_the_limit_load_text_clone_validate_and_save_work(string grammar) => Budget.Run(megabytes: 48, () =>
    {
        string xml = (grammar == "DTD" ? "<!DOCTYPE a [<!ELEMENT a (#PCDATA | a)*>]>" : "") + Nested(Limit);
        var options = new DomOptions { Schemas = [] };
        if (grammar is "XDR" or "XSD")
            options.Schemas.Add("", DomDocument.Parse(grammar == "XSD" ? Xsd : Schemas.Of("<ElementType name='a'/>")));

        var clone = (DomDocument)DomDocument.Parse(xml, options).CloneNode(deep: true);

        Assert.Equal(("x", xml, Nested(Limit)), (clone.Text, Saved(clone), clone.DocumentElement.Xml));
        Assert.Equal(grammar == "none" ? "XDR0414" : "", clone.Validate().Id);
    });

    [Theory]
    [InlineData(SelectionLanguage.XslPattern)]
    [InlineData(SelectionLanguage.XPath)]
    public void At_the_limit_queries_work(SelectionLanguage language) => Budget.Run(megabytes: 16, () =>
    {
        DomDocument document = DomDocument.Parse(Nested(Limit));
        document.SelectionLanguage = language;

        Assert.Equal((Limit, "<a>x</a>"), (document.SelectNodes("//a").Length, document.SelectSingleNode("//a[not(a)]").Xml));
    });

    [Theory]
    [InlineData("xmlns:xsl='http://www.w3.org/TR/WD-xsl'", "<xsl:template match='/'><xsl:apply-templates/></xsl:template>")]
    [InlineData("xmlns:xsl='http://www.w3.org/1999/XSL/Transform' version='1.0'", "<xsl:output method='text'/>")]
    public void At_the_limit_transforms_work(string attributes, string start) => Budget.Run(megabytes: 32, () =>
    {
        const string Template = "<xsl:template match='a'>.<xsl:apply-templates select='a'/></xsl:template>";
        DomDocument stylesheet = DomDocument.Parse($"<xsl:stylesheet {attributes}>{start}{Template}</xsl:stylesheet>");

        Assert.Equal(new string('.', Limit), DomDocument.Parse(Nested(Limit)).TransformNode(stylesheet).Trim());
    });

    [Fact]
    public void At_the_limit_edits_and_comparisons_work() => Budget.Run(megabytes: 16, () =>
    {
        DomDocument document = DomDocument.Parse(Nested(Limit));
        DomDocument other = new();
        DomNode deepest = document.GetElementsByTagName("a")[Limit - 1];

        deepest.AppendChild(document.CreateTextNode("y"));
        document.Normalize();
        other.AppendChild(other.ImportNode(document.DocumentElement, deep: true));

        Assert.Equal(("xy", "xy"), (deepest.FirstChild.NodeValue, other.DocumentElement.TextContent));
        Assert.True(other.DocumentElement.IsEqualNode(document.DocumentElement));
        Assert.Equal(DomDocumentPosition.Contains | DomDocumentPosition.Preceding, deepest.CompareDocumentPosition(document));
        Assert.Null(deepest.LookupNamespaceUri("p") ?? deepest.LookupPrefix("urn:p") ?? deepest.BaseUri);
        other.AdoptNode(document.DocumentElement);
        Assert.Same(other, deepest.OwnerDocument);
    });

    private static string Nested(int depth) => Repeat("<a>", depth) + "x" + Repeat("</a>", depth);

    private static string Saved(DomDocument document)
    {
        using var text = new StringWriter();
        document.Save(text);
        return text.ToString();
    }
}
