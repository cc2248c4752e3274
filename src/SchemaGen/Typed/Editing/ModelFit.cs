using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>
/// Measures how far a run of children is from valid content: one for each element that is still missing, and
/// <see cref="Misfit"/> for each that cannot be where it is. A new child belongs where it lessens that most.
/// </summary>
internal sealed class ModelFit
{
    public const int Misfit = 1 << 12;

    private const long Unreachable = long.MaxValue / 4;

    private readonly ContentGraph _graph;
    private readonly ILookup<int, Edge> _forwards;
    private readonly ILookup<int, Edge> _backwards;

    public ModelFit(ContentGraph graph)
    {
        _graph = graph;
        Edge[] edges = [.. graph.Nodes.SelectMany((node, index) => node.Next.Select(next => new Edge(index, next, node.Symbol)))];
        _forwards = edges.ToLookup(edge => edge.From);
        _backwards = edges.Select(edge => new Edge(edge.To, edge.From, edge.Symbol)).ToLookup(edge => edge.From);
    }

    /// <summary>For each gap in a run of children, how the distance changes if a child is put there.</summary>
    public int[] ChangesFromInserting(int symbol, List<int> run, bool startsContent, bool endsContent)
    {
        List<long[]> before = Sweep(_forwards, startsContent ? _graph.Start : null, run);
        List<long[]> after = Sweep(_backwards, endsContent ? ContentGraph.End : null, Enumerable.Reverse(run));
        after.Reverse();

        long now = before[0].Zip(after[0], (a, b) => a + b).Min();
        Edge[] places = [.. _forwards.SelectMany(edges => edges).Where(edge => edge.Symbol == symbol)];
        return [.. before.Select((costs, gap) =>
            (int)Math.Min(places.Min(edge => costs[edge.From] + after[gap][edge.To]) - now, int.MaxValue))];
    }

    // The cheapest way to each node, before each child and after the last.
    private List<long[]> Sweep(ILookup<int, Edge> edges, int? origin, IEnumerable<int> run)
    {
        long[] costs =
            [.. Enumerable.Range(0, _graph.Nodes.Count).Select(node => origin is null || node == origin ? 0 : Unreachable)];
        List<long[]> all = [Spread(edges, costs)];
        foreach (int symbol in run)
        {
            long[] next = Array.ConvertAll(costs, cost => cost + Misfit);
            for (int node = 0; node < costs.Length && symbol >= 0; node++)
            {
                foreach (Edge edge in edges[node])
                    next[edge.To] = edge.Symbol == symbol ? Math.Min(next[edge.To], costs[node]) : next[edge.To];
            }

            all.Add(costs = Spread(edges, next));
        }

        return all;
    }

    private static long[] Spread(ILookup<int, Edge> edges, long[] costs)
    {
        var pending = new PriorityQueue<int, long>(costs.Select((cost, node) => (node, cost)));
        while (pending.TryDequeue(out int node, out long cost))
        {
            foreach (Edge edge in cost == costs[node] ? edges[node] : [])
            {
                long further = cost + (edge.Symbol < 0 ? 0 : 1);
                if (further < costs[edge.To])
                    pending.Enqueue(edge.To, costs[edge.To] = further);
            }
        }

        return costs;
    }

    private readonly record struct Edge(int From, int To, int Symbol);
}
