using System.Runtime.ExceptionServices;

namespace SchemaGen.Tool.Validation;

/// <summary>Spreads work over the processors. <c>Parallel</c> would do, but takes as long to start as a few files do.</summary>
internal static class Workers
{
    /// <summary>Calls the work once for each index. Files differ a thousandfold, so each thread takes one at a time.</summary>
    public static void ForEach(int count, Action<int> work)
    {
        int taken = -1;
        ExceptionDispatchInfo? failure = null;
        List<Thread> helpers = [];
        for (int i = 1; i < Math.Min(count, Environment.ProcessorCount); i++)
        {
            helpers.Add(new Thread(TakeTurns));
            helpers[^1].Start();
        }

        TakeTurns();
        foreach (Thread helper in helpers)
            helper.Join();
        failure?.Throw();

        void TakeTurns()
        {
            try
            {
                for (int turn; failure is null && (turn = Interlocked.Increment(ref taken)) < count;)
                    work(FromEitherEnd(turn, count));
            }
            catch (Exception e)
            {
                failure = ExceptionDispatchInfo.Capture(e);
            }
        }
    }

    // Neighbouring files share a schema, so threads that took them together would wait for each other.
    private static int FromEitherEnd(int turn, int count) => turn % 2 == 0 ? turn / 2 : count - 1 - (turn / 2);
}
