using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Decides where in an element a new child goes, and which children it displaces.</summary>
internal sealed class ChildPlacement
{
    // How far around a likely place a long list of children is examined.
    private const int Reach = 24;
    private const int MostWalked = 256;

    private readonly ElementBinding _binding;
    private readonly Particle _model;
    private readonly bool _isSlotOrder;
    private readonly bool _hasRounds;
    private readonly ChildSlot[]?[] _rivals;
    private readonly HashSet<int> _namedTwice;
    private ModelFit? _fit;

    public ChildPlacement(ElementBinding binding)
    {
        _binding = binding;
        _model = binding.Type.Model!;
        _rivals = new ChildSlot[]?[binding.Slots.Length];
        IsAnyOrder = binding.Type.Content == ContentKind.Mixed
            || (_model is { Kind: ParticleKind.Choice, Repeats: true }
                && _model.Items.All(item => item.Kind == ParticleKind.Element));
        _hasRounds = HasRepeatingGroup(_model);
        _namedTwice = [.. Symbols(_model).GroupBy(symbol => symbol).Where(uses => uses.Count() > 1).Select(uses => uses.Key)];
        _isSlotOrder = !_hasRounds && _namedTwice.Count == 0;
    }

    /// <summary>Whether the children may come in any order.</summary>
    public bool IsAnyOrder { get; }

    /// <summary>Whether a child's place can depend on children that are yet to come.</summary>
    public bool IsAmbiguous => !IsAnyOrder && !_isSlotOrder;

    public bool IsNamedTwice(int symbol) => _namedTwice.Contains(symbol);

    /// <summary>Whether the model can go on with such a child after all the present ones.</summary>
    public bool FitsAtEnd(DomElement parent, ChildSlot slot)
    {
        List<DomElement> window = Around((DomElement?)ChildFilter.Elements.LastIn(parent), Reach);
        return ChangesFromInserting(parent, slot, window, out _)[^1] < ModelFit.Misfit / 2;
    }

    /// <summary>The children in other branches of a closed choice.</summary>
    public List<DomElement> RivalsIn(DomElement parent, ChildSlot slot)
    {
        List<DomElement> found = [];
        foreach (ChildSlot rival in _rivals[slot.Kind.Slot] ??= RivalsOf(slot.Kind.Slot))
        {
            for (int i = 0; rival.ItemIn(parent, i) is DomElement child; i++)
                found.Add(child);
        }

        return found;
    }

    /// <summary>
    /// The element that a new item at <paramref name="index"/> of a slot's list should follow; null for the start.
    /// <paramref name="placedAt"/> differs from the index only if the model has no room there.
    /// </summary>
    public DomElement? PredecessorIn(DomElement parent, ChildSlot slot, int index, out int placedAt)
    {
        placedAt = index;
        var previous = (DomElement?)slot.ItemIn(parent, index - 1);
        var next = (DomElement?)slot.ItemIn(parent, index);
        if (next is not null && (IsAnyOrder || _isSlotOrder))
            return ElementBefore(next);
        if (IsAnyOrder)
            return (DomElement?)ChildFilter.Elements.LastIn(parent);
        if (_isSlotOrder)
            return previous ?? LastInOrderBefore(parent, slot.Kind.Slot);

        Candidate place = Search(parent, slot, previous, next);
        placedAt += place.Shift;
        return place.Predecessor;
    }

    private static bool HasRepeatingGroup(Particle particle) =>
        particle.Kind != ParticleKind.Element && (particle.Repeats || particle.Items.Any(HasRepeatingGroup));

    private static IEnumerable<int> Symbols(Particle particle) =>
        particle.Kind == ParticleKind.Element ? [particle.Symbol] : particle.Items.SelectMany(Symbols);

    public static DomElement? ElementBefore(DomNode? node)
    {
        do
            node = node?.PreviousSibling;
        while (node is not (null or DomElement));
        return (DomElement?)node;
    }

    private static List<DomElement> Around(DomElement? centre, int reach)
    {
        List<DomElement> window = [];
        for (DomElement? element = centre; element is not null && window.Count <= reach; element = ElementBefore(element))
            window.Add(element);
        window.Reverse();
        int added = 0;
        for (DomNode? element = ChildFilter.Elements.From(centre?.Next); element is not null && added++ < reach; element =
            ChildFilter.Elements.From(element.Next))
        {
            window.Add((DomElement)element);
        }

        return window;
    }

    // Children that are unknown or out of order are extras of an open model, and say nothing about the place.
    private DomElement? LastInOrderBefore(DomElement parent, int symbol)
    {
        if (ChildFilter.Elements.CountIn(parent) > MostWalked && TryEndOfEarlierSlots(parent, symbol, out DomElement? last))
            return last;

        DomElement? predecessor = null;
        int reached = 0;
        for (DomNode? child = ChildFilter.Elements.From(parent.FirstBuiltChild); child is not null; child =
            ChildFilter.Elements.From(child.Next))
        {
            int current = SymbolOf((DomElement)child, parent);
            if (current > symbol)
                break;
            if (current >= reached)
            {
                predecessor = (DomElement)child;
                reached = current;
            }
        }

        return predecessor;
    }

