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

        var values = new Value[nodes.Count * keys.Count];
        evaluation.EnterContext();
        for (int i = 0; i < nodes.Count; i++)
        {
            evaluation.Current = new(nodes[i], i, nodes.Count);
            for (int k = 0; k < keys.Count; k++)
                values[(i * keys.Count) + k] = keys[k].Key.Evaluate(evaluation.Current, evaluation, typed: true);
        }

        evaluation.LeaveContext();

        // Without ICU the comparison is by code point, which would put every capital first.
        CompareInfo words = culture.CompareInfo;
        CompareOptions options = words.Compare("a", "B") > 0 ? CompareOptions.IgnoreCase : CompareOptions.None;
        int[] order = [.. Enumerable.Range(0, nodes.Count)];
        order.AsSpan().Sort(CollectionsMarshal.AsSpan(nodes), (a, b) =>
        {
            for (int k = 0; k < keys.Count; k++)
            {
                if (Compare(values[(a * keys.Count) + k], values[(b * keys.Count) + k], words, options) is not 0 and int result)
                    return keys[k].Descending ? -result : result;
            }

            return a - b;
        });
    }

    private static int Compare(in Value left, in Value right, CompareInfo words, CompareOptions options)
    {
        if (left.Kind == ValueKind.Text && right.Kind == ValueKind.Text)
            return left.Text == right.Text ? 0 : words.Compare(left.Text, right.Text, options);
        return Rank(left) != Rank(right) ? Rank(left) - Rank(right) : Value.Compare(left, right);
    }

    private static int Rank(in Value value) => (int)(value.IsNumber ? ValueKind.Real : value.Kind);
}
