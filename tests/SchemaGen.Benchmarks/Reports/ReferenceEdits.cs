using Shelves;
using static SchemaGen.Benchmarks.Bookshelves;
using static SchemaGen.Benchmarks.EditCase;

namespace SchemaGen.Benchmarks;

/// <summary>The loops of <see cref="EditsReport"/> that concern IDs, references and document order.</summary>
internal static class ReferenceEdits
{
    public static EditCase[] Cases =>
    [
        Of("Reverse lists: read each after reassigning all", Reassigned, (authors, _) =>
            authors.ForEach(author => GC.KeepAlive(author.Wrote.ToList()))),
        Of("Reverse lists: remove the sources of one", OneAuthor, (shelf, size) =>
            Times(size, _ => shelf.Author[0].Wrote[0].Remove())),
        Of("Reverse lists: move a source, then read", OneAuthor, (shelf, size) => Times(size, i =>
        {
            shelf.Book.Insert(Scatter(i, size), shelf.Book[0]);
            GC.KeepAlive(shelf.Author[0].Edited[i]);
        })),
        Of("Reverse lists: add a reference, then count", Paired, (shelf, size) => Times(size, i =>
        {
            shelf.Book[Scatter(i, size)].By.Add(shelf.Author[0]);
            _ = shelf.Author[0].Wrote.Count;
        })),
        Of("IDs: find, then RenameNode", Paired, (shelf, size) =>
            Times(size, i => Document(shelf).RenameNode(Document(shelf).NodeFromId($"b{i}").FirstChild, "", "note"))),
        Of("IDs: RenameNode of indexed siblings", OneAuthor, (shelf, size) =>
            Times(size, i => Document(shelf).RenameNode(shelf.Node.ChildNodes[i], "", "other"))),
        Of("IDs: RenameNode through a list by tag", Paired, (shelf, size) =>
            Times(size, _ => Document(shelf).RenameNode(Document(shelf).GetElementsByTagName("title")[0], "", "note"))),
        Of("IDs: find and remove, one duplicate", size => WithIds(size + 1, i => $"b{i % size}"), (shelf, size) =>
            Times(size, i => shelf.FindById<Book>($"b{i}").Remove())),
        Of("IDs: find and remove, all duplicates", size => WithIds(size, _ => "b"), (shelf, size) =>
            Times(size, _ => shelf.FindById<Book>("b").Remove())),
        Of("IDs: change each in a copy", size => Copy(Nested(size).Book[0]), (copy, size) =>
            Times(size, i => copy.Parts[i].PartOf.Id += "x")),
        Of("IDs: change one after each removal", Paired, (shelf, size) =>
        {
            Book[] removed = [.. shelf.Book];
            Times(size, i =>
            {
                removed[i].Remove();
                shelf.Author[i].Id += "x";
            });
        }),
        Of("Order: a pattern's union from each record", Paired, (shelf, size) =>
            Times(size, i => shelf.Book[i].Node.SelectNodes("id(@by)|."))),
        Of("Order: one XPath union", Paired, (shelf, _) =>
        {
            Document(shelf).SelectionLanguage = SelectionLanguage.XPath;
            shelf.Node.SelectNodes("//author|//title");
        }),
        Of("Order: CompareDocumentPosition", Paired, (shelf, size) =>
            Times(size, i => shelf.Book[i].Node.CompareDocumentPosition(shelf.Author[i].Node))),
        Of("IDREFS: change the ID of each target", OneBook, (shelf, size) => Times(size, i => shelf.Author[i].Id += "x")),
        Of("IDREFS: Add", Paired, (shelf, size) => Times(size, i => shelf.Book[0].By.Add(shelf.Author[i]))),
        Of("IDREFS: Insert", OneBook, (shelf, size) => Times(size, i => shelf.Book[0].By.Insert(i, shelf.Author[i]))),
        Of("IDREFS: RemoveAt", OneBook, (shelf, size) => Times(size, _ => shelf.Book[0].By.RemoveAt(0))),
        Of("IDREFS: Remove", OneBook, (shelf, size) =>
            Times(size, i => shelf.Book[0].By.Remove(shelf.Author[Scatter(i, size)]))),
        Of("IDREFS: Move", OneBook, (shelf, size) => Times(size, i => shelf.Book[0].By.Move(i, Scatter(i, size)))),
        Of("IDREFS: shuffle", size => OneBook(size).Book[0].By, (by, size) => Times(size, i =>
        {
            int other = Scatter(i, size);
            (by[i], by[other]) = (by[other], by[i]);
        })),
        Of("IDREFS: Sort", size => OneBook(size).Book[0].By, (by, _) => by.Sort((a, b) => string.CompareOrdinal(b.Id, a.Id))),
    ];

    /// <summary>Each index below a size once, far from the one before it.</summary>
    public static int Scatter(int index, int size) => (int)(index * 7919L % size);

    public static void Times(int count, Action<int> step)
    {
        for (int i = 0; i < count; i++)
            step(i);
    }

    private static DomDocument Document(Shelf shelf) => shelf.Node.OwnerDocument;

    private static Book Copy(Book book) => Book.Wrap((DomElement)book.Node.CloneNode(true));

    private static List<Author> Reassigned(int size)
    {
        Shelf shelf = Paired(size);
        List<Author> authors = [.. shelf.Author.Take(size / 20)];
        _ = authors[0].Wrote.Count;
        Times(size, i => shelf.Book[i].By[0] = authors[i % authors.Count]);
        return authors;
    }
}
