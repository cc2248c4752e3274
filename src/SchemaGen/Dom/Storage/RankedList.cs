using System.Collections;
using System.Numerics;

namespace SchemaGen.Dom;

/// <summary>
/// A list of distinct objects that inserts, removes, indexes and finds one anywhere in logarithmic time. The items lie in
/// small blocks, and a Fenwick tree sums the blocks' sizes. Any number of threads may read it.
/// </summary>
internal sealed class RankedList<T> : IReadOnlyList<T>
    where T : class
{
    private const int BlockSize = 128;

    private readonly List<Block> _blocks = [];
    private int[] _sums = [0];

    // While only the end has changed, every block but the last is full, and no sums are needed.
    private bool _isPacked = true;
    private Dictionary<T, Block>? _blockOf;

    public int Count { get; private set; }

    public T this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
            return BlockAt(index, out int offset).Items[offset];
        }
    }

    public void Add(T item) => Insert(Count, item);

    /// <summary>An item's index, or -1.</summary>
    public int IndexOf(T item)
    {
        if (Count == 0)
            return -1;
        if (ReferenceEquals(_blocks[^1].Items[^1], item))
            return Count - 1;
        if (!(_blockOf ?? MapBlocks()).TryGetValue(item, out Block? block))
            return -1;

        int offset = 0;
        while (!ReferenceEquals(block.Items[offset], item))
            offset++;
        StepCounter.Add();
        return CountBefore(block.Number) + offset;
    }

    public void Insert(int index, T item)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)index, (uint)Count, nameof(index));
        Block block;
        int offset;
        if (index < Count)
        {
            Unpack();
            block = BlockAt(index, out offset);
        }
        else
        {
            block = LastWithRoom();
            offset = block.Items.Count;
        }

        block.Items.Insert(offset, item);
        _blockOf?.Add(item, block);
        Resized(block, 1);
        if (block.Items.Count == 2 * BlockSize)
            Split(block);
    }

    public void RemoveAt(int index)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
        if (index < Count - 1)
            Unpack();

        Block block = BlockAt(index, out int offset);
        _blockOf?.Remove(block.Items[offset]);
        block.Items.RemoveAt(offset);
        Resized(block, -1);
        if (block.Items.Count > 0)
            return;

        _blocks.RemoveAt(block.Number);
        Renumber();
    }

    public IEnumerator<T> GetEnumerator() => _blocks.SelectMany(block => block.Items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Block BlockAt(int index, out int offset)
    {
        StepCounter.Add();
        if (_isPacked)
        {
            offset = index % BlockSize;
            return _blocks[index / BlockSize];
        }

        int before = 0;
        offset = index;
        for (int step = 1 << BitOperations.Log2((uint)_blocks.Count); step > 0; step >>= 1)
        {
            if (before + step <= _blocks.Count && _sums[before + step] <= offset)
            {
                before += step;
                offset -= _sums[before];
            }
        }

        return _blocks[before];
    }

    private int CountBefore(int number)
    {
        if (_isPacked)
            return number * BlockSize;

        int count = 0;
        for (int i = number; i > 0; i -= i & -i)
            count += _sums[i];
        return count;
    }

    private Block LastWithRoom()
    {
        if (_blocks.Count > 0 && (!_isPacked || _blocks[^1].Items.Count < BlockSize))
            return _blocks[^1];

        _blocks.Add(new() { Number = _blocks.Count });
        Renumber();
        return _blocks[^1];
    }

    private void Resized(Block block, int change)
    {
        Count += change;
        for (int i = block.Number + 1; !_isPacked && i <= _blocks.Count; i += i & -i)
            _sums[i] += change;
    }

    private void Split(Block block)
    {
        var rest = new Block();
        rest.Items.AddRange(block.Items[BlockSize..]);
        block.Items.RemoveRange(BlockSize, BlockSize);
        foreach (T item in rest.Items)
            _blockOf?[item] = rest;
        _blocks.Insert(block.Number + 1, rest);
        Renumber();
    }

    private void Unpack()
    {
        if (!_isPacked)
            return;

        _isPacked = false;
        Renumber();
    }

    private void Renumber()
    {
        if (_isPacked)
            return;

        StepCounter.Add(_blocks.Count);
        _sums = new int[_blocks.Count + 1];
        for (int i = 1; i <= _blocks.Count; i++)
        {
            _blocks[i - 1].Number = i - 1;
            _sums[i] += _blocks[i - 1].Items.Count;
            int above = i + (i & -i);
            if (above <= _blocks.Count)
                _sums[above] += _sums[i];
        }
    }

    private Dictionary<T, Block> MapBlocks()
    {
        StepCounter.Add(Count);
        var blockOf = new Dictionary<T, Block>(Count, ReferenceEqualityComparer.Instance);
        foreach (Block block in _blocks)
        {
            foreach (T item in block.Items)
                blockOf.Add(item, block);
        }

        Volatile.Write(ref _blockOf, blockOf);
        return blockOf;
    }

    private sealed class Block
    {
        public List<T> Items { get; } = [];

        public int Number { get; set; }
    }
}
