using CsCheck;
using Lending;
using static SchemaGen.Typed.Tests.Fixtures;

namespace SchemaGen.Typed.Tests;

/// <summary><c>Save</c> looks only at what was edited, and must still judge as a whole validation does.</summary>
public class SaveAfterEditsTests
{
    private const string Own = "x-schema:library.xdr";
    private const string WithoutIds = $"<library xmlns='{Own}'><books/><people/></library>";

    private static readonly string[] s_ids = ["p1", "p2", "p3", "b1", "b2", "b3"];
    private static readonly string[] s_values = [.. s_ids, "p1 p2", "", "7", ".5", "2"];
    private static readonly string[] s_attributes = ["id", "by", "lentTo", "see", "shelf", "name", "version"];
    private static readonly string[] s_elements = ["book", "person", "title", "pages", "tag", "sequel"];

    [Fact]
    public void Save_refuses_exactly_the_documents_that_Validate_does() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            var library = Library.Parse(random.Next(4) == 0 ? WithoutIds : Catalogue);
            List<DomElement> known = [library.Node, .. library.Node.GetElementsByTagName("*").Cast<DomElement>()];
            for (int step = 0, invalid = 0; step < 30 && invalid < 3; step++)
            {
                Exception refusal = Record.Exception(() => Edit(library, known, random));
                Assert.True(refusal is null or DomException or ArgumentException or InvalidDocumentException, $"{refusal}");
                if (random.Next(3) == 0)
                    continue;

                bool isValid = library.Validate().Count == 0;
                Assert.Equal(isValid, Record.Exception(library.Saved) is not InvalidDocumentException);
                invalid += isValid ? 0 : 1;
            }
        },
        cases: 5000);

    [Fact]
    public void An_ID_chosen_in_code_satisfies_no_reference()
    {
        var library = Library.Parse(Catalogue);
        library.People[0].Node.SetIdAttribute("name", true);
        library.Books[0].LentToId = "Ada";

        Assert.Throws<InvalidDocumentException>(library.Saved);
    }

    [Fact]
    public void The_first_ID_of_a_document_is_remembered_from_one_save_to_the_next()
    {
        var library = Library.Parse(WithoutIds);
        DomElement person = library.Node.OwnerDocument.CreateElementNS(Own, "person");
        person.SetAttribute("id", "p");
        library.Node.LastChild.AppendChild(person);
        library.Saved();

        library.Node.LastChild.AppendChild(person.CloneNode(true));

        Assert.Throws<InvalidDocumentException>(library.Saved);
    }

    [Fact]
    public void A_mistake_among_very_many_edits_is_found()
    {
        var library = Library.Parse(Catalogue);
        for (int i = 0; i < 12_000; i++)
            library.People.Add(i == 11_000 ? new() : new() { Id = $"n{i}" });

        Assert.Throws<InvalidDocumentException>(library.Saved);
    }

    [Fact]
    public void Saving_after_an_addition_does_not_collect_the_IDs_again()
    {
        string people = string.Concat(Enumerable.Range(0, 50_000).Select(i => $"<person id='n{i}'/>"));
        var library = Library.Parse($"<library><books/><people>{people}</people></library>");
        library.Books.Add(new() { Id = "b", Title = "New", LentTo = library.People[7] });

        Assert.InRange(AllocatedBy(() => library.Save(Stream.Null)), 0, AllocatedBy(() => library.Validate()) / 4);

        static long AllocatedBy(Action work)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            work();
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    // Nodes that were removed stay known, so they are edited outside the tree and may come back.
    private static void Edit(Library library, List<DomElement> known, Random random)
    {
        DomDocument document = library.Node.OwnerDocument;
        DomElement element = Any(known);
        DomElement other = Any(known);
        Action[] edits =
        [
            () => element.SetAttribute(Any(s_attributes), Any(s_values)),
            () => element.RemoveAttribute(Any(s_attributes)),
            () => element.GetAttributeNode(Any(s_attributes))?.Value = Any(s_values),
            () => element.SetIdAttribute(Any(s_attributes), true),
            () => element.Text = Any(s_values),
            () => (element.FirstChild as DomText)?.AppendData(Any(s_values)),
            () => element.AppendChild(document.CreateComment("c")),
            () => (element.ParentNode as DomElement)?.RemoveChild(element),
            () => (element.ParentNode as DomElement)?.AppendChild(element),
            () => (element.ParentNode as DomElement)?.AppendChild(Known((DomElement)element.CloneNode(true))),
            () => (other == library.Node ? null : element)?.AppendChild(other),
            () => element.AppendChild(Known(document.CreateElementNS(Own, Any(s_elements)))),
            () => (element == library.Node ? null : document)?.RenameNode(element, Own, Any(s_elements)),
            () => library.People.Add(Kept(new Person { Id = Any(s_ids) })),
            () => library.Books.Add(Kept(new Book { Id = Any(s_ids), Title = "New" })),
            () => Any([.. library.Books, new()]).SeeId = Any(s_ids),
            () => Any([.. library.Books, new()]).Title = "Other",
            () => Any([.. library.Books, new()]).Tag.Add("more"),
            () => Any([.. library.Books, new()]).By.Add(Any([.. library.People, new()])),
            () => Any([.. library.People, new()]).Id = Any(s_ids),
            () => library.People[0] = Kept(new Person { Id = Any(s_ids) }),
        ];
        Any(edits)();

        T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

        DomElement Known(DomElement made)
        {
            known.Add(made);
            return made;
        }

        T Kept<T>(T made)
            where T : XdrElement
        {
            known.Add(made.Node);
            return made;
        }
    }
}
