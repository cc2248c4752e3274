using Diaries;

namespace SchemaGen.Typed.Tests;

public class SchemaSpellingTests
{
    [Theory]
    [InlineData("x-schema:diary.xdr", "./diary.xdr")]
    [InlineData("x-schema:diary.xdr", @"sub\..\DIARY.XDR")]
    [InlineData("x-schema:diary.xdr", "di%61ry.xdr")]
    [InlineData("x-schema:diary.xdr", "../here/diary.xdr")]
    [InlineData("x-schema:./diary.xdr", "diary.xdr")]
    [InlineData("urn:mine", "diary.xdr")]
    public void A_child_that_no_list_would_show_is_refused_and_checked(string root, string location)
    {
        string text = $"<diary xmlns='{root}'><entry xmlns='x-schema:{location}' at='soon'/></diary>";

        var refusal = Assert.Throws<InvalidDocumentException>(() => Diary.Parse(text));

        Assert.Equal(["XDR0402", "XDR0407"], refusal.Errors.Select(error => error.Id));
        Assert.Contains($"the spelling '{root}'", refusal.Errors[0].Reason);
        Assert.Throws<InvalidDocumentException>(() => Entry.Stream(text.AsStream()).Count());
    }

    [Theory]
    [InlineData("<entry xmlns:p='x-schema:./Parties.xdr' p:region='north'/>", "XDR0405")]
    [InlineData("<entry><address xmlns='x-schema:./parties.xdr'><city/></address></entry>", "XDR0402")]
    public void So_is_a_node_of_an_imported_schema(string text, string id)
    {
        ParseError error = Assert.Throws<InvalidDocumentException>(() => Entry.Parse(text)).Errors.Single();

        Assert.Equal(id, error.Id);
        Assert.Contains("the spelling 'x-schema:parties.xdr'", error.Reason);
    }

    [Fact]
    public void Where_the_model_names_no_such_child_it_is_read_by_its_class()
    {
        const string Text = "<diary xmlns='x-schema:diary.xdr'><old xmlns=''><entry xmlns='x-schema:./diary.xdr'/></old></diary>";

        Assert.Single(Entry.Stream(Text.AsStream()));
        Assert.IsType<Entry>(Diary.Parse(Text).Children[0].Children[0]);
    }

    [Fact]
    public void A_file_of_the_same_name_in_another_folder_is_another_schema() =>
        Assert.Empty(Diary.Parse("<diary xmlns='x-schema:v1/diary.xdr'><x xmlns='x-schema:v2/diary.xdr'/></diary>").Entry);
}
