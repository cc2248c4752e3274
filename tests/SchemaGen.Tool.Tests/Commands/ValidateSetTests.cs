using CsCheck;

namespace SchemaGen.Tool.Tests;

public class ValidateSetTests : Shop
{
    [Fact]
    public void An_unknown_key_is_an_error_at_its_position()
    {
        string kits = Write("own/kits.xml", Holding(Kit("A", "LID_ROUND"), Kit("B", "NONE"), Kit("C", "LID_RUOND")));

        Outcome outcome = Check();

        Assert.StartsWith($"{kits}(4,25): error XDR0409", Assert.Single(outcome.Problems));
        Assert.Contains("Did you mean 'LID_ROUND'?", outcome.Error);
        Assert.Equal(["3 files: 2 valid, 1 invalid, 0 unchecked"], outcome.Lines);
        Assert.Equal(1, outcome.ExitCode);
        Assert.Empty(Cli.Run("validate", Own).Succeeded().Problems);
    }

    [Fact]
    public void The_earlier_of_two_equal_keys_and_a_key_of_another_kind_are_errors()
    {
        Write("own/kits.xml", Holding(Kit("A", "A"), Part("LID_ROUND")));

        Assert.Equal(["kits.xml:2 error XDR0410", "kits.xml:3 error XDR0408"], Places(Check()));
    }

    [Theory]
    [InlineData("<shop>", "warning XDR0414")]
    [InlineData("<shop xmlns='x-schema:gone.xdr'>", "error XDR0008")]
    [InlineData("<shop xmlns='x-schema:#gone'>", "error XDR0008")]
    [InlineData("<shop xmlns='x-schema:parts.xml'>", "error XDR0008")]
    [InlineData("<!DOCTYPE shop><shop xmlns='x-schema:gone.xdr'>", "error XDR0008")]
    [InlineData("<!DOCTYPE shop><shop xmlns='x-schema:shop.xdr'>", null)]
    [InlineData("<shop xmlns:dt='urn:schemas-microsoft-com:datatypes'><n dt:dt='int'>x</n>", "error XDR0407")]
    public void Every_sort_of_document_gives_keys_and_references(string start, string verdict)
    {
        Write("own/kits.xml", Holding(Kit("A", "CORK")));
        Write("own/more.xml", $"{start}\n{Part("CORK")}\n{Kit("B", "BUNG")}</shop>");

        string[] expected = verdict is null ? [] : [$"more.xml:1 {verdict}"];
        Assert.Equal(
            [.. expected, "more.xml:3 error XDR0409"],
            Places(Check()).Where(place => place.Contains("more") || place.Contains("kits")));
    }

    [Fact]
    public void A_key_may_come_from_an_entity_of_an_external_DTD()
    {
        Write("own/shop.dtd", "<!ELEMENT part (code)><!ELEMENT code (#PCDATA)><!ENTITY c 'CORK'>");
        Write("own/cork.xml", $"<!DOCTYPE part SYSTEM 'shop.dtd'>{Part("&c;")}");
        Write("own/kits.xml", Holding(Kit("A", "CORK"), Kit("B", "BUNG")));

        Assert.Equal(["kits.xml:3 error XDR0409"], Places(Check()));
    }

    [Fact]
    public void Documents_under_an_XSD_schema_take_part()
    {
        string xsd = Write("a.xsd", "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='kit'/></schema>");
        Write("own/kit.xml", Kit("A", "BUNG"));

        Assert.Equal(["kit.xml:1 error XDR0409"], Places(Check("--schema", xsd)));
    }

    [Fact]
    public void A_malformed_file_counts_up_to_its_fault_and_blames_no_reference_to_its_kinds()
    {
        Write("own/kits.xml", Holding(Kit("A", "CORK"), Kit("B", "BUNG")));
        Write("own/more.xml", Holding(Part("CORK"), "<part></kit>", Part("BUNG")));

        Outcome outcome = Check();

        Assert.Equal(["more.xml:3 error XDR0001", "shop.set.xml:2 warning XDR0605"], Places(outcome));
        Assert.Contains("1 reference to", outcome.Error);
    }

