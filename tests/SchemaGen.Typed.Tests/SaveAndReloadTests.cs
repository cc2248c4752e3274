using CsCheck;
using Lending;
using static SchemaGen.Typed.Tests.Fixtures;

namespace SchemaGen.Typed.Tests;

/// <summary>A typed <c>Save</c> succeeds exactly when its text would load again.</summary>
public class SaveAndReloadTests
{
    private const string Own = "x-schema:library.xdr";
    private const string Xmlns = "http://www.w3.org/2000/xmlns/";

    private static readonly string[] s_prologs =
    [
        "", "", "<?xml version='1.0' encoding='us-ascii'?>", "<?xml version='1.0'?><!--top-->",
        "<!DOCTYPE library [<!ENTITY e '7'><!ATTLIST person name NMTOKEN 'x'>]>",
    ];

    private static readonly string[] s_namespaces = [Own, Own, "", "urn:other", "x-schema:./library.xdr", "x-schema:#none"];
    private static readonly string[] s_elements = ["book", "tag", "tag", "pages", "extra", "x:extra", "x:tag"];
    private static readonly string[] s_attributes = ["id", "name", "x:a", "q:a", "xmlns", "xmlns:x", "xmlns:xml", "xml:space"];
    private static readonly string[] s_values = ["p1", "n9", "", " ", "7", "é", "\u0001", "]]>", "--", "\r", Own, "urn:other"];

    [Fact]
    public void After_any_edits_Save_and_Load_agree() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            var options = new DomOptions { Dialect = random.GetItems(Enum.GetValues<DomDialect>(), 1)[0], MaxElementDepth = 4 };
            var library = Library.Parse(s_prologs[random.Next(s_prologs.Length)] + Catalogue, options);
            for (int step = 0, failures = 0; step < 12 && failures < 2; step++)
            {
                Exception refusal = Record.Exception(() => Edit(library, random));
                Assert.True(refusal is null or DomException or ArgumentException or InvalidDocumentException, $"{refusal}");

                using var typed = new MemoryStream();
                using var plain = new MemoryStream();
                Exception saving = Record.Exception(() => library.Save(typed));
                Exception loading = Record.Exception(() =>
                {
                    library.Node.OwnerDocument.Save(plain);
                    Library.Load(new MemoryStream(plain.ToArray()), options);
                });

                Assert.True(saving is null or InvalidDocumentException or InvalidOperationException, $"{saving}");
                Assert.True(saving is null == loading is null, $"{saving?.Message}{loading?.Message}\n{library}");
                Assert.Equal(saving is null ? plain.ToArray() : [], typed.ToArray());
                failures += saving is null ? 0 : 1;
            }
        },
        cases: 3000);

    [Fact]
    public void Wrapping_a_loose_element_leaves_its_document_valid()
    {
        const string Text = "<books xmlns='urn:z'><book id='a'><title/><extra xmlns=''/></book></books>";
        var books = Books.Parse(Text);

        var loose = Book.Wrap(books.Node.OwnerDocument.CreateElement("book"));

        Assert.Empty(books.Validate());
        Assert.Equal(Text, books.Saved());
        Assert.Equal(2, loose.Validate().Count);
        Assert.Throws<InvalidDocumentException>(loose.Saved);
        loose.Id = "b";
        loose.Title = "New";
        books.Add(loose);
        Assert.Equal("New", Books.Parse(books.Saved())[1].Title);
    }

    [Fact]
    public void A_recordset_without_its_data_element_is_not_saved()
    {
        var stock = Stock.Rowset.Load(SchemaPath("stock.xml"));
        stock.Node.RemoveChild(stock.Node.LastChild);

        Assert.Throws<InvalidDocumentException>(stock.Saved);
    }

    private static void Edit(Library library, Random random)
    {
        DomDocument document = library.Node.OwnerDocument;
        DomElement element = Any([.. document.GetElementsByTagName("*").Cast<DomElement>()]);
        DomElement below = element == library.Node ? null : element;
        Action[] edits =
        [
            () => element.SetAttribute(Any(s_attributes), Any(s_values)),
            () => element.SetAttributeNS(Any([.. s_namespaces, Xmlns]), Any(s_attributes), Any(s_values)),
            () => element.RemoveAttribute(Any(s_attributes)),
            () => element.AppendChild(document.CreateElement(Any(s_elements))),
            () => element.AppendChild(document.CreateElementNS(Any(s_namespaces), Any(s_elements))),
            () => element.AppendChild(document.CreateTextNode(Any(s_values))),
            () => element.AppendChild(document.CreateCDataSection(Any(s_values))),
            () => element.InsertBefore(document.CreateComment(Any(s_values)), element.FirstChild),
            () => element.AppendChild(document.CreateProcessingInstruction(Any(["pi", "XML", "a:b"]), Any(s_values))),
            () => element.AppendChild(document.CreateEntityReference(Any(["e", "amp", "unknown"]))),
            () => element.GetAttributeNode("name")?.AppendChild(document.CreateEntityReference(Any(["e", "unknown"]))),
            () => (element.FirstChild as DomText)?.SplitText(1),
            () => document.ChildNodes.OfType<DomComment>().FirstOrDefault()?.Data = Any(s_values),
            () => document.RemoveChild(document.Doctype),
            () => below?.ParentNode.RemoveChild(below),
            () => below?.Prefix = "x",
            () => document.RenameNode(below, Any(s_namespaces), Any(s_elements)),
            () => Book.Wrap(document.CreateElement("book")),
            () => library.Books.Add(new Book { Id = $"n{random.Next(9)}", Title = Any(s_values) }),
            () => Any([.. library.Books, new()]).Title = Any(s_values),
            () => Any([.. library.Books, new()]).Pages = 12,
            () => Any([.. library.Books, new()]).Tag.Add(Any(s_values)),
            () => Any([.. library.People, new()]).Name = Any(s_values),
        ];
        Any(edits)();

        T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
    }
}
