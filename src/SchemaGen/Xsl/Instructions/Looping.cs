using SchemaGen.Patterns;

namespace SchemaGen.Xsl;

/// <summary>
/// Selects the nodes of <c>xsl:for-each</c> or <c>xsl:apply-templates</c>. Control then goes to the loop's end, which starts each
/// round.
/// </summary>
internal sealed class StartLoop(Selector select, SortKeys? order, Instruction end) : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        var nodes = select.Rent(run.Node, run.Evaluation);
        order?.Sort(nodes, run.Evaluation, run.Culture);
        run.StartLoop(nodes, end);
        return end;
    }
}

/// <summary>The end of the body of <c>xsl:for-each</c>.</summary>
internal sealed class NextRound : Instruction
{
    public StartLoop? Start { get; set; }

    public override Instruction? Run(Transformation run) => run.MoveNext() ? Start!.Next : Next;
}

/// <summary>Calls a template for the next node that has one.</summary>
internal sealed class CallTemplates : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        while (run.MoveNext())
        {
            if (run.FindTemplate() is { } template)
                return run.Call(template, Place);
        }

        return Next;
    }
}

/// <summary>The end of a template.</summary>
internal sealed class Return : Instruction
{
    public override Instruction? Run(Transformation run) => run.Return();
}

/// <summary>Puts nested templates in force.</summary>
internal sealed class EnterScope : Instruction
{
    public TemplateSet? Templates { get; set; }

    public override Instruction? Run(Transformation run)
    {
        run.EnterScope(Templates!);
        return Next;
    }
}

internal sealed class LeaveScope : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        run.LeaveScope();
        return Next;
    }
}
