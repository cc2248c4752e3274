using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary><c>a | b</c>.</summary>
internal sealed class Union(Selector[] branches, bool inOrder) : Selector
{
    public override bool SelectsOnlyAttributes { get; } = branches.All(branch => branch.SelectsOnlyAttributes);

    public override bool IsOneLevel { get; } = branches.All(branch => branch.IsOneLevel);

    /// <summary>
    /// Bare names and node types merge into one pass over the attributes and one over the children, which needs no sorting.
    /// </summary>
    public static Selector Of(List<Selector> branches)
    {
        List<NodeTest> attributes = [];
        List<NodeTest> children = [];
        foreach (Selector branch in branches)
        {
            if (branch is not NodePath { OnlyStep: AxisStep { Filters.IsEmpty: true } step })
                return new Union([.. branches], inOrder: false);
            (step is AttributeStep ? attributes : children).Add(step.Test);
        }

        List<Selector> merged = [];
        if (attributes.Count > 0)
            merged.Add(new NodePath([new AttributeStep(NodeTest.AnyOf(attributes), Filters.None)]));
        if (children.Count > 0)
            merged.Add(new NodePath([new ChildStep(NodeTest.AnyOf(children), Filters.None)]));
        return merged is [var only] ? only : new Union([.. merged], inOrder: true);
    }

    public override void Select(DomNode context, Evaluation evaluation, List<DomNode> into, int limit)
    {
        int start = into.Count;
        int contributors = 0;
        foreach (Selector branch in branches)
        {
            int before = into.Count;
            branch.Select(context, evaluation, into, int.MaxValue);
            if (into.Count > before)
                contributors++;
        }

        if (contributors > 1 && !inOrder)
            DocumentOrder.Sort(into, start);
    }

    public override bool Test(Focus focus, Evaluation evaluation)
    {
        foreach (Selector branch in branches)
        {
            if (branch.Test(focus, evaluation))
                return true;
        }

        return false;
    }

    public override bool Matches(DomNode node, Evaluation evaluation)
    {
        foreach (Selector branch in branches)
        {
            if (branch.Matches(node, evaluation))
                return true;
        }

        return false;
    }
}
