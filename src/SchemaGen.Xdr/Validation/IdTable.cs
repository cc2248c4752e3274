using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>
/// What each ID belongs to. In a large document a look-up is mostly a wait for memory, and a Dictionary waits for one
/// ID after another; this table finds the IDs of a list side by side. Its entries stay off the large object heap.
/// </summary>
internal sealed class IdTable
{
    private const int PageBits = 11;
    private const int PageSize = 1 << PageBits;
    private const int BatchSize = 32;

    private Slot[] _slots = new Slot[32];
    private Entry[][] _pages = [new Entry[16]];
    private int _count;
    private int _removed;

    public IIdOwner? Find(ReadOnlySpan<char> id) =>
        _slots[SlotOf(id, Hash(id))].Number is > 0 and int number ? EntryOf(number).Owner : null;

    /// <summary>
    /// Adds the owner of each ID in a blank-separated list to <paramref name="owners"/>; null for one that has none.
    /// </summary>
    public void FindAll(string list, List<IIdOwner?> owners)
    {
        Span<Probe> batch = stackalloc Probe[BatchSize];
        int count = 0;
        for (var tokens = new BlankSeparated(list); tokens.MoveNext();)
        {
            batch[count++] = new() { Start = tokens.Offset, Length = tokens.Current.Length, Hash = Hash(tokens.Current) };
            if (count == BatchSize)
            {
                FindBatch(list, batch, owners);
                count = 0;
            }
        }

        FindBatch(list, batch.Slice(0, count), owners);
    }

    /// <summary>
    /// The place that holds an ID's owner, which is null if the ID is new. It must be filled before the table is used again.
    /// </summary>
    public ref IIdOwner? PlaceOf(string id)
    {
        if (_count * 2 >= _slots.Length)
            Grow();

        int hash = Hash(id.AsSpan());
        ref Slot slot = ref _slots[SlotOf(id.AsSpan(), hash)];
        if (slot.Number == 0)
            slot = new(hash, Append(id));
        else if (EntryOf(slot.Number).Owner is null)
            _removed--;
        return ref EntryOf(slot.Number).Owner;
    }

    public bool TryAdd(string id, IIdOwner owner)
    {
        ref IIdOwner? place = ref PlaceOf(id);
        if (place is not null)
            return false;
        place = owner;
        return true;
    }

    public bool Remove(string id)
    {
        if (Find(id.AsSpan()) is null)
            return false;

        EntryOf(_slots[SlotOf(id.AsSpan(), Hash(id.AsSpan()))].Number).Owner = null;
        if (++_removed > _count / 2)
            DropRemoved();
        return true;
    }

    // IDs often count upwards. Adding the last character outside the hash puts neighbours in one cache line.
    private static int Hash(ReadOnlySpan<char> id) => id.IsEmpty ? 0 : SeededHash(id.Slice(0, id.Length - 1)) + id[id.Length - 1];

    // Odd, so that it visits every slot, and mostly the same for neighbours, so that they move on together.
    private static int Stride(int hash) => (hash >> 16) | 1;

#if NET
    private static int SeededHash(ReadOnlySpan<char> text) => string.GetHashCode(text);
#else
    private static int SeededHash(ReadOnlySpan<char> text) => text.ToString().GetHashCode();
#endif

    // No step of a loop depends on the one before it, so the processor fetches for all of them at once.
    private void FindBatch(string list, Span<Probe> batch, List<IIdOwner?> owners)
    {
        foreach (ref Probe probe in batch)
            probe.Slot = _slots[probe.Hash & (_slots.Length - 1)];
        foreach (ref Probe probe in batch)
        {
            for (int at = probe.Hash; probe.Slot.Hash != probe.Hash && probe.Slot.Number > 0;)
                probe.Slot = _slots[(at += Stride(probe.Hash)) & (_slots.Length - 1)];
        }

        foreach (ref Probe probe in batch)
            probe.FoundLength = probe.Slot.Number > 0 ? EntryOf(probe.Slot.Number).Id.Length : 0;
        foreach (ref Probe probe in batch)
        {
            // Another ID may have the same hash.
            ReadOnlySpan<char> id = list.AsSpan(probe.Start, probe.Length);
            if (probe.Slot.Number > 0
                && !(probe.FoundLength == id.Length && id.SequenceEqual(EntryOf(probe.Slot.Number).Id.AsSpan())))
            {
                probe.Slot = _slots[SlotOf(id, probe.Hash)];
            }
        }

        foreach (ref Probe probe in batch)
            owners.Add(probe.Slot.Number > 0 ? EntryOf(probe.Slot.Number).Owner : null);
    }

    // The slot that has the ID, or the free one where it would go.
    private int SlotOf(ReadOnlySpan<char> id, int hash)
    {
        Slot[] slots = _slots;
        int at = hash & (slots.Length - 1);
        while (slots[at].Number > 0 && !(slots[at].Hash == hash && id.SequenceEqual(EntryOf(slots[at].Number).Id.AsSpan())))
            at = (at + Stride(hash)) & (slots.Length - 1);
        return at;
    }

    private ref Entry EntryOf(int number) => ref _pages[(number - 1) >> PageBits][(number - 1) & (PageSize - 1)];

    private int Append(string id)
    {
        int page = _count >> PageBits;
        if (page == _pages.Length)
            Array.Resize(ref _pages, page * 2);
        if (page == 0 && _count == _pages[0].Length)
            Array.Resize(ref _pages[0], _count * 2);
        _pages[page] ??= new Entry[PageSize];
        EntryOf(++_count).Id = id;
        return _count;
    }

    private void Grow()
    {
        var larger = new Slot[_slots.Length * 2];
        foreach (Slot slot in _slots)
        {
            if (slot.Number == 0)
                continue;

            int at = slot.Hash & (larger.Length - 1);
            while (larger[at].Number > 0)
                at = (at + Stride(slot.Hash)) & (larger.Length - 1);
            larger[at] = slot;
        }

        _slots = larger;
    }

    private void DropRemoved()
    {
        var kept = new IdTable();
        for (int number = 1; number <= _count; number++)
        {
            if (EntryOf(number) is { Owner: { } owner } entry)
                kept.TryAdd(entry.Id, owner);
        }

        (_slots, _pages, _count, _removed) = (kept._slots, kept._pages, kept._count, 0);
    }

    /// <summary>Entries are numbered from 1, so that 0 is a free slot.</summary>
    private readonly record struct Slot(int Hash, int Number);

    private struct Entry
    {
        public string Id;
        public IIdOwner? Owner;
    }

    private struct Probe
    {
        public int Start;
        public int Length;
        public int Hash;
        public Slot Slot;
        public int FoundLength;
    }
}
