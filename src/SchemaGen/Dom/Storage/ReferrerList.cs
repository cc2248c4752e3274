using System.Runtime.InteropServices;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>
/// An element that refers to an ID through an attribute, or through its text if <see cref="Attribute"/> is null.
/// </summary>
internal readonly record struct Referrer(DomElement Element, XmlName? Attribute);

/// <summary>Picks some of the references to an ID.</summary>
internal interface IReferrerFilter
{
    /// <summary>
    /// The element that a reference counts for, its own or its parent; null to leave it out. The answer may depend on the
    /// names and types of those two only.
    /// </summary>
    DomElement? SourceOf(Referrer referrer);
}

/// <summary>The references to one ID, counting each token that names it. Any number of threads may read.</summary>
internal sealed class ReferrerList
{
    private const int MostSearched = 16;

    // A plain list, until it is both long and edited. Then it gives way to the counts.
    private List<Referrer>? _items = new(2);
    private Dictionary<Referrer, int>? _counts;
    private bool _isInOrder = true;
    private Selection? _selections;

    public bool IsEmpty => (_items?.Count ?? _counts!.Count) == 0;

    /// <summary>A copy of the referrers, each once, in any order.</summary>
    public Referrer[] ToArray() => _items is null ? [.. _counts!.Keys] : [.. _items.Distinct()];

    /// <summary>The sources that a filter picks, each once, in document order. A loop over them may edit.</summary>
    public IReadOnlyList<DomElement> Select(IReferrerFilter filter)
    {
        Selection? first = Volatile.Read(ref _selections);
        for (Selection? known = first; known is not null; known = known.Next)
        {
            if (known.Filter.Equals(filter))
                return known.Sources;
        }

        // Of readers that race here one is remembered, and each has a right answer.
        IReadOnlyList<DomElement> sources = _items is null ? Follow(filter) : Collect(filter);
        Volatile.Write(ref _selections, new(filter, sources, first));
        return sources;
    }

    /// <summary>For the walk that builds the table.</summary>
    public void AddInOrder(Referrer referrer) => _items!.Add(referrer);

    public void Add(Referrer referrer)
    {
        PrepareToChange();
        _isInOrder = IsEmpty;
        if (_items is not null)
        {
            _items.Add(referrer);
            return;
        }

        CollectionsMarshal.GetValueRefOrAddDefault(_counts!, referrer, out bool isKnown)++;
        if (!isKnown)
            UpdateSelections(referrer, isAdded: true);
    }

    public void Remove(Referrer referrer)
    {
        PrepareToChange();
        if (_items is not null)
            _items.Remove(referrer);
        else if (_counts!.GetValueOrDefault(referrer) > 1)
            _counts![referrer]--;
        else if (_counts!.Remove(referrer))
            UpdateSelections(referrer, isAdded: false);
    }

    private void PrepareToChange()
    {
        if (_items is null)
            return;

        _selections = null;
        if (_items.Count <= MostSearched)
            return;

        _counts = new(_items.Count);
        foreach (Referrer referrer in _items)
            CollectionsMarshal.GetValueRefOrAddDefault(_counts, referrer, out _)++;
        _items = null;
    }

    private void UpdateSelections(Referrer referrer, bool isAdded)
    {
        for (Selection? selection = _selections; selection is not null; selection = selection.Next)
        {
            if (selection.Filter.SourceOf(referrer) is not { } source)
                continue;
            if (isAdded)
                ((ElementBag)selection.Sources).Add(source);
            else
                ((ElementBag)selection.Sources).Remove(source);
        }
    }

    private ElementBag Follow(IReferrerFilter filter) => new(_counts!.Keys.Select(filter.SourceOf).OfType<DomElement>());

    private List<DomElement> Collect(IReferrerFilter filter)
    {
        List<DomElement> sources = new(_items!.Count);
        bool isInOrder = _isInOrder;
        foreach (Referrer referrer in _items)
        {
            if (filter.SourceOf(referrer) is not { } source)
                continue;

            // A parent stands before the earlier siblings of the leaf that refers for it.
            isInOrder &= source == referrer.Element;
            if (sources.Count == 0 || sources[^1] != source)
                sources.Add(source);
        }

        if (isInOrder || sources.Count < 2)
            return sources;

        sources = [.. sources.Distinct()];
        NodeOrder.Sort(CollectionsMarshal.AsSpan(sources));
        return sources;
    }

    private sealed record Selection(IReferrerFilter Filter, IReadOnlyList<DomElement> Sources, Selection? Next);
}
