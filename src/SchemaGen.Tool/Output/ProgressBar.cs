using Spectre.Console;

namespace SchemaGen.Tool.Output;

internal static class ProgressBar
{
    /// <summary>
    /// Does some work, which calls its argument after each step. On a terminal a bar follows it, and goes when it ends.
    /// </summary>
    public static void Follow(Terminal terminal, string description, int steps, Action<Action> work)
    {
        if (!terminal.IsInteractive || steps < 2)
        {
            work(() => { });
            return;
        }

        Draw(terminal.Error, description, steps, work);
    }

    // A method of its own, so that a run without a bar never loads the library.
    private static void Draw(TextWriter writer, string description, int steps, Action<Action> work)
    {
        IAnsiConsole console =
            AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(writer), Interactive = InteractionSupport.Yes });
        console.Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context =>
            {
                ProgressTask task = context.AddTask(description, maxValue: steps);
                work(() => task.Increment(1));
            });
    }
}
