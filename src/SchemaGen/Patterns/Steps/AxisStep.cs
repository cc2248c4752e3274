using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>A step to the children or the attributes of the context.</summary>
internal abstract class AxisStep(NodeTest test, Filters filters) : Step(filters)
{
    public NodeTest Test { get; } = test;

    public override Spread Spread => Spread.Disjoint;

    public override bool NeedsStructure => !Test.WantsText;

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
        var children = new Children(this, context);
        if (!Filters.UsesPosition)
        {
            while (into.Count < limit && children.Next(evaluation) is { } child)
                Emit(child, evaluation, into, limit);
        }
        else if (children.Next(evaluation) is { } first)
        {
            List<DomNode> candidates = evaluation.RentList();
            candidates.Add(first);
            while (candidates.Count < Filters.CandidatesNeeded && children.Next(evaluation) is { } child)
                candidates.Add(child);
            Filters.ApplyRest(candidates, evaluation);
            EmitAll(candidates, evaluation, into, limit);
        }
    }

    /// <summary>The first child that passes the test and the leading filters.</summary>
    public DomNode? First(DomNode context, Evaluation evaluation) => new Children(this, context).Next(evaluation);

    // Without a position to count, a leaf from which the next step would find nothing can be passed over too.
    private bool WantsLeaves => !Filters.NeedStructure && (Filters.UsesPosition || Next is not { NeedsStructure: true });

    /// <summary>The children that pass the test and the leading filters. Of folded ones, only those tested get a node.</summary>
    private struct Children
    {
        private readonly ChildStep _step;
        private readonly bool _isFolded;
        private ChildScan _folded;
        private DomNode? _next;

        public Children(ChildStep step, DomNode context)
        {
            _step = step;
            _isFolded = context.HasFoldedChildren && !(step.Test.TakesEveryElement && step.WantsLeaves);
            if (_isFolded)
                _folded = new((DomElement)context);
            else
                _next = Tree.FirstChild(context, step.Test.WantsText);
        }

        public DomNode? Next(Evaluation evaluation)
        {
            if (_isFolded)
                return NextFolded(evaluation);

            DomNode? node = _next;
            while (node is not null && !(_step.Test.Matches(node) && _step.Filters.PassesLeading(node, evaluation)))
                node = Tree.NextSibling(node);
            _next = node is null ? null : Tree.NextSibling(node);
            return node;
        }

        private DomElement? NextFolded(Evaluation evaluation)
        {
            while (_folded.MoveNext())
            {
                if (_step.Test.MatchesElement(_folded.Shape.Name)
                    && (_step.WantsLeaves ? _folded.Node : _folded.Current.ReadyNode) is { } child
                    && _step.Filters.PassesLeading(child, evaluation))
                {
                    return child;
                }
            }

            return null;
        }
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
