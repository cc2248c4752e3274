using System.Diagnostics;

namespace SchemaGen.Benchmarks;

/// <summary>
/// Times pieces of work in turns. On a shared machine the speed drifts within minutes by more than the differences that
/// are to be measured, so only times of the same round are compared.
/// </summary>
internal sealed class Turns
{
    private static readonly TimeSpan s_shortestTurn = TimeSpan.FromMilliseconds(100);

    private readonly List<double[]> _rounds = [];

    public Turns(Action[] works, int warmUpRounds = 8, int rounds = 21)
    {
        for (int i = 0; i < warmUpRounds + rounds; i++)
            _rounds.Add(Array.ConvertAll(works, MillisecondsPerCall));
        _rounds.RemoveRange(0, warmUpRounds);
    }

    public Spread Milliseconds(int work) => Spread.Of(_rounds.Select(round => round[work]));

    public Spread Ratio(int work, int peer) => Spread.Of(_rounds.Select(round => round[work] / round[peer]));

    private static double MillisecondsPerCall(Action work)
    {
        GC.Collect();
        long start = Stopwatch.GetTimestamp();
        int calls = 0;
        for (; Stopwatch.GetElapsedTime(start) < s_shortestTurn; calls++)
            work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds / calls;
    }
}

internal readonly record struct Spread(double LowerQuartile, double Median, double UpperQuartile)
{
    public static Spread Of(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return new(sorted[sorted.Length / 4], sorted[sorted.Length / 2], sorted[sorted.Length * 3 / 4]);
    }
}
