using Lending;
using static SchemaGen.Typed.Tests.Fixtures;

namespace SchemaGen.Typed.Tests;

public class EditingTests
{
    private static readonly Dictionary<string, (Action<Library> Edit, string Before, string After)> s_edits = new()
    {
        ["a number"] = (l => l.Books[0].Pages = 9, " 0320 ", "9"),
        ["the same number"] = (l => l.Books[0].Pages = 320, "0320", "0320"),
        ["CDATA"] = (l => l.Books[1].Title = "a<b", "Tides", "a<b"),
        ["an enum"] = (l => l.Books[1].Shelf = Shelf.BackRoom, ".5", "Back_Room"),
        ["a default"] = (l => l.Books[0].Shelf = Shelf.Point5, "lentTo='p1'", "lentTo='p1' shelf='.5'"),
        ["null"] = (l => l.People[0].Name = null, " name=\"Ada\"", ""),
        ["an optional child away"] = (l => l.Books[0].Sequel = null, "      <sequel>b2</sequel>\n", ""),
        ["a child before an unknown one"] = (l => l.Books[1].Pages = 5, "]]></title>\n", "]]></title>\n      <pages>5</pages>\n"),
        ["an item first"] = (l => l.Books[0].Tag.Insert(0, "<"), "printing -->\n", "printing -->\n      <tag>&lt;</tag>\n"),
        ["an item replaced"] = (l => l.Books[0].Tag[1] = "new", ">old<", ">new<"),
        ["a list cleared"] = (l => l.Books[0].Tag.Clear(), "      <tag>sea</tag>\n      <tag>old</tag>\n", ""),
        ["a reference"] = (l => l.Books[0].LentTo = l.People[1], "lentTo='p1'", "lentTo='p2'"),
        ["a reference added"] = (l => l.Books[1].By.Add(l.People[1]), "by=\"p1\"", "by=\"p1 p2\""),
        ["a reference removed"] = (l => l.Books[0].By.Remove(l.People[1]), "p2 p1", "p1"),
        ["the last reference removed"] = (l => l.Books[1].By.RemoveAt(0), " by=\"p1\"", ""),
        ["an ID"] = (l => l.People[0].Id = "ada", "p1", "ada"),
        ["an ID that a child refers to"] = (l => l.Books[1].Id = "two", "b2", "two"),
        ["a new subtree"] = (
            l => l.Books.Add(new() { Tag = { "t" }, Title = "N", Id = "b3" }),
            "  </books>",
            "    <book id=\"b3\">\n      <title>N</title>\n      <tag>t</tag>\n    </book>\n  </books>"),
    };

    private static readonly Dictionary<string, (Action<Library> Edit, string Reason)> s_refused = new()
    {
        ["too long"] = (l => l.Books[0].Title = new string('x', 21), "at most 20 characters"),
        ["not in the enumeration"] = (l => l.Books[0].Shelf = (Shelf)7, "not a member of Shelf"),
        ["not the fixed value"] = (l => l.Version = 3, "fixes it at '2'"),
        ["a duplicate ID"] = (l => l.People[1].Id = "b1", "a 'book' already has that ID"),
        ["a malformed ID"] = (l => l.People[1].Id = "1 2", "XML name"),
        ["a newcomer's duplicate ID"] = (l => l.People.Add(new() { Id = "p1" }), "already has the ID 'p1'"),
        ["a forbidden character"] = (l => l.Books[0].Tag.Add("a\0"), "U+0000"),
        ["half a surrogate pair"] = (l => l.People[0].Name = "\uD800", "U+D800"),
        ["null for a required member"] = (l => l.Books[0].Title = null, "cannot be null"),
        ["a target without an ID"] = (l => l.Books[0].By.Add(new()), "has no ID yet"),
        ["a stranger with a known ID"] = (l => l.Books[0].LentTo = new() { Id = "p2" }, "belongs to another element"),
        ["a child that a closed type lacks"] = (l => l.People.Children.Add(l.Books[0]), "cannot hold"),
        ["an element inside itself"] = (l => l.Books[0].Children.Add(l), "inside itself"),
    };

    public static TheoryData<string> Edits => [.. s_edits.Keys];

    public static TheoryData<string> Refused => [.. s_refused.Keys];

    [Theory]
    [MemberData(nameof(Edits))]
    public void An_edit_changes_only_what_it_must(string name)
    {
        (Action<Library> edit, string before, string after) = s_edits[name];
        foreach ((string newLine, bool keepsBlanks) in new[] { ("\n", false), ("\r\n", false), ("\r\n", true) })
        {
            var library = Library.Parse(Catalogue.ReplaceLineEndings(newLine), new() { PreserveWhiteSpace = keepsBlanks });

            edit(library);

            Assert.Equal(Catalogue.Replace(before, after).ReplaceLineEndings(newLine), library.Saved());
        }
    }

