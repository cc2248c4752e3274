using System.Runtime.CompilerServices;
using SchemaGen.Dom;

namespace SchemaGen.Scripting;

/// <summary>
/// Decides whether the scripts keep too much. Weighing what they can reach is slow, so it is done only when both what they
/// have allocated and the growth of the heap say that they might.
/// </summary>
internal sealed class MemoryMeter(ScriptHost host, long limit)
{
    private const int DeepRecursion = 16;
    private const long RunawayGrowth = 1L << 30;

    private readonly long _heapAtStart = GC.GetTotalMemory(forceFullCollection: false);
    private long _lowestHeap = GC.GetTotalMemory(forceFullCollection: false);
    private long _kept;
    private long _allocated;
    private DomNode? _source;
    private long _sourceVersion;
    private long? _sourceSize;

    public Stack<object> Unfinished { get; } = [];

    /// <summary>Notes the tree that the scripts run on. It is the host's, but what they add to it is theirs.</summary>
    public void Watch(DomNode context)
    {
        if (_source is not null)
            return;
        _source = context.Top;
        _sourceVersion = context.Document.Version;
    }

    /// <summary>Takes account of newly allocated bytes, and throws if the scripts now keep more than the limit.</summary>
    public void Add(long allocated)
    {
        if (_sourceSize is null && _source is not null && _source.Document.Version != _sourceVersion)
            _sourceSize = ReachableSize.OfTree(_source);

        _allocated += allocated;
        long heap = GC.GetTotalMemory(forceFullCollection: false);
        _lowestHeap = Math.Min(_lowestHeap, heap);
        long room = Math.Max(limit - _kept, _kept / 4);

        // The heap stays level if the host frees as much as the scripts take, so it cannot put weighing off for ever.
        bool heapHasGrown = heap - _lowestHeap > room || _allocated / 8 > limit;
        if (_allocated <= room || heap <= limit || !heapHasGrown)
            return;

        _kept = Weigh();
        _allocated = 0;
        _lowestHeap = heap;
        if (_kept > limit || IsRunawayRecursion(heap))
            throw new InsufficientMemoryException();
    }

    private long Weigh()
    {
        // Native AOT leaves out the descriptions of fields that weighing needs.
        if (!RuntimeFeature.IsDynamicCodeSupported)
            return Math.Min(HeapGrowth(), _kept + _allocated);

        long added = _source is not null && _sourceSize is { } before ? ReachableSize.OfTree(_source) - before : 0;
        return added + ReachableSize.OfScripts(host, Unfinished, _source, limit - added);
    }

    /// <summary>The operands of unfinished expressions cannot be reached, and a recursion can pile them up.</summary>
    private bool IsRunawayRecursion(long heap)
    {
        long most = Math.Max(limit, RunawayGrowth);
        return heap - _heapAtStart > most
            && host.Engine.Advanced.StackTrace.AsSpan().Count('\n') > DeepRecursion
            && HeapGrowth() > most;
    }

    private long HeapGrowth() => GC.GetTotalMemory(forceFullCollection: true) - _heapAtStart;
}
