using System.Runtime.ExceptionServices;

namespace SchemaGen.Patterns;

/// <summary>
/// Moves deeply nested work to a thread with a stack of known size, so that the caller's stack does not matter.
/// </summary>
internal static class LargeStack
{
    public const int DefaultSize = 16 << 20;

    public static T Run<T>(Func<T> work, int size = DefaultSize)
    {
        T result = default!;
        Run(() => { result = work(); }, size);
        return result;
    }

    public static void Run(Action work, int size = DefaultSize)
    {
        ExceptionDispatchInfo? failure = null;
        Action? check = Interruption.Check;
        var thread = new Thread(
            () =>
            {
                try
                {
                    Interruption.Check = check;
                    work();
                }
                catch (Exception exception)
                {
                    failure = ExceptionDispatchInfo.Capture(exception);
                }
            },
            size);
        thread.IsBackground = true;
        thread.Start();
        thread.Join();
        failure?.Throw();
    }
}
