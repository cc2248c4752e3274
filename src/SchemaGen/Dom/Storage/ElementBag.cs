using System.Collections;
using System.Runtime.InteropServices;

namespace SchemaGen.Dom;

/// <summary>
/// Some elements of one tree, each listed once and in document order, however often it was added. An element stays until
/// it has been removed as often, and must not move meanwhile. Any number of threads may read.
/// </summary>
internal sealed class ElementBag : IReadOnlyList<DomElement>
{
    private readonly Dictionary<DomElement, int> _counts = new(ReferenceEqualityComparer.Instance);
    private readonly RankedList<DomElement> _placed = [];

    // Finding an element's place waits until someone asks for the order.
    private HashSet<DomElement>? _unplaced;
    private Visit? _visit;

    public ElementBag(IEnumerable<DomElement> elements)
    {
        foreach (DomElement element in elements)
            Add(element);
    }

    public int Count => _counts.Count;

    private RankedList<DomElement> InOrder
    {
        get
        {
            if (Volatile.Read(ref _unplaced) is not null)
                PlaceAll();
            return _placed;
        }
    }

    public DomElement this[int index] => InOrder[index];

    public void Add(DomElement element)
    {
        ref int count = ref CollectionsMarshal.GetValueRefOrAddDefault(_counts, element, out bool isKnown);
        count++;
        if (isKnown)
            return;

        EndVisit();
        _unplaced ??= new(ReferenceEqualityComparer.Instance);
        _unplaced.Add(element);
    }

    public void Remove(DomElement element)
    {
        if (!_counts.Remove(element, out int count))
            return;
        if (count > 1)
        {
            _counts.Add(element, count - 1);
            return;
        }

        EndVisit();
        if (_unplaced?.Remove(element) != true)
            _placed.RemoveAt(_placed.IndexOf(element));
    }

    /// <summary>Visits the elements that it has now. They are copied only if it changes during the loop.</summary>
    public IEnumerator<DomElement> GetEnumerator()
    {
        int count = InOrder.Count;
        Visit visit = LazyInitializer.EnsureInitialized(ref _visit, () => new());
        Interlocked.Increment(ref visit.Loops);
        try
        {
            for (int i = 0; i < count; i++)
                yield return visit.Copy is { } copy ? copy[i] : _placed[i];
        }
        finally
        {
            Interlocked.Decrement(ref visit.Loops);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private void EndVisit()
    {
        if (_visit is not { Loops: > 0 })
            return;

        _visit.Copy = [.. _placed];
        _visit = null;
    }

    private void PlaceAll()
    {
        lock (_placed)
        {
            if (_unplaced is null)
                return;

            DomElement[] elements = [.. _unplaced];
            NodeOrder.Sort(elements.AsSpan());
            int place = 0;
            foreach (DomElement element in elements)
            {
                place = NodeOrder.PlaceAmong(_placed, element, place);
                _placed.Insert(place++, element);
            }

            Volatile.Write(ref _unplaced, null);
        }
    }

    /// <summary>What the loops that began since the last change share.</summary>
    private sealed class Visit
    {
        public int Loops;
        public DomElement[]? Copy;
    }
}
