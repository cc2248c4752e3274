namespace SchemaGen.Generator.Tests;

/// <summary>The code that a set file gives.</summary>
public sealed class SetClassTests : IDisposable
{
    private const string Lid = "<reference from='kit/@lid' to='part'/>";
    private const string Rules = Lid + "<reference from='kit/main' to='part'/><reference from='spares/spare' to='part'/>";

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
}
