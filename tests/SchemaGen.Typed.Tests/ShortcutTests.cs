using System.Runtime.CompilerServices;
using Lending;
using Models;
using static SchemaGen.Typed.Tests.Fixtures;

namespace SchemaGen.Typed.Tests;

/// <summary>What is remembered for speed must never change an answer.</summary>
public class ShortcutTests
{
    [Fact]
    public void A_wide_record_gives_the_first_child_of_a_name_and_follows_edits()
    {
        var wide = Wide.Parse("<wide><g xmlns='urn:other'>other</g><h>first</h><g>late</g><h>second</h></wide>");
        Assert.Equal(("first", "late"), (wide.H, wide.G));

        wide.Node.RemoveChild(wide.Node.ChildNodes[1]);
        Assert.Equal("second", wide.H);
    }

    [Fact]
    public void A_wide_record_follows_edits_in_the_document_that_it_moves_to()
    {
        var wide = Wide.Parse("<wide/>");
        wide.Node.OwnerDocument.RemoveChild(wide.Node);
        Assert.Null(wide.H);

        new Wide().Children.Add(wide);
        wide.H = "set";

        Assert.Equal("set", wide.H);
    }

    [Fact]
    public void A_record_with_very_many_children_is_still_read() =>
        Assert.Equal("last", Wide.Parse($"<wide>{string.Concat(Enumerable.Repeat("<a>1</a>", 3000))}<h>last</h></wide>").H);

    [Fact]
    public void An_appended_reference_is_indexed_as_an_assigned_one_is()
    {
        var library = Library.Parse(Catalogue);
        Book book = library.Books[1];
        Person person = library.People[1];
        Assert.Equal(["b1"], person.Wrote.Select(work => work.Id));

        book.By.Add(person);
        book.By.Add(person);
        person.Id = "renamed";
        Assert.Equal("p1 renamed renamed", book.ByIds);
        Assert.Equal(["b1", "b2"], person.Wrote.Select(work => work.Id));

        book.By.Clear();
        Assert.Equal(["b1"], person.Wrote.Select(work => work.Id));
    }

    [Fact]
    public void One_load_teaches_the_next_nothing_about_namespaces()
    {
        const string Nested = "<wide xmlns='urn:{0}'><a xmlns='urn:one'>{1}</a></wide>";

        Assert.Equal(1, Wide.Parse(string.Format(null, Nested, "one", 1)).A);
        Assert.Null(Wide.Parse(string.Format(null, Nested, "two", "no number")).A);
        Assert.Throws<InvalidDocumentException>(() => Wide.Parse(string.Format(null, Nested, "one", "no number")));
    }

    [Fact]
    public void One_load_teaches_the_next_nothing_about_its_DTD()
    {
        const string Plain = "<person id='p'/>";

        Assert.Null(Person.Parse(Plain).Name);
        Assert.Equal("Ada", Person.Parse($"<!DOCTYPE person [<!ATTLIST person name CDATA 'Ada'>]>{Plain}").Name);
        Assert.Null(Person.Parse(Plain).Name);
    }

    [Fact]
    public void Loads_on_many_threads_each_get_their_own_document() => Parallel.For(0, 2000, i =>
    {
        var tree = Tree.Parse($"<tree xmlns='urn:{i % 3}'><d>{i}</d><tree/></tree>");

        Assert.Equal((i, $"urn:{i % 3}"), (tree.D, tree.Children[1].Node.NamespaceUri));
        Assert.Same(tree.Node.OwnerDocument, tree.Children[1].Node.OwnerDocument);
    });

    [Fact]
    public void A_loaded_document_is_not_kept_alive()
    {
        WeakReference document = Load();

        GC.Collect();

        Assert.False(document.IsAlive);

        [MethodImpl(MethodImplOptions.NoInlining)]
        static WeakReference Load() => new(Moves.Parse("<moves><a>1</a></moves>").Node.OwnerDocument);
    }

    [Theory]
    [InlineData("attribute")]
    [InlineData("text")]
    [InlineData("child")]
    [InlineData("rename")]
    [InlineData("reference")]
    public void A_sound_edit_does_not_hide_an_unsound_one_from_Save(string unsound)
    {
        var library = Library.Parse(Catalogue);
        Book book = library.Books[0];
        DomElement title = book.Children[0].Node;
        DomElement pages = book.Children[1].Node;
        book.Title = "Before";
        Action edit = unsound switch
        {
            "attribute" => () => book.Node.SetAttribute("shelf", "floor"),
            "text" => () => ((DomText)pages.FirstChild).AppendData("x"),
            "child" => () => title.AppendChild(pages),
            "rename" => () => title.OwnerDocument.RenameNode(title, title.NamespaceUri, "tag"),
            _ => () => book.LentToId = "nobody",
        };

        edit();
        library.People[0].Name = "After";

        Assert.Throws<InvalidDocumentException>(library.Saved);
    }

    [Fact]
    public void A_document_that_was_loaded_unchecked_is_checked_by_Save() =>
        Assert.Throws<InvalidDocumentException>(Person.Parse("<person/>", new() { ValidateOnParse = false }).Saved);
}
