namespace SchemaGen.Generator.Tests;

/// <summary>The build checks the references among the listed documents.</summary>
public class SetReferenceTests
{
    private readonly Listed _bolts = Shop.PartList("/app/own/parts.xml", "bolt");

    [Fact]
    public void Without_documents_nothing_is_said() => Assert.Empty(Problems());

    [Fact]
    public void Good_references_pass() =>
        Assert.Empty(Problems(_bolts, Shop.Kit("/app/own/a.xml", "a", "bolt"), Shop.Kit("/app/own/b.xml", "b", "NONE")));

    [Theory]
    [InlineData("blot", @"XDR0409: .*Did you mean 'bolt'\?")]
    [InlineData("a", "XDR0410: .*key of a 'kit'")]
    public void A_bad_reference_is_a_warning_on_its_line(string lid, string expected) => Assert.Matches(
        $@"^kit\.xml\(2,6\): warning {expected}", Assert.Single(Problems(_bolts, Shop.Kit("/app/own/kit.xml", "a", lid))));

    [Fact]
    public void Of_two_equal_keys_the_earlier_by_path_is_reported() => Assert.StartsWith(
        "more.xml(3,15): warning XDR0408", Assert.Single(Problems(_bolts, Shop.PartList("/app/own/more.xml", "nut", "bolt"))));

    [Fact]
    public void A_kind_without_records_is_reported_once() => Assert.StartsWith(
        "shop.set.xml(2,10): warning XDR0605: 2 references",
        Assert.Single(Problems(Shop.Kit("/app/own/a.xml", "a", "x"), Shop.Kit("/app/own/b.xml", "b", "y"))));

    [Fact]
    public void A_dangling_IDREF_is_still_an_error_beside_the_warning()
    {
        List<string> problems = Problems(
            _bolts,
            Shop.Kit("/app/own/kit.xml", "a", "x"),
            Listed.Schema("<AttributeType name='to' dt:type='idref'/><ElementType name='a'><attribute type='to'/></ElementType>"),
            new("/app/a.xml", "<a xmlns='x-schema:Test.xdr' to='x'/>"));

        Assert.Equal(["error XDR0409", "warning XDR0409"], problems.Select(problem => problem.Split(": ")[1]).Order());
    }

    [Theory]
    [InlineData("")]
    [InlineData("xmlns='x-schema:Absent.xdr'")]
    public void Documents_without_a_schema_give_keys_and_references(string declaration) => Assert.StartsWith(
        "bare.xml(2,11): warning XDR0409",
        Assert.Single(Problems(
            new("/app/own/bare.xml", $"<all {declaration}><part number='nut'/>\n<kit lid='x'/></all>"),
            Shop.Kit("/app/own/kit.xml", "a", "nut"))));

    [Fact]
    public void A_document_with_an_inline_schema_gives_keys()
    {
        string schema = $"{Listed.SchemaStartTag} name='s'><ElementType name='row' content='empty'/></Schema>";
        Listed inline = new("/app/own/Inline.xml", $"<all>{schema}<part number='nut'/></all>");

        Assert.Empty(Problems(_bolts, inline, Shop.Kit("/app/own/kit.xml", "a", "nut")));
    }

    [Theory]
    [InlineData("", "warning")]
    [InlineData("xmlns='x-schema:Parts.xdr'", "error")]
    public void A_malformed_document_is_reported_once_and_its_kind_is_unchecked(string declaration, string severity)
    {
        Listed broken = new("/app/own/broken.xml", $"<parts {declaration}><part number='a'/>\n<part number=nut/></parts>");

        Assert.Collection(
            Problems(broken, Shop.Kit("/app/own/kit.xml", "a", "nut")).Order(),
            problem => Assert.Matches($@"^broken\.xml\(2,\d+\): {severity} XDR0001", problem),
            problem => Assert.Contains("warning XDR0605", problem));
    }

    [Fact]
    public void Another_tools_file_is_left_alone() => Assert.Empty(Problems(new Listed("/app/page.html", "<p>a<br></p>")));

    [Fact]
    public void A_base_file_gives_keys_and_is_not_checked() => Assert.Empty(Problems(
        _bolts,
        Shop.Kit("/app/own/kit.xml", "a", "nut"),
        Base(Shop.PartList("/app/base/stock.xml", "nut", "nut", "bolt")),
        Base(Shop.Kit("/app/base/old.xml", "a", "lost"))));

    [Fact]
    public void Base_takes_true_or_false() =>
        Assert.Contains("warning XDR0302", Assert.Single(Problems(_bolts.With("Base", "yes"))));

    [Theory]
    [InlineData(true, "/app/own/p.xml /app/own/kit.xml", "/app/base/P.XML")]
    [InlineData(true, "/app/own/a/p.xml /app/own/b/kit.xml", "/lib/game/data/A/p.xml")]
    [InlineData(true, "/app/own/a/p.xml /app/own/a/kit.xml", "/app/base/a/p.xml /app/base/b/q.xml /app/base/r.xml")]
    [InlineData(true, "/app/own/p.xml /app/own/kit.xml", "/app/bases/two/p.xml /app/bases/one/q.xml")]
    [InlineData(true, "/app/p.xml /app/kit.xml", "/app/base/p.xml")]
    [InlineData(true, @"C:\app\own\a\p.xml C:\app\own\kit.xml", @"C:\app\..\base\a\p.xml")]
    [InlineData(false, "/app/own/a/p.xml /app/own/kit.xml", "/app/base/b/p.xml")]
    [InlineData(false, "/app/own/a/p.xml /app/own/kit.xml", "/app/base/p.xml")]
    [InlineData(false, "/app/own/p.xml /app/own/kit.xml", "/app/base/old/p.xml /app/base/q.xml")]
    [InlineData(false, "/app/own/a/p.xml /app/own/a/kit.xml", "/app/base/b/p.xml /app/base/a/p.xml")]
    public void An_own_file_hides_the_base_file_at_its_relative_path(bool isHidden, string own, string inBase)
    {
        // Only the first base file has the key that the kit names.
        List<string> problems = Problems(
        [
            new("/app/settings.xml", "<settings/>"),
            Shop.PartList(own.Split(' ')[0], "bolt"),
            Shop.Kit(own.Split(' ')[1], "a", "nut"),
            .. inBase.Split(' ').Select((path, index) => Base(Shop.PartList(path, index == 0 ? "nut" : "pin"))),
        ]);

        Assert.Equal(isHidden ? ["warning XDR0409"] : [], problems.Select(problem => problem.Split(": ")[1]));
    }

    [Fact]
    public void A_hidden_schema_gives_no_classes_and_a_hidden_document_no_errors()
    {
        Listed schema = Base(Shop.Parts("/app/base/parts.xdr"));
        Listed invalid = Base(new("/app/base/parts.xml", "<parts xmlns='x-schema:Parts.xdr'><gone/></parts>"));

        Assert.Empty(Problems(schema, invalid, _bolts));
        Assert.Contains("error XDR04", Assert.Single(Problems(schema, invalid)));
    }

    private static Listed Base(Listed file) => file.With("Base", "True");

    private static List<string> Problems(params Listed[] more) =>
        Build.Of([Shop.Parts(), Shop.Kits(), Shop.Set(Shop.Lid), .. more]).Problems;
}
