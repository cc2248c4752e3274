using CsCheck;
using SchemaGen.Dom;

namespace SchemaGen.Tests.Validation;

public class MissingChildrenTests
{
    private const string Names = "abcdef";

    private static readonly string s_sequence = string.Concat(Names.Select(name => $"<element type='{name}'/>"));

    [Theory]
    [InlineData("a", "The element 'r' ends too early. Expected 'b'. 'r' lacks 'b', 'c', 'd', 'e' and 'f'.")]
    [InlineData("adef", "'r' cannot hold the element 'd' here. Expected 'b'. 'r' lacks 'b' and 'c'.")]
    [InlineData("bd", "'r' cannot hold the element 'b' here. Expected 'a'. 'r' lacks 'a', 'c', 'e' and 'f'.")]
    [InlineData("fabcde", "'r' cannot hold the element 'f' here. Expected 'a'.")]
    [InlineData("abcadef", "'r' cannot hold the element 'a' here. Expected 'd'.")]
    public void One_message_names_all_that_is_missing(string children, string message) =>
        Assert.Equal([message], Reasons(s_sequence, children));

    [Fact]
    public void Children_that_come_too_late_do_not_make_earlier_ones_missing() => Assert.Equal(
        ["'r' cannot hold the element 'a' here. Expected the end of 'r'."],
        Reasons(
            "<element type='a' minOccurs='0'/><element type='b' minOccurs='0'/><element type='c'/><element type='d'/>", "cdab"));

    [Fact]
    public void A_choice_is_named_as_one_and_what_is_optional_not_at_all() => Assert.EndsWith(
        "lacks 'a', either 'c' or 'd' and 'e'.",
        Reasons(
            "<element type='a'/><element type='b' minOccurs='0'/>"
                + "<group order='one'><element type='c'/><element type='d'/></group><element type='e'/>",
            "").Single());

    [Fact]
    public void In_any_order_exactly_the_absent_children_are_called_missing() =>
        Gen.Shuffle(Names.ToCharArray()).Select(Gen.Int[0, Names.Length], (order, count) => new string(order, 0, count)).Check(
            children =>
            {
                List<string> reasons = Reasons(s_sequence, children);
                string missing = string.Concat(reasons.Select(reason => reason.Split("lacks").ElementAtOrDefault(1)
                    ?? reason.Split("too early").ElementAtOrDefault(1)));

                Assert.All(Names.Except(children), name => Assert.Contains($"'{name}'", string.Concat(reasons)));
                Assert.All(children, name => Assert.DoesNotContain($"'{name}'", missing));
            },
            cases: 2000);

    private static List<string> Reasons(string model, string children)
    {
        string text = "<x><Schema name='s' xmlns='urn:schemas-microsoft-com:xml-data'>"
            + string.Concat(Names.Select(name => $"<ElementType name='{name}'/>"))
            + $"<ElementType name='r' content='eltOnly' model='closed'>{model}</ElementType></Schema>"
            + $"<r xmlns='x-schema:#s'>{string.Concat(children.Select(name => $"<{name}/>"))}</r></x>";
        return [.. DomDocument.Parse(text, new() { ValidateOnParse = false }).ValidateAll().Select(error => error.Reason)];
    }
}
