using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace SchemaGen.Generator.Tests;

/// <summary>An application beside a library that has the types of <c>Party.xdr</c> and <c>Money.xdr</c>.</summary>
public class SeveralProjectTests
{
    private const string Parties = """
        <AttributeType name='name' required='yes'/>
        <ElementType name='party' content='empty'><attribute type='name'/><attribute type='m:currency'/></ElementType>
        """;

    private const string UsesLibrary = """
        internal static class Script
        {
            public static string Run()
            {
                var buyer = new Lib.Customer { Name = "Ann", Currency = Lib.Cash.Currency.Yen };
                var saved = new System.IO.MemoryStream();
                new App.OrderSchema.Order { Customer = buyer, Currency = Lib.Cash.Currency.Euro }.Save(saved);
                saved.Position = 0;
                var order = App.OrderSchema.Order.Load(saved);
                return $"{order.Children[0].GetType()} {order.Customer.Currency} {order.Currency} {order.Validate().Count}";
            }
        }
        """;

    private static readonly byte[] s_library = ImageOf(Build.Of(
        Party().With("Namespace", "Lib").With("Names", "party=Customer"),
        Money().With("Namespace", "Lib.Cash"),
        Hidden().With("Visibility", "internal")).Compilation.WithAssemblyName("Lib"));

    private static Compilation Application => Build.Empty.AddReferences(MetadataReference.CreateFromImage(s_library));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_schema_uses_the_librarys_types_whether_or_not_their_schema_is_listed_again(int listing)
    {
        Listed[][] again =
        [
            [],
            [Party().With("Namespace", "Lib")],
            [Party().With("Namespace", "Lib").With("Names", "party=Customer"), Money().With("Namespace", "Lib.Cash")],
        ];
        Compilation output = Generate([Order(), .. again[listing]], UsesLibrary);

        var context = new AssemblyLoadContext(null);
        context.LoadFromStream(new MemoryStream(s_library));
        Assembly application = context.LoadFromStream(new MemoryStream(ImageOf(output)));
        Assert.Equal("Lib.Customer Yen Euro 0", application.GetType("Script").GetMethod("Run").Invoke(null, null));
        Assert.Equal(["App.OrderSchema.Order"], WrappersIn(output));
    }

    [Fact]
    public void Listing_it_again_in_the_same_namespace_gives_no_types() =>
        Assert.Empty(WrappersIn(Generate([Party().With("Namespace", "Lib")])));

    [Fact]
    public void A_schema_that_is_listed_only_for_its_own_sake_keeps_its_types() =>
        Assert.Equal(["App.PartySchema.Party"], WrappersIn(Generate([Party(), Money()])));

    [Fact]
    public void Listing_it_again_with_no_namespace_keeps_the_applications_own_types() =>
        Assert.Equal(["App.OrderSchema.Order", "App.PartySchema.Party"], WrappersIn(Generate([Order(), Party(), Money()])));

    [Theory]
    [InlineData("Namespace", "Mine", "Mine.Party")]
    [InlineData("Names", "party=Person", "App.PartySchema.Person")]
    public void Other_options_ask_for_a_copy(string name, string value, string expected) =>
        Assert.Equal(["App.OrderSchema.Order", expected], WrappersIn(Generate([Order(), Party().With(name, value)])));

    [Fact]
    public void Another_schema_of_the_same_file_name_keeps_its_types() => Assert.Equal(
        ["App.OrderSchema.Order", "App.PartySchema.Party"],
        WrappersIn(Generate([Order(), Listed.Schema("<ElementType name='party' content='empty'/>", "/lib/Party.xdr")])));

    [Theory]
    [InlineData("")]
    [InlineData("<reference from='party/@name' to='party'/>", "Lib.Party")]
    public void A_set_needs_a_copy_only_to_add_properties(string rule, params string[] copies)
    {
        var set = new Listed("/app/All.set.xml", $"<set xmlns='urn:schemagen'><key of='party' is='@name'/>{rule}</set>");
        Listed[] files = [Order(), Party().With("Namespace", "Lib"), set];

        Assert.Equal(["App.OrderSchema.Order", .. copies], WrappersIn(Generate(files)));
    }

    [Fact]
    public void An_internal_schema_is_not_offered()
    {
        Listed user = Listed.Schema(
            "<ElementType name='a'><element type='h:hidden'/></ElementType>", rootAttributes: "xmlns:h='x-schema:Hidden.xdr'");

        Assert.Contains("is not listed in the project", Assert.Single(Reported(user)));
    }

    [Fact]
    public void A_document_is_checked_through_the_librarys_schemas()
    {
        var document = new Listed(
            "/app/First.xml", "<order xmlns='x-schema:Order.xdr'><party xmlns='x-schema:../lib/Party.xdr'/></order>");

        Assert.Contains("'name'", Assert.Single(Reported(Order(), document)));
    }

    [Fact]
    public void Editing_CSharp_regenerates_nothing()
    {
        GeneratorRunResult result = Build.DriverFor([Order(), Party().With("Namespace", "Lib")]).RunGenerators(Application)
            .RunGenerators(Application.AddSyntaxTrees(Build.Parse("class Edited;"))).GetRunResult().Results[0];

        Assert.Single(result.GeneratedSources);
        Assert.All(
            result.TrackedSteps["Compile"].Concat(result.TrackedOutputSteps.SelectMany(pair => pair.Value)),
            step => Assert.All(step.Outputs, output => Assert.Equal(IncrementalStepRunReason.Cached, output.Reason)));
    }

    private static Listed Party() => Listed.Schema(Parties, "/lib/Party.xdr", "xmlns:m='x-schema:Money.xdr'");

    private static Listed Money() =>
        Listed.Schema("<AttributeType name='currency' dt:type='enumeration' dt:values='euro yen'/>", "/lib/Money.xdr");

    private static Listed Hidden() => Listed.Schema("<ElementType name='hidden' content='empty'/>", "/lib/Hidden.xdr");

    private static Listed Order() => Listed.Schema(
        "<ElementType name='order' content='eltOnly'><attribute type='m:currency'/><element type='p:party'/></ElementType>",
        "/app/Order.xdr",
        "xmlns:p='x-schema:../lib/Party.xdr' xmlns:m='x-schema:../lib/Money.xdr'");

    private static IEnumerable<string> Reported(params Listed[] files) =>
        Build.DriverFor(files).RunGenerators(Application).GetRunResult().Diagnostics.Select(problem => problem.ToString());

    private static Compilation Generate(Listed[] files, string source = "")
    {
        Build.DriverFor(files).RunGeneratorsAndUpdateCompilation(
            Application.AddSyntaxTrees(Build.Parse(source)), out Compilation output, out var reported);
        Assert.DoesNotContain(
            reported.Concat(output.GetDiagnostics()), problem => problem.Severity >= DiagnosticSeverity.Warning);
        return output;
    }

    private static IEnumerable<string> WrappersIn(Compilation compilation) =>
        compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>()
            .Where(type => type.BaseType?.Name == "XdrElement").Select(type => type.ToString()).Order(StringComparer.Ordinal);

    private static byte[] ImageOf(Compilation compilation)
    {
        using var image = new MemoryStream();
        Assert.True(compilation.Emit(image).Success);
        return image.ToArray();
    }
}
