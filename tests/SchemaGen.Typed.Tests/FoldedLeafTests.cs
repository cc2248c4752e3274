using CsCheck;
using Lending;
using Models;

namespace SchemaGen.Typed.Tests;

/// <summary>A typed load makes no node for a plain leaf until one is asked for. The bare DOM makes them all at once.</summary>
public class FoldedLeafTests
{
    private static readonly string[] s_patterns =
    [
        ".//l1", "l0", "*/l2[1]", ".//n[l1]", ".//*[l0 > 1]/l1", ".//@k", ".//*[@k or l2]", ".//*[not(l0)]", ".//(l2 | l0)",
        ".//l1/..", "*[$all$ l0 = 0]", ".//l0[end()]", ".//p:*", "*/text()", ".//l2/text()", "*[2]/l0", ".//*[. = 1]",
        "*//l1", ".//*[.//l1]", ".//*[text()]", "n/l1 | l1",
    ];

    [Fact]
    public void The_tree_behaves_as_the_bare_DOM_does() => CompareWithBareDom(Act);

    [Fact]
    public void Queries_and_edits_of_what_they_find_give_what_the_bare_DOM_gives() => CompareWithBareDom(QueryAndEdit);

    [Fact]
    public void An_element_among_folded_leaves_knows_its_siblings()
    {
        Assert.Equal("pages", Inner().PreviousSibling.NodeName);
        Assert.Equal("tag", Inner().NextSibling.NodeName);

        static DomElement Inner() => Book.Parse(Nested(0)).FindById<Book>("i0").Node;
    }

    [Fact]
    public void Readers_that_race_get_the_same_nodes()
    {
        string text = $"<library><books>{string.Concat(Enumerable.Range(0, 3000).Select(Nested))}</books><people/></library>";
        for (int round = 0; round < 5; round++)
        {
            DomDocument document = Library.Parse(text).Node.OwnerDocument;
            var seen = new List<DomNode>[8];
            using var start = new Barrier(seen.Length);
            Thread[] readers = [.. seen.Select((_, reader) => new Thread(() =>
            {
                start.SignalAndWait();
                seen[reader] = [.. Enumerable.Range(0, 3000).Select(i => document.NodeFromId($"i{i}")).SelectMany(inner =>
                    reader % 2 == 0
                        ? new[] { inner.PreviousSibling, inner.NextSibling }
                        : [inner.ParentNode.FirstChild.NextSibling, inner.ParentNode.LastChild])];
            }))];

            Array.ForEach(readers, reader => reader.Start());
            Array.ForEach(readers, reader => reader.Join());

            Assert.DoesNotContain(null, seen[0]);
            Assert.All(seen, nodes => Assert.Equal(seen[0], nodes));
        }
    }

    [Fact]
    public void Queries_that_race_with_unfolding_get_the_same_nodes()
    {
        string text = LeafyDocuments.Records(3000);
        for (int round = 0; round < 5; round++)
        {
            DomDocument document = Library.Parse(text).Node.OwnerDocument;
            string[] patterns = ["//pages", "//book/*[1]", "//pages", "//book/pages"];
            var seen = new DomNode[patterns.Length][];

            Parallel.For(0, patterns.Length, reader => seen[reader] = [.. document.SelectNodes(patterns[reader])]);

            Assert.Equal(3000, seen[0].Length);
            Assert.All(seen, nodes => Assert.True(nodes.SequenceEqual(seen[0], ReferenceEqualityComparer.Instance)));
        }
    }

    [Theory]
    [InlineData("//pages")]
    [InlineData("//book[pages > 5]/pages")]
    [InlineData("//*[@see]")]
    [InlineData("//book/pages | //book/@id")]
    public void A_query_and_an_edit_make_nodes_only_for_the_leaves_that_they_touch(string pattern)
    {
        var library = Library.Parse(LeafyDocuments.Records(2000));
        Assert.NotEmpty(library.Node.SelectNodes(pattern));
        Assert.Equal(2000, library.Node.GetElementsByTagName("pages").Length);
        Assert.StartsWith("T00", library.Node.Text, StringComparison.Ordinal);
        foreach (Book book in library.Books)
            book.Pages = 7;

        LeafyDocuments.AssertUnbuilt(library, books: 2000, leavesEach: 3);
    }

