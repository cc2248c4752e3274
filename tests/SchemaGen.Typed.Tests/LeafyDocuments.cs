using Lending;

namespace SchemaGen.Typed.Tests;

/// <summary>Documents of which a typed load folds many leaves.</summary>
internal static class LeafyDocuments
{
    /// <summary>For <c>Wide</c>: leaves among everything else that content can hold.</summary>
    public static string Mixed(Random random) =>
        $"<wide><any xmlns='urn:x' xmlns:p='urn:p'>{RandomContent(random, depth: 3)}</any></wide>";

    /// <summary>For <c>Library</c>: books of four leaves.</summary>
    public static string Records(int count)
    {
        IEnumerable<string> records = Enumerable.Range(0, count)
            .Select(i => $"<book id='b{i}' see='b0'><title>T{i}</title><pages>{i}</pages><tag>a</tag><tag>b</tag></book>");
        return $"<library><books>{string.Concat(records)}</books><people/></library>";
    }

    /// <summary>Asserts that so many leaves of each book have no node, by what it costs to unfold them now.</summary>
    public static void AssertUnbuilt(Library library, int books, int leavesEach)
    {
        DomElement[] nodes = [.. library.Books.Select(book => book.Node)];

        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(books, nodes.Count(book => book.FirstChild.NodeName == "title"));

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, books * leavesEach * 48, long.MaxValue);
    }

    private static string RandomContent(Random random, int depth) =>
        string.Concat(Enumerable.Range(0, random.Next(40) == 0 && depth == 3 ? 600 : random.Next(7)).Select(i =>
            (random.Next(2) == 0 ? "\n " : "") + random.Next(24) switch
            {
                0 => "<!--c-->",
                1 => "text",
                2 => "<e/>",
                3 => "<l k='v'>1</l>",
                4 => "<p:l>a &amp; b</p:l>",
                < 10 when depth > 0 => $"<n>{RandomContent(random, depth - 1)}</n>",
                _ => $"<l{i % 3}>{i}</l{i % 3}>",
            }));
}