    [Fact]
    public void Keys_after_the_limit_on_errors_still_count()
    {
        Write("own/kits.xml", Holding(Kit("A", "CORK"), Kit("B", "BUNG")));
        Write("own/more.xml", Holding([.. Enumerable.Repeat("<part/>", 1100), Part("CORK")]));

        Assert.Equal(
            ["kits.xml:3 error XDR0409"], Places(Check()).Where(place => !place.StartsWith("more", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_base_folder_supplies_keys_and_is_not_judged()
    {
        Write("own/kits.xml", Holding(Kit("A", "CORK")));
        Write("base/more.xml", Holding(Part("CORK"), Part("CORK"), Part("LID_ROUND"), Kit("B", "BUNG"), "<stray/>"));
        Write("base/torn.xml", "<a></b>");

        Outcome outcome = Check("--base", Base).Succeeded();

        Assert.Empty(outcome.Problems);
        Assert.Equal(["3 files: 3 valid, 0 invalid, 0 unchecked"], outcome.Lines);
    }

    [Fact]
    public void A_hidden_base_file_gives_nothing()
    {
        string kits = Write("own/north/kits.xml", Holding(Kit("A", "CORK")).Replace("shop.xdr", "../shop.xdr"));
        Write("base/NORTH/Kits.xml", Holding(Part("CORK")));
        Write("base/other.xml", Holding(Part("BUNG")));

        Assert.Equal(["kits.xml:2 error XDR0409"], Places(Check("--base", Base)));
        Assert.Equal(["kits.xml:2 error XDR0409"], Places(Cli.Run("validate", kits, "--base", Base, "--set", SetFile)));
    }

    [Fact]
    public void Several_own_folders_hide_nothing_of_each_other()
    {
        Write("own/kits.xml", Holding(Kit("A", "CORK"), Kit("B", "BUNG")));
        Write("second/parts.xml", Holding(Part("CORK")));
        Write("second/shop.xdr", SchemaText);

        Assert.Equal(["kits.xml:3 error XDR0409"], Places(Check(Folder.PathOf("second"))));
    }

    [Theory]
    [InlineData("", "own")]
    [InlineData("<!DOCTYPE shop>", "own")]
    [InlineData("", "own/north/kits.xml")]
    public void A_missing_schema_comes_from_the_same_path_in_the_first_base_that_has_it(string prolog, string named)
    {
        Write("own/north/kits.xml", prolog + Holding("<part/>"));
        Write("base/shop.xdr", "<not-this/>");
        Write("second/NORTH/Shop.XDR", SchemaText);
        Write("third/north/shop.xdr", "<nor-this/>");

        Outcome outcome = Cli.Run(
            "validate", Folder.PathOf(named), "--base", Base, "--base", Folder.PathOf("second"), "--base", Folder.PathOf(
                "third"));

        Assert.Equal(["kits.xml:2 error XDR0403"], Places(outcome));
    }

    [Theory]
    [InlineData("<key of=\"kit\"", "<kee of=\"kit\"", "3 error XDR0601")]
    [InlineData("to=\"part\"", "to=\"prat\"", "4 error XDR0604")]
    [InlineData("kit/lid", "kit/lids", "4 error XDR0602")]
    [InlineData("</set>", "</sets>", "5 error XDR0001")]
    public void A_mistake_in_the_set_file_is_one_error_on_its_line(string good, string bad, string place)
    {
        Write("shop.set.xml", Rules.Replace(good, bad));
        Write("own/inside.xml", Rules.Replace(good, bad));
        Outcome inside = Cli.Run("validate", Own, "--set", Path.Combine(Own, "..", "own", "inside.xml"));
        File.Delete(Path.Combine(Own, "inside.xml"));

        Assert.Equal([$"inside.xml:{place}"], Places(inside));
        Assert.Equal(["3 files: 2 valid, 1 invalid, 0 unchecked"], inside.Lines);
        Assert.Equal([$"shop.set.xml:{place}"], Places(Check()));
        Assert.Equal(1, Check().ExitCode);
    }

    [Fact]
    public void A_name_that_a_document_without_a_schema_uses_is_no_slip()
    {
        Write("shop.set.xml", Rules.Replace("kit/lid", "kit/lids"));
        Write("own/bare.xml", "<kit><lids>LID_ROUND</lids></kit>");

        Assert.Equal(["bare.xml:1 warning XDR0414"], Places(Check()));
    }

    [Fact]
    public void A_set_file_in_the_folder_is_no_unchecked_document()
    {
        Write("own/shop.set.xml", Rules);

        Assert.Equal(["3 files: 3 valid, 0 invalid, 0 unchecked"], Cli.Run("validate", Own).Lines);
    }

    [Fact]
    public void The_errors_are_the_references_that_a_plain_search_of_the_layers_cannot_resolve() =>
        Gen.Select(Gen.Int[0, 11].HashSet[0, 4], Gen.Int[0, 11].Array[0, 4], Gen.Int[0, 11].Array[1, 5], Gen.Bool).Check(
            sample =>
            {
                (HashSet<int> own, int[] inBase, int[] used, bool isHidden) = sample;
                Write("own/more.xml", Holding([.. own.Select(key => Part($"P{key}"))]));
                Write("own/kits.xml", Holding([.. used.Select((key, i) => Kit($"K{i}", $"P{key}"))]));
                string baseFile =
                    Write(isHidden ? "base/More.xml" : "base/a.xml", Holding([.. inBase.Select(key => Part($"P{key}"))]));

                IEnumerable<string> expected = used.Index()
                    .Where(use => !own.Contains(use.Item) && (isHidden || !inBase.Contains(use.Item)))
                    .Select(use => $"kits.xml:{use.Index + 2} error XDR0409");
                Assert.Equal(expected, Places(Check("--base", Base)));
                File.Delete(baseFile);
            },
            cases: 40);
}
