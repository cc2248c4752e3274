using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Patterns;

/// <summary>
/// <c>//</c>. Before a plain child step the two are fused, and it finds descendants that pass the test. Before any other step it
/// <paramref name="includesSelf"/>, and finds the contexts for that step.
/// </summary>
internal sealed class DescendantStep(NodeTest test, Filters filters, bool includesSelf) : Step(filters)
{
    private readonly Func<XmlName, bool> _matchesLeaf = test.MatchesElement;

    public NodeTest Test { get; } = test;

    public override Spread Spread => Spread.Nested;

    public override bool NeedsStructure => !includesSelf && !Test.WantsText;

    public override bool CanFollow(Spread spread) => spread <= Spread.Disjoint;

    public override bool CanMatch(bool isFirst) => true;

    public override bool Accepts(DomNode node, Evaluation evaluation) => includesSelf || Passes(node, evaluation);

    public override DomNode? Origin(DomNode node) => includesSelf ? node : Tree.Parent(node);

    public override void Select(DomNode context, Evaluation evaluation, List<DomNode> into, int limit)
    {
        // An element's attributes come before all that is inside it, but a later child comes
        // after the children of an earlier one.
        if (Next is not (null or AttributeStep))
        {
            SelectThenSort(context, evaluation, into, limit);
            return;
        }

        if (includesSelf)
            Emit(context, evaluation, into, limit);

        SparseWalk walk = Below(context);
        for (DomNode? node = walk.Next(context); node is not null && into.Count < limit; node = walk.Next(node))
        {
            if (Passes(node, evaluation))
                Emit(node, evaluation, into, limit);
        }
    }

    /// <summary>Works one outermost match at a time, and sorts only where matches inside one another both gave results.</summary>
    private void SelectThenSort(DomNode context, Evaluation evaluation, List<DomNode> into, int limit)
    {
        SparseWalk walk = Below(context);
        DomNode? outer = includesSelf ? context : walk.Next(context);
        while (outer is not null && into.Count < limit)
        {
            int start = into.Count;
            if (outer == context || Passes(outer, evaluation))
                Emit(outer, evaluation, into, limit);
            if (into.Count == start)
            {
                outer = walk.Next(outer);
                continue;
            }

            int ownEnd = into.Count;
            SparseWalk inside = Below(outer);
            for (DomNode? inner = inside.Next(outer); inner is not null; inner = inside.Next(inner))
            {
                if (Passes(inner, evaluation))
                    Emit(inner, evaluation, into, int.MaxValue);
            }

            if (into.Count > ownEnd)
                DocumentOrder.Sort(into, start);
            outer = walk.NextOutside(outer);
        }
    }

    private SparseWalk Below(DomNode root)
    {
        if (Test.WantsText)
            return new(root, wantsLeaf: null, withText: true);
        if (Filters.NeedStructure || Next is { NeedsStructure: true })
            return new(root, wantsLeaf: _ => false);
        return new(root, Test.TakesEveryElement ? null : _matchesLeaf);
    }

    private bool Passes(DomNode node, Evaluation evaluation) => Test.Matches(node) && Filters.PassesLeading(node, evaluation);
}
