using Lending;
using static SchemaGen.Typed.Tests.Fixtures;

namespace SchemaGen.Typed.Tests;

/// <summary>Elements that leave their document, for a file of their own or for another document.</summary>
public class SavingPartsTests
{
    private const string WithEntities = "<!DOCTYPE books [<!ENTITY a 'Ac'><!ENTITY n '&a;me'><!ENTITY none ''>"
        + "<!ATTLIST book shelf CDATA '.5'>]>"
        + "<books><book id='&n;'><title>&n;&none; &amp; Co</title></book></books>";

    [Fact]
    public void A_removed_element_never_replaces_a_file_of_its_document()
    {
        using var folder = new TempFolder();
        string path = folder.Write("data/all.xml", Catalogue);
        var library = Library.Load(path);
        library.Save(folder.PathOf("typed.xml"));
        library.Node.OwnerDocument.Save(folder.PathOf("dom.xml"));
        Person person = library.People[1];
        person.Remove();
        List<string> spellings =
        [
            path, Path.GetRelativePath(".", path), folder.PathOf("data/../data/all.xml"), new Uri(path).AbsoluteUri,
            folder.PathOf("typed.xml"), folder.PathOf("dom.xml"),
        ];
        if (!OperatingSystem.IsWindows())
        {
            spellings.Add(File.CreateSymbolicLink(folder.PathOf("link.xml"), path).FullName);
            spellings.Add(Directory.CreateSymbolicLink(folder.PathOf("linked"), "data").FullName + "/all.xml");
        }

        Assert.All(spellings, spelling => Assert.Throws<InvalidOperationException>(() => person.Save(spelling)));
        Assert.Equal(Catalogue, File.ReadAllText(path));

        person.Save(folder.PathOf("one.xml"));
        person.Save(folder.PathOf("one.xml"));
        Assert.Equal("p2", Person.Load(folder.PathOf("one.xml")).Id);
    }

    [Fact]
    public void Another_letter_case_is_refused_exactly_where_it_is_the_same_file()
    {
        using var folder = new TempFolder();
        Person person = Person.Stream(folder.Write("all.xml", Catalogue)).First();
        bool ignoresCase = File.Exists(folder.PathOf("ALL.xml"));
        folder.Write("ALL.xml", Catalogue);

        Assert.Equal(ignoresCase, Record.Exception(() => person.Save(folder.PathOf("ALL.xml"))) is InvalidOperationException);
        Assert.Throws<InvalidOperationException>(() => person.Save(folder.PathOf("all.xml")));
    }

    [Fact]
    public void A_reference_that_would_dangle_in_the_saved_text_stops_the_save()
    {
        Book book = Library.Parse(Catalogue).Books[1];
        book.Remove();

        Assert.All(Assert.Throws<InvalidDocumentException>(book.Saved).Errors, error => Assert.Equal("XDR0409", error.Id));
    }

    [Fact]
    public void A_row_loads_again_with_its_nested_rows()
    {
        Stock.Row row = Stock.Row.Stream(SchemaPath("stock.xml")).First();

        Assert.Equal(2003, Stock.Row.Parse(row.Saved()).Counts.Single().On.Value.Year);
    }

    [Fact]
    public void A_part_is_saved_with_what_its_DTD_gave_it()
    {
        const string Expected = "<book id='Acme' shelf=\".5\"><title>Acme &amp; Co</title></book>";
        Book removed = Books.Parse(WithEntities)[0];
        removed.Remove();

        Assert.Equal(Expected, removed.Saved());
        Assert.Equal(Expected, Book.Stream(WithEntities.AsStream()).First().Saved());
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("<!DOCTYPE books [<!ENTITY n 'Other'><!ENTITY none 'some'><!ATTLIST book shelf CDATA 'top-row'>]>", false)]
    [InlineData("<!DOCTYPE books [<!ENTITY a 'Ho'><!ENTITY n '&a;me'>]>", false)]
    [InlineData("<!DOCTYPE books [<!ENTITY a 'Ac'><!ENTITY n '&a;me'>]>", true)]
    public void A_moved_element_means_the_same_where_it_lands(string doctype, bool keepsReference)
    {
        Check(DomDialect.Msxml, (target, book) => target.Add(book));
        Check(DomDialect.W3C, (target, book) => target.Add(book));
        Check(DomDialect.Msxml, (target, book) => target.Node.AppendChild(book.Node));
        Check(DomDialect.Msxml, (target, book) => target.Node.AppendChild(target.Node.OwnerDocument.ImportNode(book.Node, true)));

        void Check(DomDialect dialect, Action<Books, Book> move)
        {
            var target = Books.Parse(doctype + "<books/>", new() { Dialect = dialect });
            move(target, Books.Parse(WithEntities, new() { Dialect = dialect })[0]);
            string saved = target.Saved();

            Book again = Books.Parse(saved)[0];
            Assert.Equal("Acme", again.Id);
            Assert.Equal("Acme & Co", again.Title);
            Assert.Equal(".5", again.Node.GetAttribute("shelf"));
            Assert.Equal(keepsReference, saved.Contains("<title>&n;"));
        }
    }

    [Fact]
    public void An_entity_that_was_never_read_keeps_its_element_at_home()
    {
        var source = Books.Parse(
            "<!DOCTYPE books SYSTEM 'unread.dtd'><books><book id='a'><title>&n;</title></book></books>",
            new() { ResolveExternals = false });
        var target = Books.Parse("<!DOCTYPE books [<!ENTITY n 'Other'>]><books/>");

        Assert.Throws<ArgumentException>(() => target.Add(source[0]));
        Assert.Single(source);
    }
}
