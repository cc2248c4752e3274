using System.Diagnostics;

namespace SchemaGen.Xsl;

/// <summary>
/// The time and memory that all the scripts of one transform share. This counts time across runs; a language stops a single
/// run, and weighs what its scripts keep.
/// </summary>
internal sealed class ScriptBudget(StylesheetOptions options)
{
    private long _runStarted;

    public TimeSpan TimeLeft { get; private set; } = options.MaxScriptTime;

    public long MaxMemory => options.MaxScriptMemory;

    public void BeginRun() => _runStarted = Stopwatch.GetTimestamp();

    public void EndRun(StylesheetPlace place)
    {
        TimeLeft -= Stopwatch.GetElapsedTime(_runStarted);
        if (TimeLeft <= TimeSpan.Zero)
            throw OutOfTime(place);
    }

    public StylesheetException OutOfTime(StylesheetPlace place) =>
        place.Error(
            FormattableString.Invariant(
                $"The scripts ran for more than {options.MaxScriptTime.TotalSeconds:0.###} s, the limit set by MaxScriptTime."));

    public StylesheetException OutOfMemory(StylesheetPlace place) =>
        place.Error(
            FormattableString.Invariant(
                $"The scripts took more than {MaxMemory / 1048576.0:0.###} MB of memory, the limit set by MaxScriptMemory."));
}