    // True if no child of a later slot comes before the last child of the nearest earlier one.
    private bool TryEndOfEarlierSlots(DomElement parent, int symbol, out DomElement? last)
    {
        last =
            (DomElement?)_binding.Slots[..symbol].Select(slot => slot.LastIn(parent)).LastOrDefault(child => child is not null);
        int index = last is null ? -1 : ChildFilter.Elements.IndexOf(last);
        return _binding.Slots[symbol..].All(slot =>
            slot.ItemIn(parent, 0) is not { } first || ChildFilter.Elements.IndexOf(first) > index);
    }

    private int SymbolOf(DomElement child, DomElement parent) => _binding.SlotOf(child.Name, parent)?.Kind.Slot ?? -1;

    private int[] ChangesFromInserting(DomElement parent, ChildSlot slot, List<DomElement> window, out bool isWhole)
    {
        bool atStart = window.Count == 0 || ElementBefore(window[0]) is null;
        bool atEnd = window.Count == 0 || ChildFilter.Elements.From(window[^1].Next) is null;
        isWhole = atStart && atEnd;
        _fit ??= new(_binding.Type.Automaton.Graph);
        return _fit.ChangesFromInserting(slot.Kind.Slot, window.ConvertAll(child => SymbolOf(child, parent)), atStart, atEnd);
    }

    // A gap that the child fills is looked for near its neighbour in the list; otherwise it goes as late as it can.
    private Candidate Search(DomElement parent, ChildSlot slot, DomElement? previous, DomElement? next)
    {
        DomElement? neighbour = previous ?? next ?? (DomElement?)ChildFilter.Elements.From(parent.FirstBuiltChild);
        Candidate near = Best(parent, slot, Around(neighbour, Reach), previous, next);
        if (near.IsExact || near.Change < 0)
            return near;

        var last = (DomElement?)ChildFilter.Elements.LastIn(parent);
        if (next is null && Best(parent, slot, Around(last, Reach), previous, next) is { Fits: true } late
            && late.Change <= near.Change)
        {
            return late;
        }

        return near.Fits ? near : Best(parent, slot, Around(last, int.MaxValue), previous, next);
    }

    private Candidate Best(DomElement parent, ChildSlot slot, List<DomElement> window, DomElement? previous, DomElement? next)
    {
        int[] changes = ChangesFromInserting(parent, slot, window, out bool isExact);
        int from = previous is null ? 0 : window.IndexOf(previous) + 1;
        int to = next is null || !window.Contains(next)
            ? window.Count
            : window.IndexOf(next);

        // Only a view of all the children can tell that a place outside the list's order is better.
        // Shifting what was read would move it to another round of its group, and so change what the file says.
        bool canShift = isExact && !(_hasRounds && window.Exists(child => child.Line > 0 && slot.Matches(child)));
        int least = (canShift ? changes : changes[from..(to + 1)]).Min();
        int[] ties = [.. Enumerable.Range(0, changes.Length).Where(gap => changes[gap] == least)];
        int[] inOrder = Array.FindAll(ties, gap => gap >= from && gap <= to);
        int best = inOrder.Length > 0
            ? (least < 0 ? inOrder[0] : inOrder[^1])
            : ties.MinBy(gap => Math.Min(Math.Abs(gap - from), Math.Abs(gap - to)));
        int shift = best < from ? -window[best..from].Count(slot.Matches) : best > to ? window[to..best].Count(slot.Matches) : 0;
        return new(best > 0 ? window[best - 1] : ElementBefore(window.FirstOrDefault()), least, shift, isExact);
    }

    private ChildSlot[] RivalsOf(int symbol)
    {
        if (_binding.Type.IsOpen)
            return [];

        HashSet<int> companions = [symbol];
        Collect(_model);
        return [.. _binding.Slots.Where(slot => !companions.Contains(slot.Kind.Slot))];

        // Adds the symbols that can occur along with the given one inside a particle; false if it is not in there.
        bool Collect(Particle particle)
        {
            List<Particle> holders = [.. particle.Items.Where(Collect)];
            foreach (Particle item in holders.Count > 0 ? particle.Items : [])
            {
                if (particle.Repeats
                    || (particle.Kind == ParticleKind.Sequence && (holders.Count > 1 || !ReferenceEquals(holders[0], item))))
                {
                    companions.UnionWith(Symbols(item));
                }
            }

            return particle.Symbol == symbol || holders.Count > 0;
        }
    }

    private readonly record struct Candidate(DomElement? Predecessor, int Change, int Shift, bool IsExact)
    {
        public bool Fits => Change < ModelFit.Misfit / 2;
    }
}
