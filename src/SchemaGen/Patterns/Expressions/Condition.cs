namespace SchemaGen.Patterns;

/// <summary>An expression that is true or false. As a value it is 1 or 0.</summary>
internal abstract class Condition : Expression
{
    public abstract override bool Test(Focus focus, Evaluation evaluation);

    public sealed override Value Evaluate(Focus focus, Evaluation evaluation, bool typed) =>
        Value.OfInteger(Test(focus, evaluation) ? 1 : 0);
}

/// <summary>A run of <c>and</c> or of <c>or</c>, kept flat so that its length costs no stack.</summary>
internal sealed class Junction(Expression[] operands, bool isOr) : Condition
{
    public override bool UsesPosition { get; } = operands.Any(operand => operand.UsesPosition);

    public override bool NeedsStructure { get; } =
        isOr ? operands.All(operand => operand.NeedsStructure) : operands.Any(operand => operand.NeedsStructure);

    public override bool Test(Focus focus, Evaluation evaluation)
    {
        foreach (Expression operand in operands)
        {
            if (operand.Test(focus, evaluation) == isOr)
                return isOr;
        }

        return !isOr;
    }
}

internal sealed class Negation(Expression operand) : Condition
{
    public override bool UsesPosition { get; } = operand.UsesPosition;

    public override bool Test(Focus focus, Evaluation evaluation) => !operand.Test(focus, evaluation);
}

/// <summary>The filter <c>[n]</c>.</summary>
internal sealed class Subscript(int index) : Condition
{
    public int Index => index;

    public override bool UsesPosition => true;

    public override bool Test(Focus focus, Evaluation evaluation) => focus.Index == index;
}
