using System.Runtime.CompilerServices;
using CsCheck;
using Lending;
using static SchemaGen.Typed.Tests.Fixtures;

namespace SchemaGen.Typed.Tests;

public class StreamTests
{
    [Fact]
    public async Task Each_element_comes_whole_and_detached()
    {
        List<Book> books = [.. Book.Stream(Catalogue.AsStream())];

        Assert.Equal([("Salt & Stone", "p2 p1"), ("Tides", "p1")], books.Select(book => (book.Title, book.ByIds)));
        Assert.All(books, book => Assert.Null(book.Node.ParentNode));
        Assert.Equal(["p1", "p2"], await Person.StreamAsync(Catalogue.AsStream()).Select(person => person.Id).ToListAsync());
    }

    [Fact]
    public void A_reference_out_of_a_streamed_element_says_why_it_cannot_be_followed() => Assert.Contains(
        "as a streamed one does",
        Assert.Throws<InvalidDocumentException>(() => Book.Stream(Catalogue.AsStream()).First().LentTo).Message);

    [Fact]
    public void Nested_elements_come_in_document_order() =>
        Assert.Equal(
            [1, 2, 3],
            Models.Tree.Stream("<tree><d>1</d><tree><d>2</d></tree><tree><d>3</d></tree></tree>".AsStream())
                .Select(tree => tree.D.Value));

    [Theory]
    [InlineData("shelf=\".5\"", "shelf=\"6\"", 1, "XDR0407")]
    [InlineData("<person id=\"p2\" />", "", 2, "XDR0409")]
    [InlineData("lentTo='p1'", "lentTo='b2'", 2, "XDR0410")]
    [InlineData("</library>", "", 2, "XDR0001")]
    public void An_error_ends_the_stream_where_it_becomes_known(string before, string after, int yielded, string id)
    {
        int count = 0;

        var error = Assert.Throws<InvalidDocumentException>(() =>
            Book.Stream(Catalogue.Replace(before, after).AsStream()).Any(_ => ++count < 0));

        Assert.Equal((yielded, id), (count, error.Errors[0].Id));
    }

    [Fact]
    public void A_stream_reports_each_bad_reference_where_a_load_first_does()
    {
        Gen<string> id = Gen.Frequency((12, Gen.OneOfConst("p0", "p1", "p2")), (1, Gen.OneOfConst("b0", "b1", "nobody")));
        Gen.Select(id.Array[1, 3], Gen.OneOfConst("p0", "b0", "b1")).Array[2, 4].Check(books =>
        {
            string text = $"""
                <library>
                  <books>{string.Concat(books.Select((book, i) => $"<book id='b{i}' see='{book.Item2}' by='{string.Join("  ", book.Item1)}'><title/></book>"))}</books>
                  <people><person id='p0'/><person id='p1'/><person id='p2'/></people>
                </library>
                """;

            Assert.Equal(
                ErrorsOf(() => Library.Parse(text)).DistinctBy(error => error.Reason),
                ErrorsOf(() => Book.Stream(text.AsStream()).ToList()));
        });

        static IEnumerable<(int Line, int Column, string Reason)> ErrorsOf(Func<object> read) =>
            (((InvalidDocumentException)Record.Exception(read))?.Errors ?? [])
                .Select(error => (error.Line, error.LinePos, error.Reason));
    }

    [Fact]
    public void A_long_recordset_streams_and_keeps_no_row()
    {
        const int Rows = 50_000;
        string head = File.ReadAllText(SchemaPath("stock.xml")).Split("<rs:data>")[0];
        string text = $"{head}<rs:data>{string.Concat(Enumerable.Range(0, Rows).Select(i => $"<z:row Bin='{i}' c1='0.5'/>"))}</rs:data></xml>";
        List<WeakReference> seen = [];
        decimal total = 0;

        foreach (Stock.Row row in Stock.Row.Stream(text.AsStream()))
        {
            total += row.UnitPrice.Value;
            if (row.Bin % 1000 == 0)
                seen.Add(new(row.Node));
            if (row.Bin == Rows - 1)
            {
                // A debug build's own temporaries hold the last one.
                GC.Collect();
                Assert.Equal(0, seen.SkipLast(1).Count(earlier => earlier.IsAlive));
            }
        }

        Assert.Equal(Rows * 0.5m, total);
    }

    [Fact]
    public async Task Cancelling_stops_the_stream()
    {
        using var cancellation = new CancellationTokenSource();
        await using var people = Person.StreamAsync(Catalogue.AsStream(), cancellation.Token).GetAsyncEnumerator();
        Assert.True(await people.MoveNextAsync());

        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () => await people.MoveNextAsync());
    }

    [Fact]
    public void The_stream_keeps_no_element_that_it_has_handed_over()
    {
        using var people = Person.Stream($"<people>{string.Concat(Enumerable.Range(0, 5000).Select(i => $"<person id='p{i}'/>"))}</people>".AsStream()).GetEnumerator();
        WeakReference first = Next(people);
        for (int i = 0; i < 100; i++)
            people.MoveNext();

        GC.Collect();

        Assert.False(first.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Next(IEnumerator<Person> people) =>
        new(people.MoveNext() ? people.Current.Node : throw new InvalidOperationException());
}
