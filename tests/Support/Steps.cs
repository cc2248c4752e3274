using System.Reflection;

namespace SchemaGen.Testing;

/// <summary>Judges growth by the steps that the runtime counts in a Debug build.</summary>
internal static class Steps
{
    /// <summary>The steps that some work takes on this thread.</summary>
    public static long Of(Action work)
    {
        // By name, because the tests of generated classes see nothing internal.
        PropertyInfo total = Type.GetType("SchemaGen.Dom.StepCounter, SchemaGen", throwOnError: true).GetProperty("Total");
        long before = (long)total.GetValue(null);
        work();
        return (long)total.GetValue(null) - before;
    }

    /// <summary>
    /// Asserts that ten times the size takes at most twenty times the steps, which allows n log n. A quadratic walk takes
    /// a hundred times. <paramref name="prepare"/> builds a document of a size, and returns the work to count.
    /// </summary>
    public static void AssertNearLinear(Func<int, Action> prepare)
    {
        const int Small = 400;
        long few = Of(prepare(Small));
        long many = Of(prepare(10 * Small));

        Assert.True(few >= Small, $"Only {few} steps were counted for {Small} items, so the work escapes the counter.");
        Assert.True(many <= 20 * few, $"Ten times the size took {many / few} times the steps: {few}, then {many}.");
    }
}
