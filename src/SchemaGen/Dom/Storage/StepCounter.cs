using System.Diagnostics;

namespace SchemaGen.Dom;

/// <summary>
/// Counts the sibling links that a thread follows and the entries of indexes that it visits, so that tests can tell
/// linear work from quadratic without a clock. A Release build counts nothing.
/// </summary>
internal static class StepCounter
{
    [ThreadStatic]
    private static long s_total;

    public static long Total => s_total;

    [Conditional("DEBUG")]
    public static void Add(int steps = 1)
    {
        Debug.Assert(steps >= 0, "Steps only add up.");
        s_total += steps;
    }
}
