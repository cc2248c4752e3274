using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace SchemaGen.Generator.Tests;

public class SetIncrementalTests
{
    private readonly Listed _schema = Shop.Parts();
    private readonly Listed _set = Shop.Set(Shop.Lid);
    private readonly Listed _parts = Shop.PartList("/app/own/parts.xml", "bolt");
    private readonly Listed _kit = Shop.Kit("/app/own/kit.xml", "a", "bolt");

    private GeneratorDriver Warm => Build.DriverFor([_parts, _schema, Shop.Kits(), _set, _kit]).RunGenerators(Build.Empty);

    [Fact]
    public void The_first_run_does_everything() =>
        Assert.Equal("Read 5, Compile 2, CompileSets 1, Validate 2, ReadFacts 2, CheckSets 1", Work(Warm));

    [Fact]
    public void Editing_a_CSharp_file_redoes_nothing()
    {
        GeneratorDriver driver = Warm.RunGenerators(Build.Empty.AddSyntaxTrees(Build.Parse("class Edited;")));

        Assert.Equal("", Work(driver));
        Assert.DoesNotContain(driver.GetRunResult().Results[0].TrackedOutputSteps.SelectMany(pair => pair.Value), Ran);
    }

    [Fact]
    public void Editing_a_document_reads_it_alone_and_regenerates_no_source()
    {
        GeneratorDriver before = Warm;

        GeneratorDriver after =
            before.ReplaceAdditionalText(_parts, Shop.PartList(_parts.Path, "nut")).RunGenerators(Build.Empty);

        Assert.Equal("Read 1, Validate 1, ReadFacts 1, CheckSets 1", Work(after));
        Assert.All(Sources(after), (text, i) => Assert.Same(Sources(before)[i], text));
        Assert.Equal(_kit.Path, Assert.Single(after.GetRunResult().Diagnostics).Location.GetLineSpan().Path);
    }

    [Fact]
    public void Adding_a_document_reads_it_alone_and_regenerates_no_source() => Assert.Equal(
        "Read 1, Validate 1, ReadFacts 1, CheckSets 1",
        Work(Warm.AddAdditionalTexts([Shop.PartList("/app/own/more.xml", "nut")]).RunGenerators(Build.Empty)));

    [Fact]
    public void Editing_the_set_file_leaves_the_schemas_and_validation_alone() => Assert.Equal(
        "Read 1, CompileSets 1, ReadFacts 2, CheckSets 1",
        Work(Warm.ReplaceAdditionalText(_set, Shop.Set()).RunGenerators(Build.Empty)));

    [Fact]
    public void Editing_a_schema_reads_only_its_own_documents_again() => Assert.Equal(
        "Read 1, Compile 1, CompileSets 1, Validate 1, ReadFacts 1, CheckSets 1",
        Work(Warm.ReplaceAdditionalText(_schema, Shop.Parts()).RunGenerators(Build.Empty)));

    private static List<SourceText> Sources(GeneratorDriver driver) =>
        [.. driver.GetRunResult().Results[0].GeneratedSources.Select(source => source.SourceText)];

    private static bool Ran(IncrementalGeneratorRunStep step) =>
        step.Outputs.Any(output => output.Reason != IncrementalStepRunReason.Cached);

    private static string Work(GeneratorDriver driver)
    {
        string[] names = ["Read", "Compile", "CompileSets", "Validate", "ReadFacts", "CheckSets"];
        return string.Join(", ", names.Where(name => Count(name) > 0).Select(name => $"{name} {Count(name)}"));

        int Count(string name) => driver.GetRunResult().Results[0].TrackedSteps[name].Count(Ran);
    }
}
