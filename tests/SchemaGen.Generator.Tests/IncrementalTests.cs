using Microsoft.CodeAnalysis;

namespace SchemaGen.Generator.Tests;

public class IncrementalTests
{
    private readonly Listed _party = Party("name");
    private readonly Listed _order = Listed.Schema(
        "<ElementType name='order'><element type='p:party'/></ElementType>", "/app/Order.xdr", "xmlns:p='x-schema:Party.xdr'");
    private readonly Listed _menu = Listed.Schema("<ElementType name='menu' content='empty'/>", "/app/Menu.xdr");
    private readonly Listed _lunch = new("/app/Lunch.xml", "<menu xmlns='x-schema:Menu.xdr'/>");
    private readonly Listed _first = new("/app/First.xml", "<order xmlns='x-schema:Order.xdr'/>");

    private GeneratorDriver Warm => Build.DriverFor([_party, _order, _menu, _lunch, _first]).RunGenerators(Build.Empty);

    [Fact]
    public void The_first_run_does_everything() => Assert.Equal("read 5, compiled 3, validated 2", Work(Warm));

    [Fact]
    public void Editing_a_CSharp_file_regenerates_nothing()
    {
        GeneratorDriver driver = Warm.RunGenerators(Build.Empty.AddSyntaxTrees(Build.Parse("class Edited;")));

        Assert.Equal("read 0, compiled 0, validated 0", Work(driver));
        Assert.All(driver.GetRunResult().Results[0].TrackedOutputSteps.SelectMany(pair => pair.Value), step =>
            Assert.False(Ran(step)));
    }

    [Fact]
    public void Editing_a_schema_regenerates_it_and_those_that_refer_to_it()
    {
        GeneratorDriver driver = Warm.ReplaceAdditionalText(_party, Party("title")).RunGenerators(Build.Empty);

        Assert.Equal("read 1, compiled 2, validated 1", Work(driver));
        Assert.Contains(driver.GetRunResult().GeneratedTrees, tree =>
            tree.ToString().Contains("public string? Title", StringComparison.Ordinal));
    }

    [Fact]
    public void Editing_a_schema_that_nothing_refers_to_regenerates_it_alone() => Assert.Equal(
        "read 1, compiled 1, validated 1",
        Work(Warm.ReplaceAdditionalText(_menu, Listed.Schema("<ElementType name='menu'/>", _menu.Path))
            .RunGenerators(Build.Empty)));

    [Fact]
    public void Editing_a_document_validates_it_alone() => Assert.Equal(
        "read 1, compiled 0, validated 1",
        Work(Warm.ReplaceAdditionalText(_lunch, new Listed(_lunch.Path, "<menu xmlns='x-schema:Menu.xdr' />"))
            .RunGenerators(Build.Empty)));

    [Fact]
    public void Adding_a_schema_leaves_the_others_alone() => Assert.Equal(
        "read 1, compiled 1, validated 0",
        Work(Warm.AddAdditionalTexts([Listed.Schema("<ElementType name='a' content='empty'/>", "/app/Added.xdr")])
            .RunGenerators(Build.Empty)));

    private static Listed Party(string attribute) =>
        Listed.Schema(
            $"<AttributeType name='{attribute}'/><ElementType name='party'><attribute type='{attribute}'/></ElementType>",
            "/app/Party.xdr");

    private static bool Ran(IncrementalGeneratorRunStep step) =>
        step.Outputs.Any(output => output.Reason != IncrementalStepRunReason.Cached);

    private static string Work(GeneratorDriver driver)
    {
        return $"read {Count("Read")}, compiled {Count("Compile")}, validated {Count("Validate")}";

        int Count(string name) => driver.GetRunResult().Results[0].TrackedSteps[name].Count(Ran);
    }
}
