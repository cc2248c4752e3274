using System.Runtime;

namespace SchemaGen.Benchmarks;

/// <summary>A loop of edits.</summary>
/// <param name="Name">What it does.</param>
/// <param name="Prepare">Makes a fresh document of a size, and returns the work to time on it.</param>
internal sealed record EditCase(string Name, Func<int, Action> Prepare)
{
    public static EditCase Of<T>(string name, Func<int, T> input, Action<T, int> work) => new(name, size =>
    {
        T prepared = input(size);
        return () => work(prepared, size);
    });
}

/// <summary>How the processor time of loops of edits grows with ten times the size. Quadratic work shows as about 100.</summary>
internal static class EditsReport
{
    private const int Size = 2_000;
    private const int Runs = 5;
    private const long RoomForARun = 240_000_000;

    private static IEnumerable<EditCase> Cases => [.. ListEdits.Cases, .. ReferenceEdits.Cases];

    /// <summary>Runs the cases whose names contain one of some words, or all.</summary>
    public static void Print(string[] words)
    {
        Console.WriteLine($"| Work | ms at {Size:N0} | ms at {Size * 10:N0} | Ratio |");
        Console.WriteLine("|---|---|---|---|");
        foreach (EditCase each in Cases.Where(each => words.Length == 0 || words.Any(each.Name.Contains)))
        {
            // The sizes take turns, so that the best of each meets the same compiled code.
            double small = double.MaxValue;
            double large = double.MaxValue;
            for (int run = 0; run < Runs; run++)
            {
                large = Math.Min(large, Milliseconds(each.Prepare(Size * 10)));
                small = Math.Min(small, Milliseconds(each.Prepare(Size)));
            }

            Console.WriteLine($"| {each.Name} | {small:F2} | {large:F1} | {large / small:F1} |");
        }
    }

    // The collector is held off while there is room, since only the larger run would be long enough to meet it.
    private static double Milliseconds(Action work)
    {
        GC.Collect();
        GC.TryStartNoGCRegion(RoomForARun);
        TimeSpan start = Environment.CpuUsage.TotalTime;
        work();
        TimeSpan taken = Environment.CpuUsage.TotalTime - start;
        if (GCSettings.LatencyMode == GCLatencyMode.NoGCRegion)
            GC.EndNoGCRegion();
        return taken.TotalMilliseconds;
    }
}