    [Fact]
    public void Reading_validating_and_saving_make_no_nodes()
    {
        IEnumerable<string> records = Enumerable.Range(0, 2000)
            .Select(i => $"<book id='b{i}' see='b0'><title>T{i}</title><pages>{i}</pages><sequel>b1</sequel></book>");
        string text = $"<library><books>{string.Concat(records)}</books><people/></library>";
        var library = Library.Parse(text);
        Assert.Equal(1999, library.Books.Max(book => book.Pages ?? 0));
        Assert.Equal(2000, library.Books[0].ReferencedBy<Book>().Count);
        Assert.Empty(library.Validate());
        Assert.Equal(text, library.Saved());

        LeafyDocuments.AssertUnbuilt(library, books: 2000, leavesEach: 2);
    }

    [Fact]
    public void A_folded_leaf_is_reported_at_its_own_position()
    {
        const string Text = "<book id='b'>\n <title>T</title>\n <pages>many</pages>\n <tag>t</tag>\n</book>";
        ParseError atLoad = Assert.Throws<InvalidDocumentException>(() => Book.Parse(Text)).Errors.Single();

        ParseError later = Book.Parse(Text, new() { ValidateOnParse = false }).Validate().Single();

        Assert.Equal((3, 9, atLoad.Reason), (later.Line, later.LinePos, later.Reason));
    }

    private static void CompareWithBareDom(Func<DomDocument, Random, string> act) => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            string text = LeafyDocuments.Mixed(random);
            var wide = Wide.Parse(text);
            DomDocument folded = wide.Node.OwnerDocument;
            DomDocument bare = DomDocument.Parse(text);

            Assert.Equal(text, wide.Saved());
            Assert.Empty(wide.Validate());
            for (int step = 0; step < 6; step++)
            {
                int choices = random.Next();
                Assert.Equal(act(bare, new(choices)), act(folded, new(choices)));
                Assert.Equal(bare.Xml, folded.Xml);
            }

            Assert.Equal(bare.SelectNodes("//*").Select(Describe), folded.SelectNodes("//*").Select(Describe));
        },
        cases: 1000);

    private static string Nested(int i) =>
        $"<book id='r{i}'><title>T</title><pages>1</pages><book id='i{i}'><title>U</title></book><tag>t</tag></book>";

    // Goes down by a random path, which leaves the rest folded, and does one thing there.
    private static string Act(DomDocument document, Random random)
    {
        DomNode top = document.DocumentElement.FirstChild;
        DomNode node = top;
        while (random.Next(4) > 0 && node.ChildNodes.ElementAtOrDefault(random.Next(4)) is DomElement child)
            node = child;

        return random.Next(8) switch
        {
            0 => node.Text,
            1 => node.CloneNode(true).Xml,
            2 => new DomDocument().ImportNode(node, true).Xml,
            3 when node != top => node.ParentNode.RemoveChild(node).Xml,
            4 when node != top => new DomDocument().AdoptNode(node).Xml,
            5 => Describe(node.InsertBefore(document.CreateElement("new"), node.LastChild)),
            6 => node.Text = "set",
            _ => $"{((DomElement)node).GetElementsByTagName("l1").Length}",
        };
    }

    // Asks for no sibling, which would unfold what the next step is to find folded.
    private static string QueryAndEdit(DomDocument document, Random random)
    {
        DomNode top = document.DocumentElement.FirstChild;
        DomNode[] found = [.. top.SelectNodes(s_patterns[random.Next(s_patterns.Length)])];
        string description = string.Join(", ", found.Select(node => $"{node.NodeName} {node.Line}:{node.Column} {node.Text}"));
        if (found.Length == 0 || found[random.Next(found.Length)] is not DomElement element || element == top)
            return description;

        switch (random.Next(5))
        {
            case 0:
                element.Text = "2";
                break;
            case 1:
                element.SetAttribute("k", "new");
                break;
            case 2:
                element.AppendChild(document.CreateNode(DomNodeType.Element, "l0", "urn:x"));
                break;
            case 3:
                element.ParentNode.RemoveChild(element);
                break;
        }

        return description;
    }

    private static string Describe(DomNode node) =>
        $"{node.NodeName} {node.Line}:{node.Column} in {node.ParentNode.NodeName} "
            + $"between {node.PreviousSibling?.NodeName} and {node.NextSibling?.NodeName}";
}
