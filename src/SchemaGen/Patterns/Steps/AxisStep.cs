using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>A step to the children or the attributes of the context.</summary>
internal abstract class AxisStep(NodeTest test, Filters filters) : Step(filters)
{
    public NodeTest Test { get; } = test;

    public override Spread Spread => Spread.Disjoint;

    public override bool CanFollow(Spread spread) => spread != Spread.Any;

    public override bool CanMatch(bool isFirst) => true;

    public override bool Accepts(DomNode node, Evaluation evaluation)
    {
        if (!Test.Matches(node))
            return false;
        if (!Filters.UsesPosition || Tree.Parent(node) is not { } parent)
            return Filters.Passes(new Focus(node), evaluation);
        if (Filters.ReadsContext)
            return Selects(parent, node, evaluation);

        if (evaluation.Recall(this, parent) is not { } selected)
        {
            List<DomNode> found = [];
            Select(parent, evaluation, found, int.MaxValue);
            evaluation.Remember(this, parent, selected = [.. found]);
        }

        return selected.Contains(node);
    }
}

internal sealed class ChildStep(NodeTest test, Filters filters) : AxisStep(test, filters)
{
    public override void Select(DomNode context, Evaluation evaluation, List<DomNode> into, int limit)
    {
        DomNode? child = First(context, evaluation);
        if (child is not null && Filters.UsesPosition)
        {
            List<DomNode> candidates = evaluation.RentList();
            while (child is not null)
            {
                candidates.Add(child);
                child = candidates.Count < Filters.CandidatesNeeded ? Find(Tree.NextSibling(child), evaluation) : null;
            }

            Filters.ApplyRest(candidates, evaluation);
            EmitAll(candidates, evaluation, into, limit);
            return;
        }

        for (; child is not null; child = into.Count < limit ? Find(Tree.NextSibling(child), evaluation) : null)
            Emit(child, evaluation, into, limit);
    }

    /// <summary>The first child that passes the test and the leading filters.</summary>
    public DomNode? First(DomNode context, Evaluation evaluation) => Find(Tree.FirstChild(context, Test.WantsText), evaluation);

    private DomNode? Find(DomNode? node, Evaluation evaluation)
    {
        while (node is not null && !(Test.Matches(node) && Filters.PassesLeading(node, evaluation)))
            node = Tree.NextSibling(node);
        return node;
    }
}

internal sealed class AttributeStep(NodeTest test, Filters filters) : AxisStep(test, filters)
{
    public override void Select(DomNode context, Evaluation evaluation, List<DomNode> into, int limit)
    {
        if (Test.IsOneName && context is DomElement owner)
        {
            if (Test.IndexIn(owner) is >= 0 and int index && owner.AttributeAt(index) is var attribute
                && Filters.Passes(new Focus(attribute), evaluation))
            {
                Emit(attribute, evaluation, into, limit);
            }

            return;
        }

        List<DomNode> candidates = evaluation.RentList();
        if (context is DomElement element)
        {
            for (int i = 0; i < element.AttributeCount; i++)
            {
                if (Test.Matches(NodeKinds.Attribute, element.AttributeNameAt(i)))
                    candidates.Add(element.AttributeAt(i));
            }
        }
        else if (context.Attributes is { } pseudoAttributes)
        {
            candidates.AddRange(pseudoAttributes.Where(Test.Matches));
        }

        Filters.Apply(candidates, evaluation);
        EmitAll(candidates, evaluation, into, limit);
    }
}
