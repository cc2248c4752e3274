using System.Reflection;
using System.Text;

namespace SchemaGen.Generator.Tests;

/// <summary>The code that a set file gives.</summary>
public sealed class SetClassTests : IDisposable
{
    private const string Rules = Shop.Lid + "<reference from='kit/main' to='part'/><reference from='spares/spare' to='part'/>";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void References_lead_across_files_schemas_and_namespaces()
    {
        File.WriteAllText(
            Path.Combine(_folder.FullName, "parts.xml"),
            "<parts xmlns='x-schema:Parts.xdr'><part number='a'/><part number='b'/></parts>");
        File.WriteAllText(
            Path.Combine(_folder.FullName, "kit.xml"),
            "<kit xmlns='x-schema:Kits.xdr' lid='a'><name>k</name><main count='2'>b</main>"
                + "<spares><spare>b</spare><spare>a</spare></spares></kit>");
        string statements = $$"""
            App.Store store = App.Store.Load(@"{{_folder.FullName}}");
            Sales.Kit kit = store.Find<Sales.Kit>("k")!;
            Stock.Part lid = kit.LidTarget!;
            SchemaGen.XdrList<Stock.Part> spares = kit.Spares!.SpareTargets;
            kit.LidTarget = null;
            return $"{lid.Number} {kit.MainTarget!.Number} {string.Concat(spares.Select(part => part.Number))} {kit.Lid}";
            """;

        Assert.Equal("a b ba NONE", Build.Run(statements, Shop.Parts(), Shop.Kits(), Shop.Set(Rules)));
    }

    [Theory]
    [InlineData("class='Store'", "App.Store")]
    [InlineData("class=' Big.Shop.Store '", "Big.Shop.Store")]
    [InlineData("class='Stock.Store'", "Stock.Store")]
    [InlineData("class='class.event'", "class.event")]
    [InlineData("class='Binding'", "App.Binding")]
    [InlineData("class='Create'", "App.Create")]
    [InlineData("", "App.ShopSet")]
    public void The_class_has_the_name_that_is_given_or_the_files(string root, string expected) =>
        Assert.True(BuildWith(Shop.Set(Rules, root)).Assembly.GetType(expected).IsPublic);

    [Fact]
    public void The_class_may_be_internal() =>
        Assert.True(BuildWith(Shop.Set(Rules).With("Visibility", "Internal")).Assembly.GetType("App.Store").IsNotPublic);

    [Fact]
    public void A_set_needs_no_schema() => Assert.NotNull(Build.Of(Shop.Set(Rules)).Assembly.GetType("App.Store"));

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-32")]
    [InlineData("iso-8859-1")]
    public void A_set_file_may_have_any_name_and_encoding(string name)
    {
        string path = Path.Combine(_folder.FullName, "rules.dat");
        string text = $"<?xml version='1.0' encoding='{name}'?>\r\n<s:set xmlns:s='urn:schemagen' class='Dépôt'>\r\n</s:set>";
        File.WriteAllText(path, text, Encoding.GetEncoding(name));

        Assert.NotNull(Build.Of(new Listed(path)).Assembly.GetType("App.Dépôt"));
    }

    [Theory]
    [InlineData("<set xmlns='urn:other'>urn:schemagen</set>")]
    [InlineData("<notes><set xmlns='urn:schemagen'/></notes>")]
    [InlineData("<!-- <set xmlns='urn:schemagen'> --><notes a=>")]
    public void Another_root_is_no_set_file(string text)
    {
        Build build = Build.Of(new Listed("/app/shop.set.xml", text));

        Assert.Empty(build.Code);
        Assert.Empty(build.Problems);
    }

    [Fact]
    public void The_schemas_own_files_do_not_change()
    {
        Dictionary<string, string> with = Sources(BuildWith(Shop.Set(Rules)));

        Assert.True(with.Remove("App.Store.set.g.cs"));
        Assert.Equal(Sources(BuildWith()), with);
    }

