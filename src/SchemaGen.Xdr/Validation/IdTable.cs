using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>What an ID was found to belong to.</summary>
/// <param name="Owner">The owner; null if the ID has none.</param>
/// <param name="Run">Equal only for owners of one name, which spares looking at each of them.</param>
internal readonly record struct IdMatch(IIdOwner? Owner, int Run);

/// <summary>
/// What each ID belongs to. In a large document a look-up is mostly a wait for memory, and a Dictionary's keys lie all
/// over the heap. This table keeps their characters together, and finds the IDs of a list side by side.
/// </summary>
internal sealed class IdTable
{
    private const int PageBits = 11;
    private const int PageSize = 1 << PageBits;
    private const int BatchSize = 32;

    private Slot[] _slots = new Slot[32];
    private char[] _characters = new char[128];

    // Pages keep the references off the large object heap. Entry 0 has no ID and no owner.
    private Entry[][] _pages = [new Entry[16]];
    private int _count;
    private int _removed;
    private (XmlName? Name, int Number) _run;

    public IIdOwner? Find(ReadOnlySpan<char> id) => EntryOf(_slots[SlotOf(id, Hash(id))].Number).Owner;

    /// <summary>Adds a match for each ID in a blank-separated list.</summary>
    public void FindAll(string list, List<IdMatch> matches)
    {
        Span<Probe> batch = stackalloc Probe[BatchSize];
        int count = 0;
        for (var tokens = new BlankSeparated(list); tokens.MoveNext();)
        {
            batch[count++] = new() { Start = tokens.Offset, Length = tokens.Current.Length, Hash = Hash(tokens.Current) };
            if (count == BatchSize)
            {
                FindBatch(list, batch, matches);
                count = 0;
            }
        }

        FindBatch(list, batch.Slice(0, count), matches);
    }

    /// <summary>
    /// Gives an ID an owner, unless it has one that is not a <see cref="IdPlaceholder"/>. Returns the one it had.
    /// </summary>
    public IIdOwner? Claim(ReadOnlySpan<char> id, IIdOwner owner)
    {
        if (_count * 2 >= _slots.Length)
            Grow();

        int hash = Hash(id);
        ref Slot slot = ref _slots[SlotOf(id, hash)];
        if (slot.Number == 0)
            slot = new(hash, Append(id));
        else if (EntryOf(slot.Number).Owner is null)
            _removed--;

        ref Entry entry = ref EntryOf(slot.Number);
        IIdOwner? previous = entry.Owner;
        if (previous is null || (previous is IdPlaceholder && owner is not IdPlaceholder))
        {
            if (owner.Name != _run.Name)
                _run = (owner.Name, _run.Number + 1);
            (entry.Owner, entry.Run) = (owner, _run.Number);
        }

        return previous;
    }

    public bool TryAdd(string id, IIdOwner owner) => Claim(id.AsSpan(), owner) is null;

    public bool Remove(string id)
    {
        ref Entry entry = ref EntryOf(_slots[SlotOf(id.AsSpan(), Hash(id.AsSpan()))].Number);
        if (entry.Owner is null)
            return false;

        entry.Owner = null;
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
    private void FindBatch(string list, Span<Probe> batch, List<IdMatch> matches)
    {
        int mask = _slots.Length - 1;
        foreach (ref Probe probe in batch)
            probe.Slot = _slots[probe.Hash & mask];
        foreach (ref Probe probe in batch)
        {
            for (int at = probe.Hash; probe.Slot.Hash != probe.Hash && probe.Slot.Number > 0;)
                probe.Slot = _slots[(at += Stride(probe.Hash)) & mask];
        }

        foreach (ref Probe probe in batch)
            probe.FirstFound = probe.Slot.Number > 0 ? IdOf(probe.Slot.Number)[0] : '\0';
        foreach (ref Probe probe in batch)
        {
            // Another ID may have the same hash.
            ReadOnlySpan<char> id = list.AsSpan(probe.Start, probe.Length);
            if (probe.Slot.Number > 0 && !(probe.FirstFound == id[0] && id.SequenceEqual(IdOf(probe.Slot.Number))))
                probe.Slot = _slots[SlotOf(id, probe.Hash)];

            ref Entry entry = ref EntryOf(probe.Slot.Number);
            matches.Add(new(entry.Owner, entry.Run));
        }
    }

    // The slot that has the ID, or the free one where it would go.
    private int SlotOf(ReadOnlySpan<char> id, int hash)
    {
        Slot[] slots = _slots;
        int at = hash & (slots.Length - 1);
        while (slots[at].Number > 0 && !(slots[at].Hash == hash && id.SequenceEqual(IdOf(slots[at].Number))))
            at = (at + Stride(hash)) & (slots.Length - 1);
        return at;
    }

    private ref Entry EntryOf(int number) => ref _pages[number >> PageBits][number & (PageSize - 1)];

    private ReadOnlySpan<char> IdOf(int number)
    {
        int start = EntryOf(number - 1).End;
        return new(_characters, start, EntryOf(number).End - start);
    }

    private int Append(ReadOnlySpan<char> id)
    {
        int start = EntryOf(_count).End, end = checked(start + id.Length);
        if (end > _characters.Length)
            Array.Resize(ref _characters, (int)Math.Min(end * 3L / 2, int.MaxValue));
        id.CopyTo(_characters.AsSpan(start));

        int page = ++_count >> PageBits;
        if (page == _pages.Length)
            Array.Resize(ref _pages, page * 2);
        if (page == 0 && _count == _pages[0].Length)
            Array.Resize(ref _pages[0], _count * 2);
        _pages[page] ??= new Entry[PageSize];
        EntryOf(_count).End = end;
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
            if (EntryOf(number).Owner is { } owner)
                kept.Claim(IdOf(number), owner);
        }

        (_slots, _characters, _pages, _count, _run, _removed) =
            (kept._slots, kept._characters, kept._pages, kept._count, kept._run, 0);
    }

    /// <summary>Free while its entry's number is 0.</summary>
    private readonly record struct Slot(int Hash, int Number);

    private struct Entry
    {
        public IIdOwner? Owner;
        public int Run;

        // Where its ID ends among the characters; it starts where the previous entry's ends.
        public int End;
    }

    private struct Probe
    {
        public int Start;
        public int Length;
        public int Hash;
        public Slot Slot;
        public char FirstFound;
    }
}
