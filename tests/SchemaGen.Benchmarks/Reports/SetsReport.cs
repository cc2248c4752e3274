using System.Diagnostics;
using SchemaGen.Tool.Output;

namespace SchemaGen.Benchmarks;

/// <summary>
/// What <c>validate --set</c> costs beside plain <c>validate</c>, and with ten times the files. Times are the processor's, of
/// all threads, and each figure is the middle one of runs that take turns.
/// </summary>
internal static class SetsReport
{
    private const int Files = 200;
    private const int Rounds = 5;

    public static void Print()
    {
        using var small = new PartsTree(Files);
        using var large = new PartsTree(Files * 10);
        Console.WriteLine($"Each file has {PartsTree.PartsPerFile} records of 20 leaves: a key, 4 references and 15 numbers.");

        Console.WriteLine("In this process, with compiled code:");
        Compare(small, large, InThisProcess, warmUps: 3);
        Console.WriteLine("As a command, from its start to its end:");
        Compare(small, large, AsCommand, warmUps: 0);
    }

    private static void Compare(PartsTree small, PartsTree large, Func<string[], Cost> run, int warmUps)
    {
        string[][] calls = [Plain(small), WithSet(small), Plain(large), WithSet(large)];
        List<Cost[]> rounds = [];
        for (int i = 0; i < warmUps + Rounds; i++)
            rounds.Add(Array.ConvertAll(calls, call => run(call)));
        rounds.RemoveRange(0, warmUps);

        PrintPair(small, 0);
        PrintPair(large, 2);
        double time = Middle(round => round[3].Milliseconds / round[1].Milliseconds);
        double memory = Middle(round => (double)round[3].Allocated / round[1].Allocated);
        string allocation = double.IsNaN(memory) ? "" : $", {memory:F1} times the allocated memory";
        Console.WriteLine($"  ten times the files, with --set: {time:F1} times the time{allocation}");

        double Middle(Func<Cost[], double> figure) => rounds.Select(figure).Order().ElementAt(Rounds / 2);

        void PrintPair(PartsTree tree, int plain) => Console.WriteLine(
            $"  {tree.Files} files: plain {Middle(round => round[plain].Milliseconds):F0} ms, "
            + $"--set {Middle(round => round[plain + 1].Milliseconds):F0} ms, "
            + $"ratio {Middle(round => round[plain + 1].Milliseconds / round[plain].Milliseconds):F2}");
    }

    private static string[] Plain(PartsTree tree) => ["validate", tree.Folder];

    private static string[] WithSet(PartsTree tree) => [.. Plain(tree), "--set", tree.SetFile];

    private static Cost InThisProcess(string[] call)
    {
        using var problems = new StringWriter();
        GC.Collect();
        long allocated = GC.GetTotalAllocatedBytes(precise: true);
        TimeSpan start = Environment.CpuUsage.TotalTime;
        int exitCode = Tool.CommandLine.Run(call, new(Stream.Null, Stream.Null, problems));
        TimeSpan time = Environment.CpuUsage.TotalTime - start;
        RequireClean(exitCode, problems.ToString());
        return new(time.TotalMilliseconds, GC.GetTotalAllocatedBytes(precise: true) - allocated);
    }

    private static Cost AsCommand(string[] call)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Terminal).Assembly.Location, .. call])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start);
        Task<string> problems = process.StandardError.ReadToEndAsync();

        // Only a running process can be asked for its time on every system.
        TimeSpan time = default;
        try
        {
            while (!process.WaitForExit(2))
                time = process.TotalProcessorTime;
        }
        catch (Exception e) when (e is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            process.WaitForExit();
        }

        RequireClean(process.ExitCode, problems.Result);
        return new(time.TotalMilliseconds, 0);
    }

    private static void RequireClean(int exitCode, string problems)
    {
        if (exitCode != 0 || problems.Length > 0)
            throw new InvalidOperationException($"The tree should have no problem. {problems}");
    }

    private readonly record struct Cost(double Milliseconds, long Allocated);
}
