using Lending;
using static SchemaGen.Typed.Tests.Fixtures;

namespace SchemaGen.Typed.Tests;

public class ReadingTests
{
    private readonly Library _library = Library.Parse(Catalogue);

    [Fact]
    public void Values_have_their_types_defaults_and_nulls()
    {
        Book first = _library.Books[0];
        Book second = _library.Books.Book[1];

        Assert.Equal(("Salt & Stone", (ushort?)320, Shelf.TopRow), (first.Title, first.Pages, first.Shelf));
        Assert.Equal(["sea", "old"], first.Tag);
        Assert.Equal(("Tides", null, Shelf.Point5), (second.Title, second.Pages, second.Shelf));
        Assert.Equal(2, _library.Version);
        Assert.Equal([".5", "top-row", "Back_Room"], Enum.GetValues<Shelf>().Select(shelf => shelf.ToXml()));
    }

    [Fact]
    public void References_lead_forwards_in_their_own_order_and_backwards_in_the_documents()
    {
        Book book = _library.FindById<Book>("b1");
        Person ada = _library.FindById<Person>("p1");

        Assert.Equal(["p2", "p1"], book.By.Select(person => person.Id));
        Assert.Equal(("p2 p1", "p1", ada), (book.ByIds, book.LentToId, book.LentTo));
        Assert.Equal(["b1", "b2"], ada.Wrote.Select(each => each.Id));
        Assert.Equal([book], ada.Borrowed);
        Assert.Equal([book], book.Sequel.Prequels);
        Assert.Equal([book], book.Sequel.ReferencedBy<Book>());
        Assert.Equal(2, ada.ReferencedBy<XdrElement>().Count);
        Assert.IsType<Person>(book.Sequel.See);
        Assert.Null(_library.FindById<Person>("b1"));
    }

    [Fact]
    public void Children_are_their_classes_or_plain_elements()
    {
        Assert.Equal([typeof(Books), typeof(People)], _library.Children.Select(child => child.GetType()));
        Assert.All(_library.Books[1].Children, child => Assert.IsType<XdrElement>(child));
        Assert.Equal("titleTides review", _library.Books[1].Outline());
    }

