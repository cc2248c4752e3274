using SchemaGen.Patterns;

namespace SchemaGen.Xsl;

/// <summary>Where paths of control meet.</summary>
internal sealed class Label : Instruction
{
    public override Instruction? Run(Transformation run) => Next;
}

internal sealed class Jump(Label target) : Instruction
{
    public override Instruction? Run(Transformation run) => target.Next;
}

/// <summary><c>xsl:if</c> or <c>xsl:when</c>. Every condition that is given must hold.</summary>
internal sealed class Branch(Expression? test, Selector? match, Script? script, Label otherwise) : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        Evaluation evaluation = run.Evaluation;
        bool holds = test?.Test(evaluation.Current, evaluation) != false
            && match?.Matches(run.Node, evaluation) != false
            && (script is null || run.SessionFor(script).Test(script.Index, run.Node));
        return holds ? Next : otherwise.Next;
    }
}
