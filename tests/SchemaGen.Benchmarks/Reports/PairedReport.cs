using System.Diagnostics;
using System.Reflection;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Running;

namespace SchemaGen.Benchmarks;

/// <summary>
/// Runs each benchmark in turns with its peers and gives the median of the rounds' ratios. BenchmarkDotNet runs them
/// minutes apart, and on a shared machine the speed drifts by more than the differences that are to be measured.
/// </summary>
internal static class PairedReport
{
    private const int WarmUpRounds = 8;
    private const int Rounds = 21;

    private static readonly TimeSpan s_shortestTurn = TimeSpan.FromMilliseconds(100);

    public static void Print(string[] classes)
    {
        IEnumerable<BenchmarkCase> cases = typeof(PairedReport).Assembly.GetExportedTypes()
            .Where(type => !type.IsAbstract && (classes.Length == 0 || classes.Contains(type.Name)))
            .Where(type => type.GetMethods().Any(method => method.IsDefined(typeof(BenchmarkAttribute))))
            .SelectMany(type => BenchmarkConverter.TypeToBenchmarks(type).BenchmarksCases);
        foreach (IGrouping<string, BenchmarkCase> peers in cases.GroupBy(Title))
        {
            Console.WriteLine(peers.Key);
            Compare([.. peers]);
        }
    }

    private static string Title(BenchmarkCase benchmark) => string.Join(
        ' ', [benchmark.Descriptor.Type.Name, .. benchmark.Descriptor.Categories,
            .. benchmark.Parameters.Items.Select(item => item.Value)]);

    private static void Compare(BenchmarkCase[] peers)
    {
        object instance = Prepare(peers[0]);
        MethodInvoker[] methods = [.. peers.Select(peer => MethodInvoker.Create(peer.Descriptor.WorkloadMethod))];
        double[][] rounds =
        [
            .. Enumerable.Range(0, WarmUpRounds + Rounds)
                .Select(_ => Array.ConvertAll(methods, method => Turn(method, instance))),
        ];

        int baseline = Array.FindIndex(peers, peer => peer.Descriptor.Baseline);
        foreach ((int index, BenchmarkCase peer) in peers.Index())
        {
            double[] times = [.. rounds[WarmUpRounds..].Select(round => round[index]).Order()];
            double[] ratios = [.. rounds[WarmUpRounds..].Select(round => round[index] / round[baseline]).Order()];
            Console.WriteLine($"  {peer.Descriptor.WorkloadMethod.Name,-22}{times[Rounds / 2],12:F4} ms  ratio "
                + $"{ratios[Rounds / 2]:G3}"
                + $" (quartiles {ratios[Rounds / 4]:G3} to {ratios[Rounds * 3 / 4]:G3})");
        }
    }

    private static object Prepare(BenchmarkCase benchmark)
    {
        Type type = benchmark.Descriptor.Type;
        object instance = Activator.CreateInstance(type);
        foreach (var parameter in benchmark.Parameters.Items)
            type.GetProperty(parameter.Name).SetValue(instance, parameter.Value);
        benchmark.Descriptor.GlobalSetupMethod?.Invoke(instance, null);
        return instance;
    }

    // Milliseconds for one call.
    private static double Turn(MethodInvoker method, object instance)
    {
        GC.Collect();
        long start = Stopwatch.GetTimestamp();
        int calls = 0;
        for (; Stopwatch.GetElapsedTime(start) < s_shortestTurn; calls++)
            method.Invoke(instance);
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds / calls;
    }
}
