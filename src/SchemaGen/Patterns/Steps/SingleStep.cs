using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>A step that leads to at most one node.</summary>
internal abstract class SingleStep(Filters filters) : Step(filters)
{
    public override Spread Spread => Spread.One;

    public override void Select(DomNode context, Evaluation evaluation, List<DomNode> into, int limit)
    {
        if (Find(context, evaluation) is { } node && Filters.Passes(new Focus(node), evaluation))
            Emit(node, evaluation, into, limit);
    }

    protected abstract DomNode? Find(DomNode context, Evaluation evaluation);
}

/// <summary><c>.</c></summary>
internal sealed class SelfStep(Filters filters) : SingleStep(filters)
{
    public override bool CanFollow(Spread spread) => spread != Spread.Any;

    public override bool CanMatch(bool isFirst) => true;

    public override bool Accepts(DomNode node, Evaluation evaluation) => Filters.Passes(new Focus(node), evaluation);

    public override DomNode? Origin(DomNode node) => node;

    protected override DomNode? Find(DomNode context, Evaluation evaluation) => context;
}

/// <summary><c>..</c></summary>
internal sealed class ParentStep(Filters filters) : SingleStep(filters)
{
    protected override DomNode? Find(DomNode context, Evaluation evaluation) => Tree.Parent(context);
}

/// <summary>A leading <c>/</c>.</summary>
internal sealed class RootStep() : SingleStep(Filters.None)
{
    public override bool CanMatch(bool isFirst) => true;

    public override bool Accepts(DomNode node, Evaluation evaluation) => Tree.Parent(node) is null;

    protected override DomNode? Find(DomNode context, Evaluation evaluation) => Tree.Root(context);
}

/// <summary><c>ancestor(p)</c>: the nearest ancestor that matches.</summary>
internal sealed class AncestorStep(Selector pattern, Filters filters) : SingleStep(filters)
{
    protected override DomNode? Find(DomNode context, Evaluation evaluation)
    {
        DomNode? ancestor = Tree.Parent(context);
        while (ancestor is not null && !pattern.Matches(ancestor, evaluation))
            ancestor = Tree.Parent(ancestor);
        return ancestor;
    }
}

/// <summary><c>context(n)</c>. Its filters see the node's place in the list being iterated.</summary>
internal sealed class ContextStep(int level, Filters filters) : Step(filters)
{
    public int Level => level;

    public override Spread Spread => Spread.One;

    public override bool CanMatch(bool isFirst) => isFirst;

    public override void Select(DomNode context, Evaluation evaluation, List<DomNode> into, int limit)
    {
        if (evaluation.TryGetContext(level, out Focus focus) && Filters.Passes(focus, evaluation))
            Emit(focus.Node, evaluation, into, limit);
    }
}
