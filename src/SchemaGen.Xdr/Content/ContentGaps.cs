namespace SchemaGen.Xdr;

/// <summary>
/// Finds the fewest children that would lead from one point of a content model to a later one.
/// Each step of an answer is one child, given as the symbols that would do for it.
/// </summary>
internal sealed class ContentGaps
{
    private readonly ContentGraph _graph;
    private readonly List<int>?[] _forksTo;

    public ContentGaps(ContentGraph graph)
    {
        _graph = graph;
        _forksTo = new List<int>?[graph.Nodes.Count];
        for (int node = 0; node < graph.Nodes.Count; node++)
        {
            if (graph.Nodes[node].Symbol >= 0)
                continue;
            foreach (int next in graph.Nodes[node].Next)
                (_forksTo[next] ??= []).Add(node);
        }
    }

    /// <summary>What is needed before the content can end.</summary>
    public List<int[]> BeforeEnd(ContentState state) => Before(state, node => node == ContentGraph.End) ?? [];

    /// <summary>What is needed before a child can come; null if the model has no later place for it.</summary>
    public List<int[]>? Before(ContentState state, int symbol) => Before(state, node => _graph.Nodes[node].Symbol == symbol);

    private List<int[]>? Before(ContentState state, Predicate<int> isGoal)
    {
        // Each layer holds the nodes that take one child more to reach than those of the layer before.
        var layers = new Stack<List<int>>();
        HashSet<int> seen = [];
        List<int> layer = [.. _graph.Reach(state.Nodes).Where(seen.Add)];
        while (!layer.Exists(isGoal))
        {
            layer.Remove(ContentGraph.End);
            if (layer.Count == 0)
                return null;
            layers.Push(layer);
            layer = [.. _graph.Reach([.. layer.Select(node => _graph.Nodes[node].Next[0]).Distinct()]).Where(seen.Add)];
        }

        List<int[]> steps = [];
        List<int> onTheWay = layer.FindAll(isGoal);
        foreach (List<int> earlier in layers)
        {
            HashSet<int> entries = EntriesTo(onTheWay);
            onTheWay = earlier.FindAll(node => entries.Contains(_graph.Nodes[node].Next[0]));
            steps.Add([.. onTheWay.Select(node => _graph.Nodes[node].Symbol).Distinct().OrderBy(symbol => symbol)]);
        }

        steps.Reverse();
        return steps;
    }

    // The nodes from which one of the goals is reached without reading a child.
    private HashSet<int> EntriesTo(List<int> goals)
    {
        HashSet<int> entries = [.. goals];
        var pending = new Stack<int>(goals);
        while (pending.Count > 0)
        {
            foreach (int fork in _forksTo[pending.Pop()] ?? [])
            {
                if (entries.Add(fork))
                    pending.Push(fork);
            }
        }

        return entries;
    }
}
