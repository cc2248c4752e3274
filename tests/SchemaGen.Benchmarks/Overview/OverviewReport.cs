namespace SchemaGen.Benchmarks;

/// <summary>The headline figures, on what users install and on files that nothing was tuned for.</summary>
internal sealed class OverviewReport
{
    private bool _isWhole = true;

    /// <summary>Gives the exit code, which is 1 if anything could not be measured.</summary>
    /// <param name="folders">The XML folders of mods. Without any, a generated one stands in.</param>
    public static int Print(string[] folders)
    {
        using var bench = new Workbench();
        var report = new OverviewReport();
        try
        {
            Mod[] mods = folders.Length == 0 ? [Mod.StandIn(bench.PathOf("mod"))] : Array.ConvertAll(folders, Mod.In);
            Console.Error.WriteLine("Packing, installing and building. This takes a few minutes.");
            bench.PackAndInstall();
            report.PrintMods(bench, mods);
            report.PrintOthers(bench);
            return report._isWhole ? 0 : 1;
        }
        catch (SetUpException e)
        {
            Console.Error.WriteLine(e.Message);
            return 1;
        }
    }

    private static void PrintHeader(string[] columns)
    {
        Console.WriteLine($"\n| Measure | Peer | {string.Join(" | ", columns)} |");
        Console.WriteLine($"|---|---|{string.Concat(columns.Select(_ => "---|"))}");
    }

    private static void PrintRow(string measure, string peer, IEnumerable<string> cells) =>
        Console.WriteLine($"| {measure} | {peer} | {string.Join(" | ", cells)} |");

    private static double Ratio(ShapeBenchmark shape)
    {
        shape.RequireAgreement();
        return new Turns([() => shape.Typed(), () => shape.Linq()]).Ratio(0, 1).Median;
    }

    private void PrintMods(Workbench bench, Mod[] mods)
    {
        string linq = UnitPrograms.Linq(bench, isReadyToRun: false);
        string linqReadyToRun = UnitPrograms.Linq(bench, isReadyToRun: true);
        ModMeasures[] all = Array.ConvertAll(mods, mod => new ModMeasures(bench, mod, linq, linqReadyToRun));

        PrintHeader(Array.ConvertAll(mods, mod => mod.Name));
        Row("Whole process, on the package", "XDocument", mod => mod.ProcessOnPackage());
        Row("Whole process, on an imported clone", "XDocument", mod => mod.ProcessOnClone());
        Row("Whole process, both published ReadyToRun", "XDocument", mod => mod.ProcessReadyToRun());
        Row("The installed tool's validate, on the whole mod", "xmllint --noout", mod => mod.Validate());
        Row("Warm load and sum", "XDocument", mod => mod.Warm());
        Row("Memory after a load", "XDocument", mod => mod.MemoryAfterLoad());
        Row("Memory after editing every unit and saving", "XDocument", mod => mod.MemoryAfterEdit());
        Row("Memory after a query", "XDocument", mod => mod.MemoryAfterQuery("//UnitInfo[iCombat > 0]/Type"));
        Row("Memory after the same in XPath", "XDocument", mod => mod.MemoryAfterXPath("//u:UnitInfo[u:iCombat > 0]/u:Type"));
        Row("Memory after a query for every element", "XDocument", mod => mod.MemoryAfterQuery("//*"));

        void Row(string measure, string peer, Func<ModMeasures, double> ratio) =>
            PrintRow(measure, peer, all.Select(mod => Cell(() => ratio(mod))));
    }

    private void PrintOthers(Workbench bench)
    {
        PrintHeader(["Ratio"]);
        Row("Warm load and sum, deep", "XDocument", () => Ratio(new DeepShape()));
        Row("Warm load and sum, attribute-heavy", "XDocument", () => Ratio(new AttributeShape()));
        Row("Warm load and sum, text-heavy", "XDocument", () => Ratio(new TextShape()));
        Row("Warm load and sum, many IDREFs", "XDocument", () => Ratio(new ReferenceShape()));
        Row("Compiling the largest schema's code", $"Commit {CompileTime.FirstRelease}", () => CompileTime.Ratio(bench));

        void Row(string measure, string peer, Func<double> ratio) => PrintRow(measure, peer, [Cell(ratio)]);
    }

    private string Cell(Func<double> ratio)
    {
        try
        {
            return $"{ratio():F2}";
        }
        catch (SetUpException e)
        {
            _isWhole = false;
            Console.Error.WriteLine(e.Message);
            return "not measured";
        }
    }
}
