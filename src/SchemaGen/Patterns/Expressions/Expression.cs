namespace SchemaGen.Patterns;

/// <summary>A part of a compiled pattern. Any part can serve as a condition or as a value.</summary>
internal abstract class Expression
{
    /// <summary>Whether the result depends on the node's place in its list, which must then be known.</summary>
    public virtual bool UsesPosition => false;

    /// <summary>Whether it is false of every element that has only text, so such a leaf needs no node to be tested.</summary>
    public virtual bool NeedsStructure => false;

    public virtual bool Test(Focus focus, Evaluation evaluation) => Evaluate(focus, evaluation, typed: false).IsTrue;

    /// <summary>The first value. A node gives its text, read as its datatype if <paramref name="typed"/>.</summary>
    public abstract Value Evaluate(Focus focus, Evaluation evaluation, bool typed);

    /// <summary>Whether any of the values settles a comparison with <paramref name="right"/>.</summary>
    public virtual bool Settles(Focus focus, Evaluation evaluation, Comparison comparison, in Value right) =>
        comparison.IsSettledBy(Evaluate(focus, evaluation, right.MayBeTyped), right);
}

internal sealed class Literal(Value value) : Expression
{
    public override Value Evaluate(Focus focus, Evaluation evaluation, bool typed) => value;
}
