namespace SchemaGen.Xdr;

/// <summary>
/// Matches children against a content model, ambiguous ones too. States are made as documents reach them
/// and remembered within a budget, so a model whose full automaton would explode is only slower.
/// </summary>
internal sealed class ContentAutomaton
{
    private const int CellBudget = 500_000;
    private const int CellsPerState = 50;

    private static readonly ContentState s_refused = new([], isComplete: false, null);

    private readonly Dictionary<string, ContentState> _states = [];
    private readonly int _symbolCount;
    private ContentState?[]? _resumed;
    private int _cellsUsed;

    public ContentAutomaton(Particle? model, int symbolCount)
    {
        _symbolCount = symbolCount;
        Graph = new(model);
        Start = StateOf([Graph.Start]);
    }

    public ContentGraph Graph { get; }

    public ContentState Start { get; }

    public ContentGaps Gaps => field ??= new(Graph);

    /// <summary>The state after a child; null if the child cannot come here. A negative symbol never can.</summary>
    public ContentState? Next(ContentState state, int symbol)
    {
        if (symbol < 0)
            return null;

        ContentState next = state.Transitions?[symbol] ?? Explore(state, symbol);
        return next == s_refused ? null : next;
    }

    /// <summary>The state after a child wherever the model has it, for going on after an error.</summary>
    public ContentState Resume(int symbol) =>
        (_resumed ??= new ContentState?[_symbolCount])[symbol] ??= After(Enumerable.Range(0, Graph.Nodes.Count), symbol);

    /// <summary>The symbols that can come next, in ascending order.</summary>
    public IEnumerable<int> Expected(ContentState state) =>
        Graph.Reach(state.Nodes).Select(node => Graph.Nodes[node].Symbol).Where(symbol => symbol >= 0)
            .Distinct().OrderBy(symbol => symbol);

    private ContentState Explore(ContentState state, int symbol)
    {
        ContentState next = After(Graph.Reach(state.Nodes), symbol);
        if (state.Transitions is not null && (next.Transitions is not null || next == s_refused))
            Volatile.Write(ref state.Transitions[symbol], next);
        return next;
    }

    private ContentState After(IEnumerable<int> nodes, int symbol)
    {
        List<int> next = [];
        HashSet<int> seen = [];
        foreach (int index in nodes)
        {
            ContentGraph.Node node = Graph.Nodes[index];
            if (node.Symbol == symbol && seen.Add(node.Next[0]))
                next.Add(node.Next[0]);
        }

        return next.Count == 0 ? s_refused : StateOf([.. next]);
    }

    private static string KeyOf(int[] nodes)
    {
        char[] key = new char[nodes.Length * 2];
        Buffer.BlockCopy(nodes, 0, key, 0, nodes.Length * sizeof(int));
        return new string(key);
    }

    private ContentState StateOf(int[] nodes)
    {
        Array.Sort(nodes);
        string key = KeyOf(nodes);
        lock (_states)
        {
            if (_states.TryGetValue(key, out ContentState? known))
                return known;

            bool isComplete = Graph.Reach(nodes).Contains(ContentGraph.End);
            if (_cellsUsed > CellBudget)
                return new(nodes, isComplete, null);

            _cellsUsed += _symbolCount + (2 * nodes.Length) + CellsPerState;
            return _states[key] = new(nodes, isComplete, new ContentState?[_symbolCount]);
        }
    }
}

/// <summary>A point in a content model.</summary>
internal sealed class ContentState(int[] nodes, bool isComplete, ContentState?[]? transitions)
{
    public int[] Nodes { get; } = nodes;

    /// <summary>Whether the element may end here.</summary>
    public bool IsComplete { get; } = isComplete;

    /// <summary>By symbol; null for a state beyond the budget.</summary>
    public ContentState?[]? Transitions { get; } = transitions;
}
