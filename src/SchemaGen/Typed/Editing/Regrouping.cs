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
    private const int MostChildren = 64;
    private const int MostDeadEnds = 20_000;

    private readonly ContentAutomaton _automaton;
    private readonly List<Child> _children = [];
    private readonly List<Child> _order = [];
    private readonly HashSet<(ContentState State, ulong Placed)> _deadEnds = [];

    private Regrouping(ContentAutomaton automaton) => _automaton = automaton;

    /// <summary>If the children are invalid as they stand and valid in another order, moves the new ones.</summary>
    public static void Apply(ElementBinding binding, DomElement parent, DomElement added)
    {
        var regrouping = new Regrouping(binding.Type.Automaton);
        if (!regrouping.Collect(binding, parent, added) || !regrouping.Search(regrouping._automaton.Start, placed: 0))
            return;

        DomElement? predecessor = null;
        foreach (Child child in regrouping._order)
        {
            if (child.CanMove && ChildPlacement.ElementBefore(child.Element) != predecessor)
            {
                Indentation.Remove(child.Element);
                Indentation.Insert(parent, predecessor, child.Element);
            }

            predecessor = child.Element;
        }
    }

    private bool Collect(ElementBinding binding, DomElement parent, DomElement added)
    {
        for (var cursor = new ChildCursor(parent, ChildFilter.Elements); cursor.Next() is DomElement element;)
        {
            if (_children.Count == MostChildren || binding.SlotOf(element.Name, parent) is not { } slot)
                return false;

            bool canMove = element.Line == 0 || element == added;
            ulong after = 0;
            foreach (Child earlier in _children)
            {
                if (earlier.Symbol == slot.Kind.Slot || !(earlier.CanMove || canMove))
                    after |= earlier.Bit;
            }

            _children.Add(new(element, slot.Kind.Slot, canMove, 1UL << _children.Count, after));
        }

        return true;
    }

    // Children are tried in the order that they have, so valid content stays as it is.
    private bool Search(ContentState state, ulong placed)
    {
        if (_order.Count == _children.Count)
            return state.IsComplete;
        if (_deadEnds.Count > MostDeadEnds || _deadEnds.Contains((state, placed)))
            return false;

        foreach (Child child in _children)
        {
            bool isReady = (placed & child.Bit) == 0 && (placed & child.After) == child.After;
            if (!isReady || _automaton.Next(state, child.Symbol) is not { } next)
                continue;

            _order.Add(child);
            if (Search(next, placed | child.Bit))
                return true;
            _order.RemoveAt(_order.Count - 1);
        }

        _deadEnds.Add((state, placed));
        return false;
    }

    /// <summary><c>After</c> holds the bits of the children that must stay in front of this one.</summary>
    private readonly record struct Child(DomElement Element, int Symbol, bool CanMove, ulong Bit, ulong After);
}
