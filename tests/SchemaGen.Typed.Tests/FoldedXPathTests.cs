using System.Xml;
using System.Xml.XPath;
using CsCheck;
using Lending;
using Models;

namespace SchemaGen.Typed.Tests;

/// <summary>XPath passes folded leaves without making their nodes, and finds what the framework finds in its own tree.</summary>
public class FoldedXPathTests
{
    private static readonly string[] s_queries =
    [
        "//x:l1", "//x:l1[. > 1]", "//x:n[x:l0]/x:l1", "//x:l2 | //x:l0 | //@k", "//x:l1/following-sibling::*[1]",
        "//x:l2/preceding-sibling::x:l0", "//x:l1/text() | //x:n", "//x:l0/..", "(//x:l0)[last()]", "//*[. = '1']",
        "(//x:l1)[2]/following::x:l2", "(//x:l2)[2]/preceding::x:l0", "//x:l2/ancestor::x:n", "//x:n[contains(., '12')]",
        "//x:l0[/wide]", "//x:n/*[2]", "//x:n//text()[. = 2]/..", "//x:l0[count(namespace::*) = 3]",
    ];

    [Fact]
    public void Queries_find_what_they_find_in_an_XPathDocument() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            string text = Compact(random);
            DomDocument folded = ForXPath(Wide.Parse(text).Node.OwnerDocument);
            XPathNavigator model = Model(text);
            var prefixes = new XmlNamespaceManager(new NameTable());
            prefixes.AddNamespace("x", "urn:x");

            foreach (string query in random.GetItems(s_queries, 3))
            {
                Assert.Equal(
                    model.Select(query, prefixes).Cast<XPathNavigator>().Select(Describe),
                    folded.SelectNodes(query).Select(node => Describe(node.CreateNavigator())));
            }
        },
        cases: 500);

    [Fact]
    public void Cursors_move_and_compare_as_those_of_an_XPathDocument() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            string text = Compact(random);
            XPathNavigator cursor = Wide.Parse(text).Node.OwnerDocument.CreateNavigator();
            XPathNavigator model = Model(text);
            List<(XPathNavigator Cursor, XPathNavigator Model)> earlier = [];

            for (int step = 0; step < 60; step++)
            {
                int move = random.Next(12);
                Assert.Equal(Move(model, move), Move(cursor, move));
                Assert.Equal(Describe(model), Describe(cursor));
                foreach ((XPathNavigator otherCursor, XPathNavigator otherModel) in earlier)
                {
                    Assert.Equal(model.ComparePosition(otherModel), cursor.ComparePosition(otherCursor));
                    Assert.Equal(otherModel.ComparePosition(model), otherCursor.ComparePosition(cursor));
                    Assert.Equal(model.IsSamePosition(otherModel), cursor.IsSamePosition(otherCursor));
                }

                earlier.Add((cursor.Clone(), model.Clone()));
            }
        },
        cases: 300);

    [Fact]
    public void A_cursor_on_a_leaf_sees_later_edits()
    {
        var library = Library.Parse(LeafyDocuments.Records(1));
        XPathNavigator cursor = library.Node.CreateNavigator().SelectSingleNode("//pages");
        Book book = library.Books[0];

        book.Pages = 7;
        book.Node.RemoveChild(book.Node.SelectSingleNode("tag"));

        Assert.Equal("7", cursor.Value);
        Assert.True(cursor.MoveToNext());
        Assert.Equal("b", cursor.Value);
    }

    [Theory]
    [InlineData("//pages")]
    [InlineData("//book[pages > 5]/pages")]
    [InlineData("//pages[. > 5]")]
    [InlineData("//*[@see]")]
    [InlineData("//book/pages | //book/@id")]
    [InlineData("//book[contains(., 'T1')]")]
    public void A_query_makes_nodes_only_for_the_leaves_that_it_finds(string query)
    {
        var library = Library.Parse(LeafyDocuments.Records(2000));
        Assert.NotEmpty(ForXPath(library.Node.OwnerDocument).SelectNodes(query));

        LeafyDocuments.AssertUnbuilt(library, books: 2000, leavesEach: 3);
    }

    // The two trees differ in the white space that they keep beside text.
    private static string Compact(Random random) => LeafyDocuments.Mixed(random).Replace("\n ", "");

    private static XPathNavigator Model(string text) =>
        new XPathDocument(XmlReader.Create(new StringReader(text))).CreateNavigator();

    private static DomDocument ForXPath(DomDocument document)
    {
        document.SetProperty("SelectionLanguage", "XPath");
        document.SetProperty("SelectionNamespaces", "xmlns:x='urn:x'");
        return document;
    }

    private static bool Move(XPathNavigator cursor, int move) => move switch
    {
        < 4 => cursor.MoveToFirstChild(),
        < 7 => cursor.MoveToNext(),
        7 => cursor.MoveToPrevious(),
        8 => cursor.MoveToFirstAttribute(),
        9 => cursor.UnderlyingObject is not null,
        _ => cursor.MoveToParent(),
    };

    private static string Describe(XPathNavigator cursor) => $"{cursor.NodeType} {cursor.Name} {cursor.Value}";
}
