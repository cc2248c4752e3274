using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>
/// <c>//</c>. Before a plain child step the two are fused, and it finds descendants that pass the test. Before any other step it
/// <paramref name="includesSelf"/>, and finds the contexts for that step.
/// </summary>
internal sealed class DescendantStep(NodeTest test, Filters filters, bool includesSelf) : Step(filters)
{
    public NodeTest Test { get; } = test;

    public override Spread Spread => Spread.Nested;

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
        bool withText = Test.WantsText;
        DomNode? first = Tree.FirstChild(context, withText);
        for (DomNode? node = first; node is not null && into.Count < limit; node = Tree.Next(node, context, withText))
        {
            if (Passes(node, evaluation))
                Emit(node, evaluation, into, limit);
        }
    }

    /// <summary>Works one outermost match at a time, and sorts only where matches inside one another both gave results.</summary>
    private void SelectThenSort(DomNode context, Evaluation evaluation, List<DomNode> into, int limit)
    {
        bool withText = Test.WantsText;
        DomNode? outer = includesSelf ? context : Tree.FirstChild(context, withText);
        while (outer is not null && into.Count < limit)
        {
            int start = into.Count;
            if (outer == context || Passes(outer, evaluation))
                Emit(outer, evaluation, into, limit);
            if (into.Count == start)
            {
                outer = Tree.Next(outer, context, withText);
                continue;
            }

            int ownEnd = into.Count;
            for (DomNode? inner = Tree.FirstChild(outer, withText); inner is not null; inner = Tree.Next(inner, outer, withText))
            {
                if (Passes(inner, evaluation))
                    Emit(inner, evaluation, into, int.MaxValue);
            }

            if (into.Count > ownEnd)
                DocumentOrder.Sort(into, start);
            outer = Tree.NextOutside(outer, context);
        }
    }

    private bool Passes(DomNode node, Evaluation evaluation) => Test.Matches(node) && Filters.PassesLeading(node, evaluation);
}
