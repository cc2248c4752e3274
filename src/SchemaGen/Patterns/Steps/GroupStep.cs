using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>A pattern in parentheses. Its filters count through all its nodes, not parent by parent.</summary>
internal sealed class GroupStep(Selector group, Filters filters) : Step(filters)
{
    public Selector Group => group;

    public override Spread Spread => group.IsOneLevel ? Spread.Disjoint : Spread.Any;

    public override bool CanFollow(Spread spread) => spread == Spread.One || (spread == Spread.Disjoint && group.IsOneLevel);

    public override bool CanMatch(bool isFirst) => !Filters.UsesPosition && (isFirst || group.IsOneLevel);

    public override bool Accepts(DomNode node, Evaluation evaluation) =>
        group.Matches(node, evaluation) && Filters.PassesLeading(node, evaluation);

    public override void Select(DomNode context, Evaluation evaluation, List<DomNode> into, int limit)
    {
        List<DomNode> nodes =
            group.Rent(context, evaluation, Filters.StartsWithPosition ? Filters.CandidatesNeeded : int.MaxValue);
        Filters.Apply(nodes, evaluation);
        EmitAll(nodes, evaluation, into, limit);
    }
}
