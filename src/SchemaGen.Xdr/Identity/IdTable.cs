using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>What an ID was found to belong to.</summary>
/// <param name="Owner">The owner; null if the ID has none.</param>
/// <param name="Number">The ID's place in the order of arrival, from 1.</param>
internal readonly record struct IdMatch(IIdOwner? Owner, int Number);

/// <summary>
/// What each ID belongs to. In a large document a look-up is mostly a wait for memory, and a Dictionary's keys lie all
/// over the heap. This table is under half the size, and finds the IDs of a list side by side.
/// </summary>
internal sealed class IdTable
{
    private const int BatchSize = 32;

    // Zero is free. Otherwise the bits of an index hold an entry's number, and those above them its hash's.
    private int[] _slots = new int[32];

    // Entry 0 has no ID and no owner.
    private Pages<IdEntry> _entries = new();
    private List<XmlName?> _pageNames = [];
    private int _removed;

    // Each long ID follows its length, which takes two characters.
    private char[] _longIds = [];
    private int _longIdsEnd;

    /// <summary>The last ID's number.</summary>
    public int Count { get; private set; }

    public IIdOwner? OwnerOf(int number) => _entries[number].Owner;

    public string IdOf(int number) => _entries[number].Key is { IsLong: false } key ? key.Unpack() : LongId(number).ToString();

    /// <summary>The name of an ID's owner, if that is known without a look at the owner.</summary>
    public XmlName? SharedNameOf(int number) => _pageNames[number >> Pages<IdEntry>.Bits];

    public IIdOwner? Find(ReadOnlySpan<char> id) => OwnerOf(NumberOf(id, IdKey.Of(id)));

