namespace SchemaGen.Tool.Tests;

public class InferredRuleTests : InferredFolder
{
    private const string PartKeys = "P-1 P-2 P-3 P-4";

    [Theory]
    [InlineData("<part id='*'/>", "part = @id")]
    [InlineData("<part><Tag>*</Tag></part>", "part = Tag")]
    [InlineData("<part>*</part>", "part = .")]
    [InlineData("<part name='The *' number='*'/>", "part = @number")]
    [InlineData("<part><caption>The *</caption><label> <![CDATA[*]]> </label></part>", "part = label")]
    public void A_key_is_found_wherever_it_stands_and_a_misspelt_reference_is_reported(string part, string key)
    {
        Write("parts.xml", Table("parts", part, PartKeys));
        Write("kits.xml", Table("kits", "<kit lid='*'/>", "P-1 P-1 P-2 P-2 P-22"));

        Assert.Equal([key, "kit/@lid > part"], RulesOf(Infer()));
        Assert.Contains("80%: 4 of 5 found, 2 of 3 distinct; not 'P-22'", Infer());
        Assert.Equal(["kits.xml:6 XDR0409"], Check(Infer()));
    }

    [Fact]
    public void A_key_with_a_duplicate_is_still_the_key()
    {
        Write("parts.xml", Table("parts", "<part id='*'/>", "P-1 P-2 P-3 P-1"));

        Assert.Equal(["parts.xml:2 XDR0408"], Check(Infer()));
    }

    [Theory]
    [InlineData("<part id='*'/>", "<part id='*'/>", "parts/part = @id", "part/@id > parts/part")]
    [InlineData("<part id='*'/>", "<part>*</part>", "parts/part = @id", "kit/part > parts/part")]
    [InlineData("<part>*</part>", "<part>*</part>", "parts/part = .", "kit/part > parts/part")]
    public void The_parent_is_named_where_namesakes_are_references(string record, string use, string key, string reference)
    {
        Write("parts.xml", Table("parts", record, PartKeys));
        Write("kits.xml", $"<kits>{Table("kit", use, "P-1 P-2")}{Table("kit", use, "P-3 P-9")}</kits>");

        Assert.Equal([key, reference], RulesOf(Infer()));
        Assert.Equal(["kits.xml:6 XDR0409"], Check(Infer()));
    }

    [Fact]
    public void Records_under_two_parents_are_one_kind_if_their_keys_are_alike()
    {
        Write("a.xml", Table("current", "<part id='*'/>", PartKeys));
        Write("b.xml", Table("retired", "<part id='*'/>", "P-7 P-8"));
        Write("c.xml", Table("colours", "<item id='*'/>", "red green"));
        Write("d.xml", Table("sizes", "<item id='*'/>", "small large"));

        Assert.Equal(["colours/item = @id", "part = @id", "sizes/item = @id"], RulesOf(Infer()));
    }

    [Theory]
    [InlineData("holds", "item/@holds > part kit", "")]
    [InlineData("part", "item/@part > part", "items.xml:6 XDR0410")]
    public void A_second_kind_widens_a_rule_unless_the_name_speaks_against_it(string name, string rule, string report)
    {
        Write("parts.xml", Table("parts", "<part id='*'/>", PartKeys));
        Write("kits.xml", Table("kits", "<kit id='*'/>", "K-1 K-2"));
        Write("items.xml", Table("items", $"<item {name}='*'/>", "P-1 P-2 P-1 P-2 K-1"));

        Assert.Equal(rule, RulesOf(Infer())[^1]);
        Assert.Equal(report, string.Concat(Check(Infer())));
    }

    [Theory]
    [InlineData("<price id='*'/>", "price/@id > part")]
    [InlineData("<stock><part>*</part></stock>", "stock/part > parts/part")]
    public void A_table_that_extends_another_refers_to_it(string row, string rule)
    {
        Write("parts.xml", Table("parts", "<part id='*' name='The *'/>", PartKeys));
        Write("extra.xml", Table("extra", row, "P-1 P-2 P-3 P-44"));

        Assert.Equal(rule, RulesOf(Infer())[^1]);
        Assert.Equal(["extra.xml:5 XDR0409"], Check(Infer()));
    }

    [Fact]
    public void Small_numbers_are_references_only_where_the_name_says_so()
    {
        Write("parts.xml", Table("parts", "<part id='*' sold='true'/>", "1 2 3 4"));
        Write("kits.xml", Table("kits", "<kit id='*'/>", "1 2 3"));
        Write("items.xml", Table("items", "<item partId='*' partCount='*' spare='true'/>", "1 1 2 2 3 7"));

        Assert.Equal(["kit = @id", "part = @id", "item/@partId > part"], RulesOf(Infer()));
        Assert.Contains("Doubtful: small numbers may match by chance", Infer());
        Assert.Equal(["items.xml:7 XDR0409"], Check(Infer()));
    }

    [Fact]
    public void Long_numbers_need_no_name()
    {
        Write("parts.xml", Table("parts", "<part number='*'/>", "1001 1002 1003 1004"));
        Write("kits.xml", Table("kits", "<kit lid='*'/>", "1001 1001 1002 1002 1030"));

        Assert.Equal(["kits.xml:6 XDR0409"], Check(Infer()));
    }

    [Fact]
    public void One_shared_word_and_a_caption_that_repeats_the_key_give_no_rule()
    {
        Write("colours.xml", Table("colours", "<colour id='*' caption='*'/>", "red green orange"));
        Write("crates.xml", Table("crates", "<crate fruit='*'/>", "orange orange lime lime"));

        Assert.Equal(["colour = @id"], RulesOf(Infer()));
    }

    [Theory]
    [InlineData("none", true)]
    [InlineData("keins", true)]
    [InlineData("NO_PART", true)]
    [InlineData("P-9", false)]
    public void A_word_that_stands_for_no_reference_is_told_from_a_missing_key(string word, bool meansNone)
    {
        Write("parts.xml", Table("parts", "<part id='*'/>", PartKeys));
        Write("kits.xml", Table("kits", "<kit lid='*' box='*'/>", $"P-1 P-1 P-2 {word} {word}"));

        Assert.Equal(meansNone, Infer().Contains($"none=\"{word}\""));
        Assert.Equal(meansNone ? 0 : 4, Check(Infer()).Length);
    }

    [Fact]
    public void A_kind_that_is_partly_here_is_doubtful_until_its_base_is_given()
    {
        const string Elsewhere = "T_A T_B T_C T_D T_E T_F T_G";
        Write("texts.xml", Table("texts", "<text id='*'/>", "T_X T_Y"));
        Write("more.xml", Table("texts", "<text id='*'/>", $"{Elsewhere} T_X"), "base");
        Write("signs.xml", Table("signs", "<sign caption='*'/>", $"T_X T_X T_Y T_Y {Elsewhere} T_TYPO"));

        Assert.Contains("Doubtful: 8 keys of text are missing, so a base folder may hold them", Infer());
        Assert.Empty(Check(Infer()));
        Assert.Equal(8, Check(Uncommented(Infer())).Length);
        Assert.Equal(["signs.xml:13 XDR0409"], Check(Infer("--base", PathOf("base")), "--base", PathOf("base")));
    }
}
