using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;
using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Xsl;

/// <summary>An <c>order-by</c>. The sort is stable, and a missing key is the lowest.</summary>
internal sealed class SortKeys(List<(Expression Key, bool Descending)> keys)
{
    public void Sort(List<DomNode> nodes, Evaluation evaluation, CultureInfo culture)
    {
        if (nodes.Count < 2)
            return;

        var table = new Table(keys, nodes.Count, culture.CompareInfo);
        evaluation.EnterContext();
        for (int i = 0; i < nodes.Count; i++)
        {
            evaluation.Current = new(nodes[i], i, nodes.Count);
            foreach ((Expression key, _) in keys)
                table.Add(key.Evaluate(evaluation.Current, evaluation, typed: true));
        }

        evaluation.LeaveContext();
        int[] order = [.. Enumerable.Range(0, nodes.Count)];
        order.AsSpan().Sort(table.CompareRows);
        DomNode[] unsorted = [.. nodes];
        for (int i = 0; i < order.Length; i++)
            CollectionsMarshal.AsSpan(nodes)[i] = unsorted[order[i]];
    }

    /// <summary>The keys of all the nodes. Text is collated once, into bytes that lie together and compare quickly.</summary>
    private sealed class Table(List<(Expression Key, bool Descending)> keys, int rows, CompareInfo words)
    {
        // Room for the longest expansion of one character. Asking for the exact length would collate the text twice.
        private const int MostBytesPerChar = 128;
        private const int LongestUnmeasured = 64;

        // Without ICU the order is by code point, which would put every capital first.
        private readonly CompareOptions _options = words.Compare("a", "B") > 0 ? CompareOptions.IgnoreCase : CompareOptions.None;
        private readonly List<(Value Value, int Start, int Length)> _cells = new(rows * keys.Count);
        private readonly ArrayBufferWriter<byte> _collated = new();

        public void Add(Value value)
        {
            int start = _collated.WrittenCount;
            if (value is { Kind: ValueKind.Text, Text: var text })
            {
                int room = text.Length <= LongestUnmeasured
                    ? (text.Length + 1) * MostBytesPerChar
                    : words.GetSortKeyLength(text, _options);
                _collated.Advance(words.GetSortKey(text, _collated.GetSpan(room), _options));
            }

            _cells.Add((value, start, _collated.WrittenCount - start));
        }

        public int CompareRows(int first, int second)
        {
            var cells = CollectionsMarshal.AsSpan(_cells);
            for (int k = 0; k < keys.Count; k++)
            {
                ref var left = ref cells[(first * keys.Count) + k];
                ref var right = ref cells[(second * keys.Count) + k];
                int order = Rank(left.Value) - Rank(right.Value);
                if (order == 0)
                {
                    order = left.Value.Kind == ValueKind.Text
                        ? _collated.WrittenSpan.Slice(left.Start, left.Length)
                            .SequenceCompareTo(_collated.WrittenSpan.Slice(right.Start, right.Length))
                        : Value.Compare(left.Value, right.Value);
                }

                if (order != 0)
                    return keys[k].Descending ? -order : order;
            }

            return first - second;
        }

        private static int Rank(in Value value) => (int)(value.IsNumber ? ValueKind.Real : value.Kind);
    }
}
