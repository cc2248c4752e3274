using CsCheck;

namespace SchemaGen.Generator.Tests;

/// <summary>Mistakes in a set file: each is said once, on its line, and the C# that is left still compiles.</summary>
public class SetDiagnosticTests
{
    [Theory]
    [InlineData("<refrence from='kit/main' to='part'/>", @"\(3,2\): error XDR0601: .*'reference'\?")]
    [InlineData("<reference from='kit/mian' to='part'/>", @"\(3,18\): error XDR0602: .*'main'\?")]
    [InlineData("<reference from='kit/main' to='prat'/>", @"\(3,32\): error XDR0604: .*'part'\?")]
    [InlineData("<key of='sparse' is='.'/>", @"\(3,10\): error XDR0602: .*'spares?'")]
    public void A_bad_rule_leaves_the_others(string rule, string expected)
    {
        Build build = BuildWith(Shop.Set($"{rule}\n{Shop.Lid}"));

        Assert.Matches($@"^shop\.set\.xml{expected}", Assert.Single(build.Problems));
        Assert.Contains("LidTarget", build.Code);
    }

    [Fact]
    public void A_kind_that_two_schemas_declare_is_ambiguous()
    {
        Build build = BuildWith(Shop.Parts("/app/old/Parts.xdr").With("Namespace", "Old"), Shop.Set(Shop.Lid));

        Assert.Matches(@"^shop\.set\.xml\(2,10\): error XDR0603: .*'old/Parts.xdr'", build.Problems[0]);
    }

    [Theory]
    [InlineData("", "XDR0601")]
    [InlineData("My Store", "XDR0601")]
    [InlineData("Shop..Store", "XDR0601")]
    [InlineData("A{}//", "XDR0601")]
    [InlineData("Stock.Part", "XDR0303")]
    [InlineData("Stock.Part.Store", "XDR0303")]
    [InlineData("Stock.PartsSchemaExtensions", "XDR0303")]
    [InlineData("App.TestSchema", "XDR0303")]
    public void A_bad_or_taken_class_name_is_an_error(string name, string id)
    {
        Build build = BuildWith(Listed.Schema("<ElementType name='a' content='empty'/>"), Shop.Set(Shop.Lid, $"class='{name}'"));

        Assert.StartsWith($"shop.set.xml(1,35): error {id}", Assert.Single(build.Problems));
        Assert.Contains("LidTarget", build.Code);
    }

    [Theory]
    [InlineData("Store")]
    [InlineData("STORE")]
    [InlineData("App.Store.Inner")]
    public void Two_set_files_need_two_classes(string name) => Assert.Matches(
        @"^z\.xml\(1,35\): error XDR0303: .*'shop\.set\.xml'",
        Assert.Single(BuildWith(Shop.Set(Shop.Lid), Shop.Set(Shop.Lid, $"class='{name}'", "/app/z.xml")).Problems));

    [Fact]
    public void A_set_file_that_is_listed_twice_counts_once() =>
        Assert.Empty(BuildWith(Shop.Set(Shop.Lid), Shop.Set(Shop.Lid)).Problems);

    [Fact]
    public void A_bad_visibility_is_an_error() =>
        Assert.Contains("error XDR0302", Assert.Single(BuildWith(Shop.Set().With("Visibility", "private")).Problems));

    [Fact]
    public void A_malformed_file_gives_what_stands_before_the_break()
    {
        Build build = BuildWith(Shop.Set($"{Shop.Lid}\n<reference from='kit/main' to=\0part/>"));

        Assert.Matches(@"^shop\.set\.xml\(4,\d+\): error XDR0001", Assert.Single(build.Problems));
        Assert.Contains("class Store ", build.Code);
        Assert.Contains("LidTarget", build.Code);
    }

    [Fact]
    public void A_malformed_root_still_gives_its_class()
    {
        Build build = BuildWith(Shop.Set(Shop.Lid, "class='Store' none=NONE"));

        Assert.Matches(@"^shop\.set\.xml\(1,\d+\): error XDR0001", Assert.Single(build.Problems));
        Assert.Contains("class Store ", build.Code);
    }

    [Fact]
    public void A_name_that_a_document_uses_is_no_mistake_and_changes_no_source()
    {
        Listed set = Shop.Set("<key of='port' is='@code'/>");
        Build alone = BuildWith(set);
        Build used = BuildWith(set, new Listed("/app/data/ports.xml", "<ports><port code='a'/></ports>"));

        Assert.Contains("XDR0602", Assert.Single(alone.Problems));
        Assert.Empty(used.Problems);
        Assert.Equal(alone.Code, used.Code);
    }

    [Fact]
    public void A_damaged_set_file_never_gives_a_fault_or_bad_CSharp()
    {
        string text = Shop.Set(Shop.Lid).GetText().ToString();
        Gen.Select(Gen.Int[0, text.Length - 4], Gen.Int[0, 3], Gen.OneOfConst("", "<", "\"", "&", "\0", "\r", "\uD800", "."))
            .Check(
                damage =>
                {
                    (int start, int length, string inserted) = damage;
                    Build build = BuildWith(new Listed("/app/s.xml", text.Remove(start, length).Insert(start, inserted)));
                    Assert.DoesNotContain(build.Problems, problem => problem.Contains("XDR0305"));
                },
                cases: 40);
    }

    private static Build BuildWith(params Listed[] more)
    {
        Build build = Build.Of([Shop.Parts(), Shop.Kits(), .. more]);
        Assert.Empty(build.CompilerProblems);
        return build;
    }
}
