using System.Runtime.ExceptionServices;
using SchemaGen.Dom;

namespace SchemaGen.Tests.Limits;

/// <summary>
/// Runs work on a small stack, within a cap on what it allocates and under a watchdog against hangs.
/// The project file caps the heap of the whole process.
/// </summary>
internal static class Budget
{
    private const int StackSize = 192 << 10;

    private static readonly TimeSpan s_watchdog = TimeSpan.FromMinutes(2);

    public static void Run(int megabytes, Action work)
    {
        Assert.InRange(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes, 0, 1L << 30);
        Exception failure = null;
        long allocated = 0;
        var thread = new Thread(
            () =>
            {
                failure = Record.Exception(work);
                allocated = GC.GetAllocatedBytesForCurrentThread();
            },
            StackSize);
        thread.IsBackground = true;
        thread.Start();

        Assert.True(thread.Join(s_watchdog), "The work hangs.");
        if (failure is not null)
            ExceptionDispatchInfo.Throw(failure);
        Assert.InRange(allocated / (double)(1 << 20), 0, megabytes);
    }

    /// <summary>Asserts that loading ends at a limit, with a position and a message that names it.</summary>
    public static void AssertRefused(string xml, string named, int megabytes, DomOptions options = null) => Run(megabytes, () =>
    {
        ParseError error = Assert.Throws<InvalidDocumentException>(() => DomDocument.Parse(xml, options)).Errors[^1];

        Assert.Equal(("XDR0006", true), (error.Id, error.Line > 0));
        Assert.Contains(named, error.Reason, StringComparison.Ordinal);
    });
}
