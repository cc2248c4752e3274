namespace SchemaGen.Patterns;

/// <summary>Compares any, or all, of the values on the left with the first value on the right, whose type decides how.</summary>
internal sealed class Comparison(Expression left, Relation relation, Expression right, bool all) : Condition
{
    public override bool UsesPosition { get; } = left.UsesPosition || right.UsesPosition;

    public override bool NeedsStructure => !all && left is Selector { NeedsStructure: true };

    public override bool Test(Focus focus, Evaluation evaluation)
    {
        Value value = right.Evaluate(focus, evaluation, typed: false);
        return value.Kind != ValueKind.None && left.Settles(focus, evaluation, this, value) != all;
    }

    /// <summary>One value that holds settles "any"; one that fails settles "all".</summary>
    public bool IsSettledBy(in Value value, in Value other) => Holds(value, other) != all;

    private bool Holds(in Value value, in Value other) => (value.Kind, other.Kind) switch
    {
        (ValueKind.Text, ValueKind.Text) => HoldsForText(value.Text, other.Text),
        (ValueKind.None, _) => false,
        (_, ValueKind.Integer) => HoldsForTyped(value.ToWholeNumber(), other),
        (_, ValueKind.Real) => HoldsForTyped(value.ToNumber(), other),
        (_, ValueKind.Date) => HoldsForTyped(value.ToDate(), other),
        _ => (value.IsNumber ? other.ToNumber() : other.ToDate()) is { Kind: not ValueKind.None } converted
            ? HoldsForTyped(value, converted)
            : HoldsForText(value.Text, other.Text),
    };

    private bool HoldsForText(string value, string other) => relation switch
    {
        Relation.Equal => value == other,
        Relation.NotEqual => value != other,
        _ when relation.HasFlag(Relation.IgnoreCase) => Allows(string.Compare(value, other, StringComparison.OrdinalIgnoreCase)),
        _ => Allows(string.CompareOrdinal(value, other)),
    };

    private bool HoldsForTyped(in Value value, in Value other) =>
        value.Kind != ValueKind.None && Allows(Value.Compare(value, other));

    private bool Allows(int order) =>
        (relation & (order < 0 ? Relation.Less : order > 0 ? Relation.Greater : Relation.Equal)) != 0;
}
