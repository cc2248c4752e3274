using System.Reflection;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Running;

namespace SchemaGen.Benchmarks;

/// <summary>Runs each benchmark in <see cref="Turns"/> with its peers, which BenchmarkDotNet runs minutes apart.</summary>
internal static class PairedReport
{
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
        var turns = new Turns(Array.ConvertAll(peers, peer => CallOf(peer, instance)));
        int baseline = Array.FindIndex(peers, peer => peer.Descriptor.Baseline);
        foreach ((int index, BenchmarkCase peer) in peers.Index())
        {
            Spread ratio = turns.Ratio(index, baseline);
            Console.WriteLine($"  {peer.Descriptor.WorkloadMethod.Name,-22}{turns.Milliseconds(index).Median,12:F4} ms  ratio "
                + $"{ratio.Median:G3} (quartiles {ratio.LowerQuartile:G3} to {ratio.UpperQuartile:G3})");
        }
    }

    private static Action CallOf(BenchmarkCase benchmark, object instance)
    {
        var method = MethodInvoker.Create(benchmark.Descriptor.WorkloadMethod);
        return () => method.Invoke(instance);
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
}
