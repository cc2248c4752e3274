using Jint;
using SchemaGen.Dom;
using SchemaGen.Xsl;

namespace SchemaGen.Scripting;

/// <summary>
/// Holds one engine to its budget. The engine calls it before each statement, and within long built-in methods.
/// </summary>
internal sealed class ScriptGuard(ScriptBudget budget) : Constraint
{
    private const int ChecksPerClockReading = 8;

    private static readonly TimeSpan LongestTime = TimeSpan.FromDays(20);

    private readonly long _memoryStep = Math.Max(budget.MaxMemory / 8, 1);
    private readonly TimeSpan _timeStep = budget.TimeLeft / 10;
    private readonly TimeSpan _firstRegexTimeout = Bounded(budget.TimeLeft);
    private Options _options = null!;
    private long _deadline = long.MaxValue;
    private long _allocatedAtStart = GC.GetAllocatedBytesForCurrentThread();
    private long _allocatedEarlier;
    private uint _checks;

    /// <summary>
    /// The engine's own limit. It counts garbage, so it is restarted at each check and judges single steps only.
    /// </summary>
    public Constraint? StepLimit { get; set; }

    public MemoryMeter Meter { get; set; } = null!;

    public void Configure(Options options)
    {
        _options = options;
        options.Constraint(this).LimitMemory(budget.MaxMemory);
        options.Constraints.StackOverflowGuard = true;
        options.Constraints.RegexTimeout = _firstRegexTimeout;
        options.Constraints.MaxArraySize = (uint)Math.Min(budget.MaxMemory / IntPtr.Size, uint.MaxValue);
    }

    public void BeginRun(DomNode context)
    {
        Meter.Watch(context);
        _deadline = Environment.TickCount64 + (long)Math.Ceiling(budget.TimeLeft.TotalMilliseconds);
        _allocatedAtStart = GC.GetAllocatedBytesForCurrentThread() - _allocatedEarlier;
    }

    public void EndRun()
    {
        CheckMemory();
        _allocatedEarlier = GC.GetAllocatedBytesForCurrentThread() - _allocatedAtStart;
    }

    public override void Check()
    {
        StepLimit?.Reset();
        CheckMemory();
        if (++_checks % ChecksPerClockReading == 0)
            CheckTime();
    }

    public override void Reset()
    {
        // The budget spans all the pieces of script, so starting one changes nothing.
    }

    public void CheckTime()
    {
        if (Environment.TickCount64 > _deadline)
            throw new TimeoutException();
    }

    /// <summary>Refuses a string that alone would pass the limit, before it is built.</summary>
    public void CheckFits(double characters)
    {
        if (characters * sizeof(char) > budget.MaxMemory)
            throw new InsufficientMemoryException();
    }

    /// <summary>
    /// The time that a match may take, in steps of a tenth of the limit; null while it is still the whole limit.
    /// </summary>
    public TimeSpan? ShortenedRegexTimeout()
    {
        TimeSpan left = TimeSpan.FromMilliseconds(Math.Clamp(_deadline - Environment.TickCount64, 1, int.MaxValue));
        if (_options.Constraints.RegexTimeout - left > _timeStep)
            _options.Constraints.RegexTimeout = left;
        return _options.Constraints.RegexTimeout < _firstRegexTimeout ? _options.Constraints.RegexTimeout : null;
    }

    /// <summary>Counts a result that a built-in method is still making, and that no variable holds yet.</summary>
    public Holding Hold(object unfinished)
    {
        Meter.Unfinished.Push(unfinished);
        return new(Meter.Unfinished);
    }

    private static TimeSpan Bounded(TimeSpan time) => time < LongestTime ? time : LongestTime;

    private void CheckMemory()
    {
        long allocated = GC.GetAllocatedBytesForCurrentThread() - _allocatedAtStart;
        if (allocated < _memoryStep)
            return;

        Meter.Add(allocated);
        _allocatedAtStart = GC.GetAllocatedBytesForCurrentThread();
        StepLimit?.Reset();
    }

    public readonly struct Holding(Stack<object> unfinished) : IDisposable
    {
        public void Dispose() => unfinished.Pop();
    }
}
