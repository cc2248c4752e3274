using Shelves;

namespace SchemaGen.Benchmarks;

/// <summary>Documents to edit. Each has about as many books b0, b1... and authors a0, a1... as its size.</summary>
internal static class Bookshelves
{
    /// <summary>Each book has an author of its own.</summary>
    public static Shelf Paired(int size) => Of(size, Repeat(size, i => $"<book id='b{i}' by='a{i}'><title>t</title></book>"));

    /// <summary>Every book is by the first author, who also edited it. The references are indexed.</summary>
    public static Shelf OneAuthor(int size)
    {
        Shelf shelf = Of(size, Repeat(size, i => $"<book id='b{i}' by='a0'><editor>a0</editor></book>"));
        _ = shelf.Author[0].Wrote.Count;
        return shelf;
    }

    /// <summary>One book is by all the authors. The references are indexed.</summary>
    public static Shelf OneBook(int size)
    {
        Shelf shelf = Of(size, $"<book id='b0' by='{Repeat(size, i => $"a{i} ")}'/>");
        _ = shelf.Author[0].Wrote.Count;
        return shelf;
    }

    /// <summary>One book holds all the others, each of which refers to the one before it.</summary>
    public static Shelf Nested(int size) =>
        Of(size, $"<book id='b0'>{Repeat(size, i => $"<book id='b{i + 1}' partOf='b{i}' by='a{i}'/>")}</book>");

    /// <summary>An invalid shelf, whose books share IDs.</summary>
    public static Shelf WithIds(int size, Func<int, string> id) => Of(size, Repeat(size, i => $"<book id='{id(i)}'/>"));

    private static Shelf Of(int size, string books) => Shelf.Parse(
        $"<shelf>{books}{Repeat(size, i => $"<author id='a{i}'/>")}</shelf>", new() { ValidateOnParse = false });

    private static string Repeat(int count, Func<int, string> item) => string.Concat(Enumerable.Range(0, count).Select(item));
}