    [Fact]
    public void Queries_give_typed_results()
    {
        Assert.Equal(["b2"], _library.Select<Book>("//*[@shelf='.5']").Select(book => book.Id));
        Assert.Equal("p1", _library.SelectFirst<Person>("//*").Id);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" xmlns='urn:any'")]
    [InlineData(" xmlns='x-schema:http://dead.invalid/library.xdr'")]
    public void The_embedded_schema_takes_the_roots_namespace(string declaration)
    {
        string text = Catalogue.Replace(" xmlns=\"x-schema:library.xdr\"", declaration);

        Assert.Equal("Ada", Library.Parse(text).Books[0].LentTo.Name);
        Assert.Throws<InvalidDocumentException>(() => Library.Parse(text.Replace("0320", "many")));
    }

    [Fact]
    public void Another_root_is_refused_naming_both() =>
        Assert.Equal(
            "(1,2): error XDR0411: The root element is 'library', but 'book' was expected.",
            Assert.Throws<InvalidDocumentException>(() => Book.Parse(Catalogue)).Message);

    [Fact]
    public void Three_mistakes_are_all_reported_with_place_finding_and_rule()
    {
        using var folder = new TempFolder();
        string path = folder.Write(
            "bad.xml",
            Catalogue.Replace("p2 p1", "p2 p9").Replace("shelf=\".5\"", "shelf=\"top-rwo\"")
                .Replace("id=\"p1\" name", "id=\"p1\" nmae"));

        var errors = Assert.Throws<InvalidDocumentException>(() => Library.Load(path)).Errors;

        Assert.Equal(
            [
                $"{path}(4,26): error XDR0409: The attribute 'by' of 'book' refers to 'p9', but no 'person' has that ID.",
                $"{path}(12,26): error XDR0407: The attribute 'shelf' of 'book' cannot be 'top-rwo': expected '.5', 'top-row' or 'Back_Room'. Did you mean 'top-row'?",
                $"{path}(18,21): error XDR0405: 'person' cannot have the attribute 'nmae'. Did you mean 'name'?",
            ],
            errors.Select(error => error.ToString()));
        Assert.Equal("    <book id='b1' by='p2 p9' lentTo='p1'>", errors[0].SrcText);
    }

    [Fact]
    public void A_reference_to_the_wrong_type_is_refused_on_load() =>
        Assert.Equal(
            "XDR0410",
            Assert.Throws<InvalidDocumentException>(() => Library.Parse(Catalogue.Replace("lentTo='p1'", "lentTo='b2'")))
                .Errors.Single().Id);

    [Fact]
    public void A_getter_throws_with_the_position_rather_than_invent_a_value()
    {
        var library = Library.Parse(
            "<library><books>\n<book lentTo='p9'>\n<pages>70000</pages></book></books></library>",
            new() { ValidateOnParse = false });
        Book book = library.Books[0];

        Assert.Equal(
            [("XDR0403", 1), ("XDR0406", 2), ("XDR0403", 2), ("XDR0409", 2), ("XDR0407", 3)],
            new Func<object>[] { () => library.People, () => book.Id, () => book.Title, () => book.LentTo, () => book.Pages }
                .Select(getter => Assert.Throws<InvalidDocumentException>(getter).Errors[0])
                .Select(error => (error.Id, error.Line)));
    }

    [Fact]
    public void An_empty_optional_value_is_null_unless_it_is_a_string()
    {
        var sample = Datatypes.Sample.Parse("<sample label=''><string> </string><i4/><date> </date></sample>");

        Assert.Equal(("", " ", null, null), (sample.Label, sample.String, sample.I4, sample.Date));
        Assert.Throws<InvalidDocumentException>(() => Shop.Item.Parse("<item><qty/></item>").Qty);
    }

    [Theory]
    [InlineData("1e40")]
    [InlineData("1e-40")]
    public void A_number_that_no_decimal_holds_is_not_rounded_away(string text) =>
        Assert.Contains(
            "does not fit the type Decimal",
            Assert.Throws<InvalidDocumentException>(() =>
                Datatypes.Sample.Parse($"<sample><number>{text}</number></sample>").Number).Message);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_wrapper_and_its_dom_element_are_one(bool findsSchemaFile)
    {
        using var folder = new TempFolder();
        File.Copy(SchemaPath("library.xdr"), folder.PathOf("library.xdr"));
        var document = DomDocument.Open(folder.Write("a.xml", Catalogue), new() { ResolveExternals = findsSchemaFile });
        Book book = Library.Wrap(document.DocumentElement).Books[0];

        book.Node.SetAttribute("lentTo", "p2");
        book.Pages = 7;

        Assert.Equal(("p2", Shelf.TopRow), (book.LentTo.Id, book.Shelf));
        Assert.Equal((ushort)7, document.SelectSingleNode("//pages").NodeTypedValue);
        Assert.True(book == Book.Wrap(document.NodeFromId("b1")));
        Assert.Equal([book], book.LentTo.Borrowed);
        Assert.Throws<ArgumentException>(() => Person.Wrap(book.Node));
    }

    [Fact]
    public void Entities_are_read_through()
    {
        var book = Book.Parse("<!DOCTYPE book [<!ENTITY who 'Ada'><!ENTITY tags '<tag>a</tag> <tag>b</tag>'>]><book id='b'>"
            + "<title>By &who;</title>&tags;</book>");

        Assert.Equal("By Ada", book.Title);
        Assert.Equal(["a", "b"], book.Tag);
    }

    [Fact]
    public void Types_from_another_schema_and_the_users_own_are_used()
    {
        var order = Shop.Order.Parse("""
            <order xmlns="urn:o" xmlns:q="x-schema:parties.xdr">
              <shipTo q:region="south"><q:address><q:city>Ayr</q:city><note xmlns="x-schema:order.xdr" xml:lang="en">Ring</note></q:address></shipTo>
              <item sku="#77"><qty>1</qty><price>1.10E0</price></item>
            </order>
            """);

        Assert.Equal((Shop.Parties.Region.South, "Ayr"), (order.ShipTo.Region, order.ShipTo.Address.City));
        Assert.Equal(("Ring", "en"), (order.ShipTo.Address.Note.Value, order.ShipTo.Address.Note.Lang));
        Assert.Equal((new Sku("77"), 1.10m), (order.Item[0].Sku, order.Item[0].Price));
        Assert.IsType<Shop.Parties.Address>(order.ShipTo.Children[0]);
    }

    [Fact]
    public async Task Async_loading_gives_the_same_and_can_be_cancelled()
    {
        Assert.Equal(Catalogue, (await Library.LoadAsync(Catalogue.AsStream())).Saved());
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            Library.LoadAsync(Catalogue.AsStream(), new CancellationToken(canceled: true)));
    }
}
