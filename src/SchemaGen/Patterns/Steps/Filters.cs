using System.Runtime.CompilerServices;
using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>
/// The bracketed filters of one step. Those before the first that uses a position are tested node by node, with no list.
/// </summary>
internal sealed class Filters
{
    private readonly Expression[] _leading;
    private readonly Expression[] _rest;

    public Filters(List<Expression> filters, bool readsContext)
    {
        _leading = [.. filters.TakeWhile(filter => !filter.UsesPosition)];
        _rest = [.. filters.Skip(_leading.Length)];
        ReadsContext = readsContext;
        NeedStructure = Array.Exists(_leading, filter => filter.NeedsStructure);
        CandidatesNeeded = _rest is [Subscript { Index: < int.MaxValue } subscript, ..] ? subscript.Index + 1 : int.MaxValue;
    }

    public static Filters None { get; } = new([], readsContext: false);

    public bool IsEmpty => _leading.Length + _rest.Length == 0;

    public bool UsesPosition => _rest.Length > 0;

    public bool StartsWithPosition => _leading.Length == 0 && UsesPosition;

    public bool ReadsContext { get; }

    /// <summary>Whether the leading filters refuse every element that has only text.</summary>
    public bool NeedStructure { get; }

    /// <summary>How many nodes must pass the leading filters before no later one can matter.</summary>
    public int CandidatesNeeded { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool PassesLeading(DomNode node, Evaluation evaluation)
    {
        foreach (Expression filter in _leading)
        {
            evaluation.CheckTime();
            if (!filter.Test(new Focus(node), evaluation))
                return false;
        }

        return true;
    }

    /// <summary>Tests a node whose place is already known against all the filters.</summary>
    public bool Passes(Focus focus, Evaluation evaluation)
    {
        if (!PassesLeading(focus.Node, evaluation))
            return false;
        foreach (Expression filter in _rest)
        {
            if (!filter.Test(focus, evaluation))
                return false;
        }

        return true;
    }

    /// <summary>Applies all the filters to a list.</summary>
    public void Apply(List<DomNode> nodes, Evaluation evaluation)
    {
        Keep(_leading, nodes, evaluation);
        Keep(_rest, nodes, evaluation);
    }

    /// <summary>Applies the remaining filters to nodes that have passed the leading ones.</summary>
    public void ApplyRest(List<DomNode> nodes, Evaluation evaluation) => Keep(_rest, nodes, evaluation);

    private static void Keep(Expression[] filters, List<DomNode> nodes, Evaluation evaluation)
    {
        foreach (Expression filter in filters)
        {
            int kept = 0;
            for (int i = 0; i < nodes.Count; i++)
            {
                evaluation.CheckTime();
                if (filter.Test(new Focus(nodes[i], i, nodes.Count), evaluation))
                    nodes[kept++] = nodes[i];
            }

            nodes.RemoveRange(kept, nodes.Count - kept);
        }
    }
}
