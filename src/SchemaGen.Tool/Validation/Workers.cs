using System.Runtime.ExceptionServices;

namespace SchemaGen.Tool.Validation;

/// <summary>Spreads work over the processors. <c>Parallel</c> would do, but takes as long to start as a few files take.</summary>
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
                for (int index; failure is null && (index = Interlocked.Increment(ref taken)) < count;)
                    work(index);
            }
            catch (Exception e)
            {
                failure = ExceptionDispatchInfo.Capture(e);
            }
        }
    }
}
