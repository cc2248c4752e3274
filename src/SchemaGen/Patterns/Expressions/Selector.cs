using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>An expression that gives nodes. As a condition it is true when there are any.</summary>
internal abstract class Selector : Expression
{
    /// <summary>Whether every node selected is an attribute.</summary>
    public virtual bool SelectsOnlyAttributes => false;

    /// <summary>Whether every node selected is a child or an attribute of the context.</summary>
    public virtual bool IsOneLevel => false;

    /// <summary>The local name that every match has, if there is one. Templates are indexed by it.</summary>
    public virtual string? LocalName => null;

    public static Value ValueOf(DomNode node, bool typed) =>
        typed ? Value.OfTyped(node.Text, node.TypeOfValue) : Value.OfText(node.Text);

    /// <summary>
    /// Appends the selected nodes in order. It may stop once <paramref name="into"/> holds <paramref name="limit"/> nodes.
    /// </summary>
    public abstract void Select(DomNode context, Evaluation evaluation, List<DomNode> into, int limit);

    /// <summary>Whether some context would select the node.</summary>
    public abstract bool Matches(DomNode node, Evaluation evaluation);

    /// <summary>Selects into a scratch list, which the caller returns to the evaluation.</summary>
    public List<DomNode> Rent(DomNode context, Evaluation evaluation, int limit = int.MaxValue)
    {
        List<DomNode> nodes = evaluation.RentList();
        Select(context, evaluation, nodes, limit);
        return nodes;
    }

    public override bool Test(Focus focus, Evaluation evaluation) => First(focus.Node, evaluation) is not null;

    public override Value Evaluate(Focus focus, Evaluation evaluation, bool typed) =>
        First(focus.Node, evaluation) is { } node ? ValueOf(node, typed) : default;

    public override bool Settles(Focus focus, Evaluation evaluation, Comparison comparison, in Value right)
    {
        List<DomNode> nodes = Rent(focus.Node, evaluation);
        bool settled = false;
        for (int i = 0; i < nodes.Count && !settled; i++)
            settled = comparison.IsSettledBy(ValueOf(nodes[i], right.MayBeTyped), right);
        evaluation.Return(nodes);
        return settled;
    }

    protected virtual DomNode? First(DomNode context, Evaluation evaluation)
    {
        List<DomNode> nodes = Rent(context, evaluation, limit: 1);
        DomNode? first = nodes.Count > 0 ? nodes[0] : null;
        evaluation.Return(nodes);
        return first;
    }
}

/// <summary>
/// <c>//</c> alone: the root and all below it. As a template's pattern it matches whatever node the transform starts at.
/// </summary>
internal sealed class EveryNode : Selector
{
    public override void Select(DomNode context, Evaluation evaluation, List<DomNode> into, int limit)
    {
        DomNode root = Tree.Root(context);
        for (DomNode? node = root; node is not null && into.Count < limit; node = Tree.Next(node, root, withText: true))
            into.Add(node);
    }

    public override bool Matches(DomNode node, Evaluation evaluation) => true;
}
