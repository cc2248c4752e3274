using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>
/// Looks for an order in which a run of children fits a content model. Children of one name keep their order, and so do
/// those that cannot move. They are tried in the order that they have, so a run that fits stays as it is.
/// </summary>
/// <param name="type">The parent's type.</param>
/// <param name="symbols">Each child's symbol; negative for one that the model does not name.</param>
/// <param name="canMove">Whether each child may pass those of other names.</param>
/// <param name="following">The symbol of the child after the run; null if the content ends there.</param>
internal sealed class OrderSearch(ElementType type, int[] symbols, bool[] canMove, int? following)
{
    private const int MostDeadEnds = 20_000;

    private readonly int[][] _byName =
        [.. Enumerable.Range(0, symbols.Length).GroupBy(child => symbols[child]).Select(name => name.ToArray())];

    private readonly int[] _fixed = [.. Enumerable.Range(0, symbols.Length).Where(child => !canMove[child])];
    private readonly HashSet<(ContentState State, long Placed)> _deadEnds = [];
    private readonly List<SearchMove> _path = [];
    private int[] _placedByName = [];
    private int _placedFixed;

    /// <summary>The children's indexes in such an order; null if none was found.</summary>
    public int[]? Find(ContentState state)
    {
        _placedByName = new int[_byName.Length];
        int tried = -1;
        while (_path.Count < symbols.Length || !CanEnd(state))
        {
            if (NextChoice(state, tried) is { } choice)
            {
                Count(choice, 1);
                _path.Add(choice);
                state = Step(state, symbols[choice.Child])!;
                tried = -1;
                continue;
            }

            if (_path.Count == 0 || _deadEnds.Count > MostDeadEnds + symbols.Length)
                return null;

            _deadEnds.Add((state, Placed()));
            SearchMove last = _path[^1];
            _path.RemoveAt(_path.Count - 1);
            Count(last, -1);
            state = last.From;
            tried = last.Child;
        }

        return [.. _path.Select(choice => choice.Child)];
    }

    // The earliest child after the one just tried that can come next.
    private SearchMove? NextChoice(ContentState state, int tried)
    {
        if (_deadEnds.Count > 0 && _deadEnds.Contains((state, Placed())))
            return null;

        SearchMove? earliest = null;
        for (int name = 0; name < _byName.Length; name++)
        {
            if (_placedByName[name] == _byName[name].Length)
                continue;

            int child = _byName[name][_placedByName[name]];
            bool isReady = canMove[child] || _fixed[_placedFixed] == child;
            if (isReady && child > tried && child < (earliest?.Child ?? int.MaxValue) && Step(state, symbols[child]) is not null)
                earliest = new(state, name, child);
        }

        return earliest;
    }

    private void Count(SearchMove choice, int change)
    {
        _placedByName[choice.Name] += change;
        if (!canMove[choice.Child])
            _placedFixed += change;
    }

    // An open model takes anything once it is satisfied.
    private ContentState? Step(ContentState state, int symbol)
    {
        if (symbol >= 0)
            return type.Automaton.Next(state, symbol);
        return type.IsOpen && state.IsComplete ? state : null;
    }

    private bool CanEnd(ContentState state) => following is { } symbol ? Step(state, symbol) is not null : state.IsComplete;

    // Which children are placed, as one number. If it overflows, two sets may meet, and at worst an order is missed.
    private long Placed()
    {
        long placed = 0;
        for (int name = 0; name < _byName.Length; name++)
            placed = unchecked((placed * (_byName[name].Length + 1)) + _placedByName[name]);
        return placed;
    }

    private readonly record struct SearchMove(ContentState From, int Name, int Child);
}
