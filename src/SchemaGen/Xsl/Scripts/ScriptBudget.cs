using System.Diagnostics;

namespace SchemaGen.Xsl;

/// <summary>
/// The time and memory that all the scripts of one transform share. A language stops a single run; this counts across runs.
/// </summary>
internal sealed class ScriptBudget(StylesheetOptions options)
{
    private long _heapAtStart = GC.GetTotalMemory(forceFullCollection: false);
    private long _mayHold;
    private long _runStarted;
    private long _allocatedAtRunStart;

    public TimeSpan TimeLeft { get; private set; } = options.MaxScriptTime;

    public long MaxMemory => options.MaxScriptMemory;

    public void BeginRun()
    {
        _runStarted = Stopwatch.GetTimestamp();
        _allocatedAtRunStart = GC.GetAllocatedBytesForCurrentThread();
    }

    public void EndRun(StylesheetPlace place)
    {
        TimeLeft -= Stopwatch.GetElapsedTime(_runStarted);
        if (TimeLeft <= TimeSpan.Zero)
            throw OutOfTime(place);

        long allocated = GC.GetAllocatedBytesForCurrentThread() - _allocatedAtRunStart;
        if (allocated > MaxMemory)
            throw OutOfMemory(place);

        _mayHold += allocated;
        if (_mayHold <= MaxMemory)
            return;

        // Many small runs make much garbage, which is no fault. Only what the heap still holds counts.
        _mayHold = HeapGrowth(collect: false);
        if (_mayHold > MaxMemory / 2)
            _mayHold = HeapGrowth(collect: true);
        if (_mayHold > MaxMemory)
            throw OutOfMemory(place);
    }

    public StylesheetException OutOfTime(StylesheetPlace place) =>
        place.Error(
            FormattableString.Invariant(
                $"The scripts ran for more than {options.MaxScriptTime.TotalSeconds:0.###} s, the limit set by MaxScriptTime."));

    public StylesheetException OutOfMemory(StylesheetPlace place) =>
        place.Error(
            FormattableString.Invariant(
                $"The scripts took more than {MaxMemory / 1048576.0:0.###} MB of memory, the limit set by MaxScriptMemory."));

    private long HeapGrowth(bool collect)
    {
        long heap = GC.GetTotalMemory(collect);
        _heapAtStart = Math.Min(_heapAtStart, heap);
        return heap - _heapAtStart;
    }
}