    [Theory]
    [MemberData(nameof(Refused))]
    public void A_wrong_value_throws_with_the_reason_and_changes_nothing(string name)
    {
        var library = Library.Parse(Catalogue);

        Assert.Contains(s_refused[name].Reason, Assert.ThrowsAny<ArgumentException>(() => s_refused[name].Edit(library)).Message);
        Assert.Equal(Catalogue, library.Saved());
    }

    [Fact]
    public void Initialisers_in_any_order_write_a_valid_indented_document()
    {
        var order = new Shop.Order
        {
            Note = new() { Value = "Soon", Lang = "en" },
            Item = { new() { Price = 1.50m, Qty = 2, Sku = new("9") } },
            ShipTo = new() { Address = new() { City = "Ayr" } },
        };

        Assert.Equal("""
            <?xml version="1.0" encoding="utf-8"?>
            <order xmlns="urn:shop;v=1#orders">
              <shipTo>
                <p:address xmlns:p="x-schema:parties.xdr">
                  <p:city>Ayr</p:city>
                </p:address>
              </shipTo>
              <item sku="#9">
                <qty>2</qty>
                <price>1.50</price>
              </item>
              <note xml:lang="en">Soon</note>
            </order>

            """.ReplaceLineEndings(), order.Saved());
    }

    [Fact]
    public void A_newcomer_takes_the_namespace_prefix_and_layout_of_the_document_it_joins()
    {
        var books = Books.Parse("<l:books xmlns:l='urn:l'>\n\t<l:book id='a'>\n\t\t<l:title/>\n\t</l:book>\n</l:books>");
        var compact = Books.Parse("<books/>");

        books.Insert(0, new() { Id = "b", Title = "B" });
        compact.Add(new() { Id = "b", Title = "B" });

        Assert.StartsWith(
            "<l:books xmlns:l='urn:l'>\n\t<l:book id=\"b\">\n\t\t<l:title>B</l:title>\n\t</l:book>\n\t<l:book id='a'>",
            books.Saved());
        Assert.Equal("<books><book id=\"b\"><title>B</title></book></books>", compact.Saved());
    }

    [Fact]
    public void Reverse_lists_follow_every_edit()
    {
        var library = Library.Parse(Catalogue);
        IReadOnlyList<Book> wrote = library.People[1].Wrote;
        Assert.Single(wrote);

        library.Books.Insert(0, new() { Id = "b0", Title = "", By = { library.People[1] } });
        library.FindById<Book>("b2").By.Insert(0, library.People[1]);
        Assert.Equal(["b0", "b1", "b2"], wrote.Select(book => book.Id));

        library.People[1].Id = "renamed";
        library.Books[1].Remove();
        library.Books[0].Node.RemoveAttribute("by");
        Assert.Equal("b2", Assert.Single(wrote).Id);
    }

    [Fact]
    public void Removing_a_referenced_element_is_reported_and_stops_saving()
    {
        using var folder = new TempFolder();
        string path = folder.Write("a.xml", Catalogue);
        var library = Library.Load(path);

        library.People[1].Remove();

        Assert.Equal([("XDR0409", 4), ("XDR0409", 12)], library.Validate().Select(error => (error.Id, error.Line)));
        Assert.Empty(library.People.Validate());
        Assert.Throws<InvalidDocumentException>(() => library.People.Save(path));
        Assert.Equal(Catalogue, File.ReadAllText(path));
        Assert.Single(Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void An_error_in_a_new_element_gives_its_path()
    {
        var books = new Books { new() { Id = "a", Title = "" }, new() { Id = "b" } };

        Assert.Equal(
            "The element 'book' ends too early. Expected 'title'. It is at /books/book[1].", books.Validate().Single().Reason);
    }

    [Fact]
    public void Items_can_be_removed_while_the_list_is_walked_and_moved_within_it()
    {
        var people = new People();
        for (int i = 0; i < 100; i++)
            people.Add(new() { Id = $"p{i}" });

        foreach (Person person in people.Where(person => person.Id.Length > 2))
            person.Remove();
        people.Add(people[0]);
        people.Insert(0, people[3]);

        Assert.Equal("p4 p1 p2 p3 p5 p6 p7 p8 p9 p0", string.Join(" ", people.Select(person => person.Id)));
    }
}
