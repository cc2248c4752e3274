using System.Runtime.CompilerServices;
using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>How the nodes of a step lie to one another, which decides what may be chained after it.</summary>
internal enum Spread
{
    /// <summary>At most one node.</summary>
    One,

    /// <summary>In document order, and none inside another.</summary>
    Disjoint,

    /// <summary>Perhaps one inside another. The step keeps the order of what children and attributes follow it.</summary>
    Nested,

    /// <summary>Nothing is known.</summary>
    Any,
}

/// <summary>One step of a path, with its filters. It hands each node that it finds to the next step of its chain.</summary>
internal abstract class Step(Filters filters)
{
    public Filters Filters { get; } = filters;

    public abstract Spread Spread { get; }

    /// <summary>Whether it finds nothing from an element that has only text.</summary>
    public virtual bool NeedsStructure => false;

    protected Step? Next { get; private set; }

    /// <summary>
    /// Whether running this step from each node of such a spread, in turn, gives ordered results with no duplicates.
    /// </summary>
    public virtual bool CanFollow(Spread spread) => spread == Spread.One;

    /// <summary>A copy that is chained. The original stays unchained, for matching.</summary>
    public Step FollowedBy(Step? next)
    {
        var copy = (Step)MemberwiseClone();
        copy.Next = next;
        return copy;
    }

    /// <inheritdoc cref="Selector.Select"/>
    public abstract void Select(DomNode context, Evaluation evaluation, List<DomNode> into, int limit);

    /// <summary>
    /// Whether <see cref="Accepts"/> and <see cref="Origin"/> can undo this step. A first step needs no origin.
    /// </summary>
    public virtual bool CanMatch(bool isFirst) => false;

    /// <summary>
    /// Whether this step selects the node from some context. The default suits a step whose result is the same from every
    /// context.
    /// </summary>
    public virtual bool Accepts(DomNode node, Evaluation evaluation) => Selects(node, node, evaluation);

    /// <summary>The nearest context from which this step selects a node that it accepts.</summary>
    public virtual DomNode? Origin(DomNode node) => Tree.Parent(node);

    protected bool Selects(DomNode context, DomNode node, Evaluation evaluation)
    {
        List<DomNode> found = evaluation.RentList();
        Select(context, evaluation, found, int.MaxValue);
        bool selected = found.Contains(node);
        evaluation.Return(found);
        return selected;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Emit(DomNode node, Evaluation evaluation, List<DomNode> into, int limit)
    {
        if (Next is null)
            into.Add(node);
        else
            Next.Select(node, evaluation, into, limit);
    }

    /// <summary>Emits the nodes of a scratch list, and returns the list.</summary>
    protected void EmitAll(List<DomNode> nodes, Evaluation evaluation, List<DomNode> into, int limit)
    {
        for (int i = 0; i < nodes.Count && into.Count < limit; i++)
            Emit(nodes[i], evaluation, into, limit);
        evaluation.Return(nodes);
    }
}
