using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>The state of one query or one transform: the contexts that <c>context()</c> reaches, and scratch space.</summary>
internal sealed class Evaluation(DomNode start)
{
    private readonly Action? _check = Interruption.Check;
    private List<Focus>? _outer;
    private List<DomNode>? _spare;
    private Stack<List<DomNode>>? _moreSpare;
    private Dictionary<(object Selection, DomNode From), (long Version, HashSet<DomNode> Nodes)>? _remembered;

    public Focus Current { get; set; } = new(start);

    /// <summary>Throws if a script started this work, and its time is up.</summary>
    public void CheckTime() => _check?.Invoke();

    public void EnterContext() => (_outer ??= []).Add(Current);

    public void LeaveContext()
    {
        Current = _outer![^1];
        _outer.RemoveAt(_outer.Count - 1);
    }

    /// <summary>Levels count inward from 0, the start node, and outward from -1, the current node.</summary>
    public bool TryGetContext(int level, out Focus focus)
    {
        int innermost = _outer?.Count ?? 0;
        int index = level < 0 ? innermost + 1 + level : level;
        focus = index >= 0 && index < innermost ? _outer![index] : Current;
        return index >= 0 && index <= innermost;
    }

    public List<DomNode> RentList()
    {
        CheckTime();
        if (_spare is not { } list)
            return _moreSpare?.Count > 0 ? _moreSpare.Pop() : [];
        _spare = null;
        return list;
    }

    public void Return(List<DomNode> list)
    {
        list.Clear();
        if (_spare is null)
            _spare = list;
        else
            (_moreSpare ??= []).Push(list);
    }

    /// <summary>
    /// What a selection gave earlier, so that matching each of n siblings against <c>a[end()]</c> is not quadratic.
    /// </summary>
    public HashSet<DomNode>? Recall(object selection, DomNode from) =>
        _remembered is not null && _remembered.TryGetValue((selection, from), out var entry)
            && entry.Version == from.Document.Version
            ? entry.Nodes
            : null;

    public void Remember(object selection, DomNode from, HashSet<DomNode> nodes) =>
        (_remembered ??= [])[(selection, from)] = (from.Document.Version, nodes);
}
