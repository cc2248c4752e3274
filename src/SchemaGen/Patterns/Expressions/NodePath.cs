using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>Steps joined by <c>/</c> and <c>//</c>. This part selects; the other matches.</summary>
/// <remarks>
/// Steps that keep document order by themselves are chained into a stage, which runs depth first, builds no lists and can stop
/// early.
/// Between stages the nodes are sorted and duplicates dropped, which keeps paths such as <c>*/../*/..</c> from multiplying their
/// work.
/// </remarks>
internal sealed partial class NodePath : Selector
{
    // A chain recurses once for each step.
    private const int LongestChain = 12;

    private readonly Step[] _steps;
    private readonly Step[] _stages;
    private readonly bool _readsContext;

    // Set for "@name" and ".", the usual filters and values, which need neither a list nor an attribute node.
    private readonly NodeTest? _attribute;
    private readonly bool _isSelf;

    public NodePath(Step[] steps, bool readsContext = false)
    {
        _steps = steps;
        _stages = Chain(steps);
        _readsContext = readsContext;
        _attribute = OnlyStep is AttributeStep { Filters.IsEmpty: true, Test: { IsOneName: true } test } ? test : null;
        _isSelf = OnlyStep is SelfStep { Filters.IsEmpty: true };
        _matchesBackwards = steps.Index().All(step => step.Item.CanMatch(isFirst: step.Index == 0));
        SelectsOnlyAttributes = steps[^1] is AttributeStep or GroupStep { Group.SelectsOnlyAttributes: true };
    }

    public Step? OnlyStep => _steps is [var only] ? only : null;

    public bool IsOneAttribute => _attribute is not null;

    public override bool SelectsOnlyAttributes { get; }

    public override bool NeedsStructure => _steps[0].NeedsStructure;

    public override bool IsOneLevel => OnlyStep is AxisStep;

    public override string? LocalName => _steps[^1] switch
    {
        AxisStep step => step.Test.LocalName,
        DescendantStep step => step.Test.LocalName,
        _ => null,
    };

    public override void Select(DomNode context, Evaluation evaluation, List<DomNode> into, int limit)
    {
        if (_stages is [var only])
        {
            only.Select(context, evaluation, into, limit);
            return;
        }

        List<DomNode> contexts = evaluation.RentList();
        contexts.Add(context);
        foreach (Step stage in _stages.AsSpan(..^1))
        {
            List<DomNode> found = evaluation.RentList();
            SelectFromEach(stage, contexts, evaluation, found, int.MaxValue);
            evaluation.Return(contexts);
            contexts = found;
        }

        SelectFromEach(_stages[^1], contexts, evaluation, into, limit);
        evaluation.Return(contexts);
    }

    public override bool Test(Focus focus, Evaluation evaluation) =>
        _attribute is not null && focus.Node is DomElement element
            ? _attribute.IndexIn(element) >= 0
            : base.Test(focus, evaluation);

    public override Value Evaluate(Focus focus, Evaluation evaluation, bool typed)
    {
        if (_attribute is null || focus.Node is not DomElement element)
            return base.Evaluate(focus, evaluation, typed);

        int index = _attribute.IndexIn(element);
        if (index < 0)
            return default;
        string text = Tree.AttributeText(element, index);
        return typed ? Value.OfTyped(text, element.AttributeUseAt(index)?.Rule.DeclaredType) : Value.OfText(text);
    }

    public override bool Settles(Focus focus, Evaluation evaluation, Comparison comparison, in Value right)
    {
        if (_attribute is null && !_isSelf)
            return base.Settles(focus, evaluation, comparison, right);
        Value value = Evaluate(focus, evaluation, right.MayBeTyped);
        return value.Kind != ValueKind.None && comparison.IsSettledBy(value, right);
    }

    protected override DomNode? First(DomNode context, Evaluation evaluation) =>
        _isSelf ? context
        : _steps is [ChildStep { Filters.UsesPosition: false } child] ? child.First(context, evaluation)
        : base.First(context, evaluation);

    private static Step[] Chain(Step[] steps)
    {
        List<Step> stages = [];
        for (int start = 0, end; start < steps.Length; start = end)
        {
            Spread spread = steps[start].Spread;
            for (end = start + 1; end < steps.Length && end - start < LongestChain && steps[end].CanFollow(spread); end++)
                spread = (Spread)Math.Max((int)spread, (int)steps[end].Spread);

            Step? stage = null;
            for (int i = end - 1; i >= start; i--)
                stage = steps[i].FollowedBy(stage);
            stages.Add(stage!);
        }

        return [.. stages];
    }

    private static void SelectFromEach(Step stage, List<DomNode> contexts, Evaluation evaluation, List<DomNode> into, int limit)
    {
        if (contexts is [var only])
        {
            stage.Select(only, evaluation, into, limit);
            return;
        }

        int start = into.Count;
        DomNode? searched = null;
        foreach (DomNode context in contexts)
        {
            // A search of a subtree has already found all that a search inside it would.
            if (stage is DescendantStep && searched is not null && context is DomElement && Tree.IsInside(context, searched))
                continue;
            searched = context;
            stage.Select(context, evaluation, into, int.MaxValue);
        }

        DocumentOrder.Sort(into, start);
    }
}
