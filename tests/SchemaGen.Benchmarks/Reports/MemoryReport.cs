using System.Runtime.CompilerServices;
using System.Xml.Linq;

namespace SchemaGen.Benchmarks;

/// <summary>The memory that a loaded document keeps, which BenchmarkDotNet does not measure.</summary>
internal static class MemoryReport
{
    public static void Print()
    {
        Compare("Schedule", Documents.Schedule(), bytes => Campus.Schedule.Load(bytes.Open()));
        Compare("Units", Documents.Units(), bytes => Game.UnitInfos.Load(bytes.Open()));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static long KeptBy(Func<object> make)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        object kept = make();
        long after = GC.GetTotalMemory(forceFullCollection: true);
        GC.KeepAlive(kept);
        return after - before;
    }

    private static void Compare(string name, byte[] bytes, Func<byte[], object> load)
    {
        long ours = KeptBy(() => load(bytes));
        long linq = KeptBy(() => XDocument.Load(bytes.Open()));
        Console.WriteLine($"{name} ({bytes.Length / 1e6:F1} MB): typed keeps {ours / 1e6:F1} MB, XDocument {linq / 1e6:F1} MB, "
            + $"ratio {(double)ours / linq:F2}");
    }
}
