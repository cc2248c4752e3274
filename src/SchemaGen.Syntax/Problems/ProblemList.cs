namespace SchemaGen.Syntax;

/// <summary>The problems of one file, up to a limit.</summary>
internal sealed class ProblemList(int limit = ProblemList.DefaultLimit)
{
    public const int DefaultLimit = 1000;

    private readonly List<Problem> _problems = [];

    public int Count => _problems.Count;

    /// <summary>True when one more problem would pass the limit.</summary>
    public bool IsFull => _problems.Count >= limit;

    public Problem this[int index] { get => _problems[index]; set => _problems[index] = value; }

    /// <summary>Adds a problem, or ends the reading if there are too many.</summary>
    public void Add(Problem problem)
    {
        if (IsFull)
        {
            throw new FatalProblemException(Catalogue.LimitExceeded.At(
                problem.Range, $"Checking stopped here, after {limit} errors (DomOptions.MaxErrors).", MsxmlCode.Aborted));
        }

        _problems.Add(problem);
    }

    /// <summary>The problems in the order of the file, followed by the one that ended the reading and its causes.</summary>
    public List<Problem> InOrder(Problem? fatal = null)
    {
        List<Problem> all = _problems.Count == 0 ? [] : Sorted();
        if (fatal is not null)
            all.AddRange([fatal, .. fatal.Causes]);
        return all;
    }

    private List<Problem> Sorted() =>
        [.. _problems.OrderBy(problem => (uint)(problem.Range.Start.Line - 1)).ThenBy(problem => problem.Range.Start.Column)];
}
