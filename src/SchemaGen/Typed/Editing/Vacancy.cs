using System.Runtime.CompilerServices;
using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>
/// The place that an element left when it was assigned over one in another list. In a swap between two lists, the second
/// assignment names that place, and must fill it and not overwrite the item that has moved up.
/// </summary>
/// <param name="Parent">The parent that the element left.</param>
/// <param name="Index">Its index among the child elements there.</param>
/// <param name="Version">That document's version once it had left.</param>
internal sealed record Vacancy(DomElement Parent, int Index, long Version)
{
    private static readonly ConditionalWeakTable<DomElement, Vacancy> s_byDisplaced = [];

    /// <summary>The place that an element has now; null if it has none.</summary>
    public static Vacancy? Of(DomElement element) =>
        element.Parent is DomElement parent ? new(parent, ChildFilter.Elements.IndexOf(element), 0) : null;

    /// <summary>Whether the last edit of a list took the element that displaced this one from this very index.</summary>
    public static bool Awaits(DomElement displaced, DomElement parent, ElementFilter filter, int index)
    {
        if (displaced.Parent is not null || !s_byDisplaced.TryGetValue(displaced, out Vacancy? vacancy)
            || vacancy.Parent != parent || vacancy.Version != parent.Document.Version
            || index < 0 || index > filter.CountIn(parent))
        {
            return false;
        }

        DomNode? previous = filter.ItemIn(parent, index - 1);
        DomNode? next = filter.ItemIn(parent, index);
        return (previous is null || ChildFilter.Elements.IndexOf(previous) < vacancy.Index)
            && (next is null || ChildFilter.Elements.IndexOf(next) >= vacancy.Index);
    }

    /// <summary>Call once the element has left this place for that of another.</summary>
    public void HoldFor(DomElement displaced) =>
        s_byDisplaced.AddOrUpdate(displaced, this with { Version = Parent.Document.Version });
}
