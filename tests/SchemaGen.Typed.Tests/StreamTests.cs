using System.Runtime.CompilerServices;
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
    public void Nested_elements_come_in_document_order() =>
        Assert.Equal([1, 2, 3], Models.Tree.Stream("<tree><d>1</d><tree><d>2</d></tree><tree><d>3</d></tree></tree>".AsStream()).Select(tree => tree.D.Value));

    [Theory]
    [InlineData("shelf=\".5\"", "shelf=\"6\"", 1, "XDR0407")]
    [InlineData("<person id=\"p2\" />", "", 2, "XDR0409")]
    [InlineData("lentTo='p1'", "lentTo='b2'", 2, "XDR0410")]
    [InlineData("</library>", "", 2, "XDR0001")]
    public void An_error_ends_the_stream_where_it_becomes_known(string before, string after, int yielded, string id)
    {
        int count = 0;

        var error = Assert.Throws<InvalidDocumentException>(() => Book.Stream(Catalogue.Replace(before, after).AsStream()).Any(_ => ++count < 0));

        Assert.Equal((yielded, id), (count, error.Errors[0].Id));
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
    private static WeakReference Next(IEnumerator<Person> people) => new(people.MoveNext() ? people.Current.Node : throw new InvalidOperationException());
}
