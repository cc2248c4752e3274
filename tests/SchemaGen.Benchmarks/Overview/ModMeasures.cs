using System.Xml.Linq;

namespace SchemaGen.Benchmarks;

/// <summary>What is measured on one mod. Each figure is our time or memory over the peer's.</summary>
internal sealed class ModMeasures(Workbench bench, Mod mod, string linq, string linqReadyToRun)
{
    private readonly string _onPackage = UnitPrograms.TypedOnPackage(bench, mod, isReadyToRun: false);
    private readonly string _onClone = UnitPrograms.TypedOnClone(bench, mod);
    private readonly string _readyToRun = UnitPrograms.TypedOnPackage(bench, mod, isReadyToRun: true);

    public double ProcessOnPackage() => WholeProcess(_onPackage, linq);

    public double ProcessOnClone() => WholeProcess(_onClone, linq);

    public double ProcessReadyToRun() => WholeProcess(_readyToRun, linqReadyToRun);

    public double Validate()
    {
        var ours = new Command(bench.Tool, "validate", mod.Folder) { HighestGoodExitCode = 1 };
        var peer = new Command("xmllint", ["--noout", "--nonet", .. mod.Files]) { HighestGoodExitCode = 4 };
        return new Turns([() => ours.Run(), () => peer.Run()], warmUpRounds: 2).Ratio(0, 1).Median;
    }

    public double Warm()
    {
        Func<string, long> ours = UnitPrograms.Method<long>(_onPackage, "Sum");
        Func<string, long> peer = UnitPrograms.Method<long>(linq, "Sum");
        return new Turns([() => ours(mod.UnitFile), () => peer(mod.UnitFile)]).Ratio(0, 1).Median;
    }

    public double MemoryAfterLoad() => Memory(Load);

    public double MemoryAfterEdit() => Memory(() => UnitPrograms.Method<object>(_onPackage, "LoadAndEdit")(mod.UnitFile));

    public double MemoryAfterQuery(string pattern) => Memory(() => Queried(Load(), pattern));

    public double MemoryAfterXPath(string expression) => Memory(() =>
    {
        DomDocument document = Load().OwnerDocument;
        document.SetProperty("SelectionLanguage", "XPath");
        document.SetProperty("SelectionNamespaces", $"xmlns:u='{document.DocumentElement.NamespaceUri}'");
        return Queried(document, expression);
    });

    private static DomNode Queried(DomNode context, string query) =>
        context.SelectNodes(query).Length > 0 ? context : throw new SetUpException($"Nothing matches '{query}'.");

    private DomElement Load() => (DomElement)UnitPrograms.Method<object>(_onPackage, "Load")(mod.UnitFile);

    private double WholeProcess(string program, string peerProgram)
    {
        var ours = new Command("dotnet", program, mod.UnitFile);
        var peer = new Command("dotnet", peerProgram, mod.UnitFile);
        if (ours.Run() != peer.Run())
            throw new SetUpException($"The two sums over {mod.UnitFile} differ.");
        return new Turns([() => ours.Run(), () => peer.Run()], warmUpRounds: 1).Ratio(0, 1).Median;
    }

    // Each side runs once before, so that neither is charged for what a process keeps only once, such as the schema.
    private double Memory(Func<object> ours)
    {
        object peer = XDocument.Load(mod.UnitFile);
        ours();
        double ratio = (double)MemoryReport.KeptBy(ours) / MemoryReport.KeptBy(() => XDocument.Load(mod.UnitFile));
        GC.KeepAlive(peer);
        return ratio;
    }
}
