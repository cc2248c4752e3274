using System.Runtime.CompilerServices;
using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>
/// Shares new children out among the rounds of a repeating group, which cannot be settled while they come one by one:
/// in <c>(a+ b)*</c>, a second <c>b</c> shows that the second <c>a</c> belonged after the first <c>b</c>.
/// Children of one name keep their order, and so do all that were read from a file.
/// </summary>
internal sealed class Regrouping
{
    private const int MostSearchedWhole = 64;
    private const int FirstReach = 4;

    // The children that were added since their parent's content was last found in order.
    private static readonly ConditionalWeakTable<DomElement, HashSet<DomElement>> s_unsettled = [];

    private readonly ElementBinding _binding;
    private readonly DomElement _parent;
    private readonly HashSet<DomElement> _unsettled;
    private readonly int _count;

    private Regrouping(ElementBinding binding, DomElement parent)
    {
        _binding = binding;
        _parent = parent;
        _unsettled = s_unsettled.GetOrCreateValue(parent);
        _count = ChildFilter.Elements.CountIn(parent);
    }

    /// <summary>If the children are invalid as they stand and valid in another order, moves the new ones.</summary>
    public static void Apply(ElementBinding binding, DomElement parent, DomElement added)
    {
        var regrouping = new Regrouping(binding, parent);
        regrouping._unsettled.Add(added);
        if (regrouping.TrySettle())
            s_unsettled.Remove(parent);
    }

    // In a long list, nothing is tried until the numbers add up, and then only around each newcomer.
    private bool TrySettle()
    {
        if (_count <= MostSearchedWhole)
            return TryOrder(0, _count);
        return new RoundCounts(_binding, _parent).CanBalance()
            && _unsettled.All(child => child.Parent != _parent || TryOrderAround(ChildFilter.Elements.IndexOf(child)));
    }

    private bool TryOrderAround(int index)
    {
        for (long reach = FirstReach; ; reach *= 4)
        {
            int start = (int)Math.Max(index - reach, 0);
            int end = (int)Math.Min(index + reach + 1, _count);
            if (TryOrder(start, end))
                return true;
            if (end - start == _count)
                return false;
        }
    }

    private bool TryOrder(int start, int end)
    {
        while (start > 0 && SymbolOf(ChildAt(start - 1)) < 0)
            start--;

        DomElement? predecessor = start > 0 ? ChildAt(start - 1) : null;
        DomElement[] run = [.. Enumerable.Range(start, end - start).Select(ChildAt)];
        var search = new OrderSearch(
            _binding.Type,
            Array.ConvertAll(run, SymbolOf),
            Array.ConvertAll(run, CanMove),
            following: end < _count ? SymbolOf(ChildAt(end)) : null);
        ContentAutomaton automaton = _binding.Type.Automaton;
        if (search.Find(predecessor is null ? automaton.Start : automaton.Resume(SymbolOf(predecessor))) is not { } order)
            return false;

        foreach (DomElement child in order.Select(index => run[index]))
        {
            if (CanMove(child) && ChildPlacement.ElementBefore(child) != predecessor)
            {
                Indentation.Remove(child);
                Indentation.Insert(_parent, predecessor, child);
            }

            predecessor = child;
        }

        return true;
    }

    private DomElement ChildAt(int index) => (DomElement)ChildFilter.Elements.ItemIn(_parent, index)!;

    private int SymbolOf(DomElement child) => _binding.SlotOf(child.Name, _parent)?.Kind.Slot ?? -1;

    private bool CanMove(DomElement child) => (child.Line == 0 || _unsettled.Contains(child)) && SymbolOf(child) >= 0;
}
