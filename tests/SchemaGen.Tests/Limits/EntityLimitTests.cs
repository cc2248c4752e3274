using SchemaGen.Dom;
using static SchemaGen.Tests.Patterns.SmallStack;

namespace SchemaGen.Tests.Limits;

public class EntityLimitTests
{
    private const string Option = "DomOptions.MaxEntityCharacters";

    [Theory]
    [InlineData("lol", "", "<a>&e9;</a>")]
    [InlineData("lol", "", "<a b='&e9;'/>")]
    [InlineData("lol", "<!ATTLIST a b CDATA '&e9;'>", "<a/>")]
    [InlineData("<b/>", "", "<a>&e9;</a>")]
    [InlineData("", "", "<a>&e9;</a>")]
    public void A_bomb_is_refused_before_it_is_built(string seed, string declaration, string body) =>
        Budget.AssertRefused($"<!DOCTYPE a [{Bomb(seed)}{declaration}]>{body}", Option, megabytes: 1);

    [Fact]
    public void A_bomb_of_parameter_entities_is_refused() => Budget.AssertRefused(
        $"<!DOCTYPE a [{Bomb("<!--x-->").Replace("ENTITY", "ENTITY %").Replace("&", "&#37;")}%e9;]><a/>", Option, megabytes: 300);

    [Fact]
    public void One_large_entity_used_many_times_is_refused() => Budget.AssertRefused(
        $"<!DOCTYPE a [<!ENTITY e '{new string('x', 10_000)}'>]><a>{Repeat("&e;", 100_000)}</a>", Option, megabytes: 64);

    [Fact]
    public void Thousands_of_defaults_on_thousands_of_elements_are_refused()
    {
        string defaults = string.Concat(Enumerable.Range(0, 2000).Select(i => $" a{i} CDATA ''"));

        Budget.AssertRefused($"<!DOCTYPE a [<!ATTLIST b{defaults}>]><a>{Repeat("<b/>", 100_000)}</a>", Option, megabytes: 128);
    }

    [Fact]
    public void A_huge_default_on_thousands_of_elements_is_refused() => Budget.AssertRefused(
        $"<!DOCTYPE a [<!ELEMENT a ANY><!ATTLIST a n NMTOKENS '{Repeat("x ", 100_000)}'>]><a>{Repeat("<a/>", 100_000)}</a>",
        Option,
        megabytes: 16);

    [Fact]
    public void A_long_chain_of_entities_is_refused()
    {
        string chain = string.Concat(Enumerable.Range(0, 10_000).Select(i => $"<!ENTITY e{i} '&e{i + 1};'>"));

        Budget.AssertRefused($"<!DOCTYPE a [{chain}]><a>&e0;</a>", "64 deep", megabytes: 16);
    }

    [Fact]
    public void An_unused_bomb_loads_and_its_entity_node_is_empty() => Budget.Run(megabytes: 1, () =>
    {
        DomNamedNodeMap entities = DomDocument.Parse($"<!DOCTYPE a [{Bomb("lol")}]><a/>").Doctype.Entities;

        Assert.Equal((30, ""), (entities[1].Text.Length, entities[9].Text));
    });

    [Fact]
    public void The_option_sets_the_limit_exactly()
    {
        const string Xml = "<!DOCTYPE a [<!ENTITY e '12345'>]><a b='&e;'>&e;</a>";

        Assert.Equal("12345", DomDocument.Parse(Xml, new() { MaxEntityCharacters = 10 }).Text);
        Budget.AssertRefused(Xml, $"9 characters ({Option})", megabytes: 1, new() { MaxEntityCharacters = 9 });
    }

    [Fact]
    public void An_attribute_s_entities_count_once_wherever_the_input_is_cut()
    {
        string xml = $"<!DOCTYPE a [<!ENTITY e '12345'>]><a b='&e;' c='{new string('x', 100_000)}'/>";

        Assert.Equal("12345", DomDocument.Parse(xml, new() { MaxEntityCharacters = 5 }).DocumentElement.GetAttribute("b"));
    }

    [Fact]
    public void A_doctype_can_be_prohibited()
    {
        var document = new DomDocument(new() { ProhibitDtd = true });

        Assert.False(document.LoadXml("<!DOCTYPE a><a/>"));
        Assert.Contains("ProhibitDtd", document.ParseError.Reason, StringComparison.Ordinal);
    }

    private static string Bomb(string seed) =>
        $"<!ENTITY e0 '{seed}'>"
            + string.Concat(Enumerable.Range(1, 9).Select(i => $"<!ENTITY e{i} '{Repeat($"&e{i - 1};", 10)}'>"));
}