    [Theory]
    [InlineData("part", "Stock.Part")]
    [InlineData("kit", "Sales.Kit")]
    [InlineData("part kit", "SchemaGen.XdrElement")]
    [InlineData("colour", "SchemaGen.XdrElement")]
    [InlineData("warehouse", "SchemaGen.XdrElement")]
    public void A_target_has_the_class_of_its_one_kind(string kinds, string expected)
    {
        Build build = BuildWith(Shop.Set($"<key of='warehouse' is='@id'/><reference from='kit/@lid' to='{kinds}'/>"));

        Assert.Equal(expected, build.Assembly.GetType("Sales.Kit").GetProperty("LidTarget").PropertyType.FullName);
    }

    [Fact]
    public void The_schema_attribute_picks_the_class()
    {
        const string Key = "<key of='part' is='@number' schema='old/Parts.xdr'/>";
        Listed set = new("/app/s.xml", $"<set xmlns='urn:schemagen'>{Key}{Shop.Lid}</set>");

        Build build = BuildWith(Shop.Parts("/app/old/Parts.xdr").With("Namespace", "Old"), set);

        Assert.Equal("Old.Part", build.Assembly.GetType("Sales.Kit").GetProperty("LidTarget").PropertyType.FullName);
    }

    [Fact]
    public void A_property_that_leads_to_an_internal_class_is_internal()
    {
        Build build = Build.Of(Shop.Parts().With("Visibility", "internal"), Shop.Kits(), Shop.Set(Rules));

        PropertyInfo property =
            build.Assembly.GetType("Sales.Kit").GetProperty("LidTarget", BindingFlags.NonPublic | BindingFlags.Instance);
        Assert.Equal("Stock.Part", property.PropertyType.FullName);
    }

    [Fact]
    public void A_new_name_yields_to_the_schemas_and_to_an_earlier_set_files()
    {
        Listed kits = Shop.Kits().With("Names", "kit/name=LidTarget");
        Listed later = Shop.Set("<reference from='kit/@lid' to='kit'/>", "class='Later'", "/app/z.xml");

        Type kit = Build.Of(later, Shop.Parts(), kits, Shop.Set(Shop.Lid)).Assembly.GetType("Sales.Kit");

        Assert.Equal(
            ["LidTarget String", "LidTarget2 Part", "LidTarget3 Kit"],
            kit.GetProperties().Where(property => property.Name.Contains("Target"))
                .Select(property => $"{property.Name} {property.PropertyType.Name}").Order());
    }

    [Fact]
    public void A_target_follows_its_text_propertys_name_and_yields_to_its_class()
    {
        Listed kits = Shop.Kits().With("Names", "kit=CapTarget kit/@lid=Cap");

        Type kit = Build.Of(Shop.Parts(), kits, Shop.Set(Shop.Lid)).Assembly.GetType("Sales.CapTarget");

        Assert.NotNull(kit.GetProperty("CapTarget2"));
    }

    [Fact]
    public void No_path_of_the_machine_is_embedded()
    {
        string code = Build.Of(Shop.Parts("/home/someone/Parts.xdr"), Shop.Kits(), Shop.Set(Rules)).Code;

        Assert.Contains("(\"data/Kits.xdr\",", code);
        Assert.Contains("(\"Parts.xdr\",", code);
        Assert.DoesNotContain("someone", code);
        Assert.DoesNotContain("/app", code);
    }

    [Fact]
    public void The_users_text_stays_text()
    {
        const string Word = "\"\"\"\"u8);&lt;/summary>&amp;\\{0}*/\u2028#error";
        Listed set = Shop.Set($"{Shop.Lid}<!-- \"\"\"\r#error \u0085 -->", $"class='Store' none='{Word}'", "/app/a\"\n<b>.xml");

        string written =
            Build.Run("return new Sales.Kit { Lid = \"a\", LidTarget = null }.Lid;", Shop.Parts(), Shop.Kits(), set);

        Assert.Equal("\"\"\"\"u8);</summary>&\\{0}*/\u2028#error", written);
    }

    private static Build BuildWith(params Listed[] more) => Build.Of([Shop.Parts(), Shop.Kits(), .. more]);

    private static Dictionary<string, string> Sources(Build build) => build.Driver.GetRunResult().Results[0].GeneratedSources
        .ToDictionary(source => source.HintName, source => source.SourceText.ToString());
}
