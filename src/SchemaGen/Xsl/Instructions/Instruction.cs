namespace SchemaGen.Xsl;

/// <summary>
/// One step of a compiled stylesheet. Each names the step after it, and loops and calls keep their state in the
/// <see cref="Transformation"/>, so however deep the source is, a transform uses no more of the thread's stack.
/// </summary>
internal abstract class Instruction
{
    public StylesheetPlace Place { get; set; }

    public Instruction? Next { get; set; }

    /// <summary>Does the step, and gives the one to do next, or null at the end of the transform.</summary>
    public abstract Instruction? Run(Transformation run);
}