    /// <summary>Adds a match for each ID in a blank-separated list.</summary>
    public void FindAll(string list, List<IdMatch> matches)
    {
        Span<Probe> batch = stackalloc Probe[Math.Min(BatchSize, (list.Length / 2) + 1)];
        int count = 0;
        for (var tokens = new BlankSeparated(list); tokens.MoveNext();)
        {
            ref Probe probe = ref batch[count++];
            probe.Start = tokens.Offset;
            probe.Length = tokens.Current.Length;
            probe.Key = IdKey.Of(tokens.Current);
            probe.Hash = probe.Key.Hash;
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
    public IdMatch Claim(ReadOnlySpan<char> id, IIdOwner owner)
    {
        if (Count * 2 >= _slots.Length)
            Grow();

        var key = IdKey.Of(id);
        ref int slot = ref SlotOf(id, key);
        if (slot == 0)
        {
            slot = (key.Hash & -_slots.Length) | Append(key.IsLong ? key.At(Keep(id)) : key, owner);
            return new(null, Count);
        }

        int number = slot & (_slots.Length - 1);
        IIdOwner? previous = OwnerOf(number);
        if (previous is null || (previous is IdPlaceholder && owner is not IdPlaceholder))
        {
            _removed -= previous is null ? 1 : 0;
            _entries[number].Owner = owner;
            _pageNames[number >> Pages<IdEntry>.Bits] = null;
        }

        return new(previous, number);
    }

    public bool TryAdd(string id, IIdOwner owner) => Claim(id.AsSpan(), owner).Owner is null;

    /// <summary>Gives an ID that has an owner another one.</summary>
    public void Replace(string id, IIdOwner owner)
    {
        int number = NumberOf(id.AsSpan(), IdKey.Of(id.AsSpan()));
        _entries[number].Owner = owner;
        _pageNames[number >> Pages<IdEntry>.Bits] = null;
    }

    /// <summary>Frees an ID. The others may get new numbers.</summary>
    public bool Remove(string id)
    {
        ref IdEntry entry = ref _entries[NumberOf(id.AsSpan(), IdKey.Of(id.AsSpan()))];
        if (entry.Owner is null)
            return false;

        entry.Owner = null;
        if (++_removed > Count / 2)
            DropRemoved();
        return true;
    }

    // Odd, so that it visits every slot, and mostly the same for neighbours, so that they move on together.
    private static int Stride(int hash) => (hash >> 16) | 1;

    // No step of a loop depends on the one before it, so the processor fetches for all of them at once.
    private void FindBatch(string list, Span<Probe> batch, List<IdMatch> matches)
    {
        int[] slots = _slots;
        Pages<IdEntry> entries = _entries;
        int mask = _slots.Length - 1;
        foreach (ref Probe probe in batch)
            probe.Slot = slots[probe.Hash & mask];
        foreach (ref Probe probe in batch)
        {
            for (int at = probe.Hash; ((probe.Slot ^ probe.Hash) & ~mask) != 0 && probe.Slot != 0;)
                probe.Slot = slots[(at += Stride(probe.Hash)) & mask];
        }

        foreach (ref Probe probe in batch)
            probe.Found = entries[probe.Slot & mask].Key;
        if (_longIdsEnd > 0)
        {
            foreach (ref Probe probe in batch)
                probe.FoundLength = probe.Found.IsLong ? LongId(probe.Slot & mask).Length : 0;
        }

        foreach (ref Probe probe in batch)
        {
            // Another ID may have the same bits of hash.
            ReadOnlySpan<char> id = list.AsSpan(probe.Start, probe.Length);
            int number = probe.Slot & mask;
            bool isFound = probe.Found.MayEqual(probe.Key)
                && (!probe.Key.IsLong || (probe.FoundLength == id.Length && id.SequenceEqual(LongId(number))));
            if (!isFound && number > 0)
                number = NumberOf(id, probe.Key);
            matches.Add(new(entries[number].Owner, number));
        }
    }

    private int NumberOf(ReadOnlySpan<char> id, IdKey key) => SlotOf(id, key) & (_slots.Length - 1);

    // The slot that has the ID, or the free one where it would go.
    private ref int SlotOf(ReadOnlySpan<char> id, IdKey key)
    {
        int[] slots = _slots;
        int mask = _slots.Length - 1;
        for (int hash = key.Hash, at = hash; ; at += Stride(hash))
        {
            ref int slot = ref slots[at & mask];
            if (slot == 0
                || (((slot ^ hash) & ~mask) == 0 && _entries[slot & mask].Key.MayEqual(key)
                    && (!key.IsLong || id.SequenceEqual(LongId(slot & mask)))))
            {
                return ref slot;
            }
        }
    }

    private int Append(IdKey key, IIdOwner owner)
    {
        ref IdEntry entry = ref _entries.Reserve(++Count);
        entry.Key = key;
        entry.Owner = owner;

        int page = Count >> Pages<IdEntry>.Bits;
        XmlName? name = owner is IdPlaceholder ? null : owner.Name;
        if (page == _pageNames.Count)
            _pageNames.Add(name);
        else if (_pageNames[page] != name)
            _pageNames[page] = null;
        return Count;
    }

    private ReadOnlySpan<char> LongId(int number)
    {
        int start = _entries[number].Key.Offset;
        return new(_longIds, start + 2, (_longIds[start] << 16) | _longIds[start + 1]);
    }

    private int Keep(ReadOnlySpan<char> id)
    {
        int start = _longIdsEnd;
        _longIdsEnd = checked(start + 2 + id.Length);
        if (_longIdsEnd > _longIds.Length)
            Array.Resize(ref _longIds, (int)Math.Min(128 + (_longIdsEnd * 3L / 2), int.MaxValue));
        _longIds[start] = (char)(id.Length >> 16);
        _longIds[start + 1] = (char)id.Length;
        id.CopyTo(_longIds.AsSpan(start + 2));
        return start;
    }

    private void Grow()
    {
        int[] slots = _slots = new int[_slots.Length * 2];
        int mask = slots.Length - 1;
        for (int number = 1; number <= Count; number++)
        {
            int hash = _entries[number].Key.Hash;
            int at = hash;
            while (slots[at & mask] != 0)
                at += Stride(hash);
            slots[at & mask] = (hash & ~mask) | number;
        }
    }

    private void DropRemoved()
    {
        var kept = new IdTable();
        for (int number = 1; number <= Count; number++)
        {
            if (OwnerOf(number) is { } owner)
                kept.TryAdd(IdOf(number), owner);
        }

        _slots = kept._slots;
        _entries = kept._entries;
        _pageNames = kept._pageNames;
        Count = kept.Count;
        _removed = 0;
        _longIds = kept._longIds;
        _longIdsEnd = kept._longIdsEnd;
    }

    private struct IdEntry
    {
        public IdKey Key;
        public IIdOwner? Owner;
    }

    private struct Probe
    {
        public IdKey Key;
        public IdKey Found;
        public int Start;
        public int Length;
        public int Hash;
        public int Slot;
        public int FoundLength;
    }
}
