using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>
/// Follows the children of an element from its first misplaced one. Only its end shows which of the children that were
/// passed over are missing, and which merely stand elsewhere.
/// </summary>
/// <param name="parent">The element.</param>
/// <param name="start">Where its content model stood before the first mistake.</param>
/// <param name="problems">The list that its problems are in.</param>
internal sealed class ContentRecovery(TagPlan parent, ContentState start, ProblemList problems)
{
    // Bounds the work for an element that has a great many children, all wrong.
    private const int MostGaps = 1000;

    private readonly ContentAutomaton _automaton = parent.Type!.Automaton;
    private readonly int[] _strays = new int[parent.Type!.Children.Count];
    private readonly List<Mistake> _mistakes = [];
    private int _gaps;

    /// <summary>The furthest point that the children have reached. A child that comes too late does not move it back.</summary>
    public ContentState Furthest { get; private set; } = start;

    /// <summary>Makes the newest problem the one that names the children that are passed over from here on.</summary>
    public void NoteProblem() => _mistakes.Add(new(problems.Count - 1, problems[problems.Count - 1].Message, []));

    /// <summary>Moves on if a child fits at the furthest point.</summary>
    public bool TryAdvance(int slot)
    {
        if (_automaton.Next(Furthest, slot) is not { } next)
            return false;
        Furthest = next;
        return true;
    }

    /// <summary>Notes a child that is there, though not in its place.</summary>
    public void NoteStray(int slot) => _strays[slot]++;

    /// <summary>Notes a child that does not fit, and moves on to it if the model has it further on.</summary>
    public void SkipTo(int slot)
    {
        NoteStray(slot);
        if (++_gaps <= MostGaps && _automaton.Gaps.Before(Furthest, slot) is { } gap)
        {
            _mistakes[_mistakes.Count - 1].PassedOver.AddRange(gap);
            Furthest = _automaton.Resume(slot);
        }
    }

    /// <summary>Names the missing children.</summary>
    /// <param name="position">Where the element starts.</param>
    /// <param name="mayEnd">Whether its last children, taken alone, end the model.</param>
    /// <param name="endsInMistake">Whether no child has fitted since the last problem.</param>
    public void Finish(TextPosition position, bool mayEnd, bool endsInMistake)
    {
        List<int[]> rest = mayEnd ? [] : _automaton.Gaps.BeforeEnd(Furthest);
        if (endsInMistake)
            _mistakes[_mistakes.Count - 1].PassedOver.AddRange(rest);

        foreach (Mistake mistake in _mistakes)
        {
            // The problem may have gained a sentence since, which says where it is and stays last.
            Problem problem = problems[mistake.Index];
            string lacks = ValidityMessages.Lacks(parent, Absent(mistake.PassedOver), mistake.Message);
            problems[mistake.Index] = problem with { Message = problem.Message.Insert(mistake.Message.Length, lacks) };
        }

        if (endsInMistake || Absent(rest) is not { Count: > 0 } missing)
            return;
        problems.Add(missing.Count == rest.Count
            ? ValidityMessages.IncompleteContent(parent, position, Furthest)
            : ValidityMessages.IncompleteContent(parent, position, missing));
    }

    // Each stray child answers for one step.
    private List<int[]> Absent(List<int[]> steps)
    {
        List<int[]> absent = [];
        foreach (int[] step in steps)
        {
            int found = Array.FindIndex(step, slot => _strays[slot] > 0);
            if (found < 0)
                absent.Add(step);
            else
                _strays[step[found]]--;
        }

        return absent;
    }

    private sealed record Mistake(int Index, string Message, List<int[]> PassedOver);
}
