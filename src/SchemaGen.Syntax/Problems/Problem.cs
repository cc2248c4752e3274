namespace SchemaGen.Syntax;

/// <summary>One entry of the <see cref="Catalogue"/>.</summary>
internal sealed record ProblemKind(string Id, string Title, bool IsWarning = false)
{
    public Problem At(TextRange range, string message, MsxmlCode code = MsxmlCode.Failure) => new(this, message, range, code);

    public Problem At(TextPosition position, string message, MsxmlCode code = MsxmlCode.Failure) =>
        At(position.Spanning(0), message, code);
}

/// <summary>Something wrong in a file. The compiler, the runtime and the command line all report these.</summary>
/// <param name="Kind">What sort of problem it is.</param>
/// <param name="Message">What was found and what would be right.</param>
/// <param name="Range">Where it is.</param>
/// <param name="Code">MSXML's number for it.</param>
internal sealed record Problem(ProblemKind Kind, string Message, TextRange Range, MsxmlCode Code)
{
    /// <summary>The file that holds it, where that is not the document being read.</summary>
    public string? Url { get; init; }

    /// <summary>The problems in another file that led to this one.</summary>
    public IReadOnlyList<Problem> Causes { get; init; } = [];
}

/// <summary>Stops reading at a problem after which nothing more can be trusted. Never reaches users.</summary>
internal sealed class FatalProblemException(Problem problem) : Exception(problem.Message)
{
    public Problem Problem { get; } = problem;
}
