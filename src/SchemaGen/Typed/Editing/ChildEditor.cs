using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Typed;

/// <summary>Adds, moves, replaces and removes child elements. Everything is checked before anything changes.</summary>
internal static class ChildEditor
{
    /// <summary>Makes an element the item at an index among the children of its slot, where the content model wants it.</summary>
    public static void Insert(DomElement parent, ChildSlot slot, DomElement child, int index)
    {
        if (child.Parent == parent && slot.Matches(child))
        {
            Reinsert(parent, slot, child, index);
            return;
        }

        ChildPlacement placement = slot.Owner.Placement;
        List<DomElement> rivals = placement.RivalsIn(parent, slot);
        JoinRules.Check(parent, [child], rivals);
        Reindentation layout = Bring(child, parent, slot.NameIn(parent));
        foreach (DomElement rival in rivals.Where(rival => rival.Parent == parent))
            Remove(rival);

        Indentation.Insert(parent, placement.PredecessorIn(parent, slot, index, out int placedAt), child);
        layout.Apply();

        // Where the model has room only at another of the name's places, the items shift to keep the list's order.
        if (placedAt != index)
            Reordering.Rotate(parent, slot, placedAt, index);
        if (placement.IsAmbiguous)
            Regrouping.Apply(slot.Owner, parent, child);
    }

    /// <summary>Puts an element right after another, or first.</summary>
    public static void InsertAfter(DomElement parent, DomElement? predecessor, DomElement child, XmlName name)
    {
        if (child.Parent == parent)
        {
            int from = ChildFilter.Elements.IndexOf(child);
            int after = predecessor is null ? -1 : ChildFilter.Elements.IndexOf(predecessor);
            Reordering.Move(parent, ChildFilter.Elements, from, after < from ? after + 1 : after);
            return;
        }

        JoinRules.Check(parent, [child], []);
        Reindentation layout = Bring(child, parent, name);
        Indentation.Insert(parent, predecessor, child);
        layout.Apply();
    }

    /// <summary>Moves a child to another index among those of its slot.</summary>
    public static void Move(DomElement parent, ChildSlot slot, int from, int to)
    {
        // In a group such as (key, value)*, only the places that the name has now are sure to be valid.
        if (slot.Owner.Placement.IsAmbiguous)
            Reordering.Rotate(parent, slot, from, to);
        else
            Reordering.Move(parent, slot, from, to);
    }

    /// <summary>Puts an element in another's place. If both are children of one parent, they trade places.</summary>
    public static void Replace(DomElement old, DomElement child, XmlName name)
    {
        if (old == child)
            return;

        var parent = (DomElement)old.Parent!;
        if (child.Parent == parent)
        {
            Reordering.Swap(old, child);
            return;
        }

        JoinRules.Check(parent, [child], [old]);
        Vacancy? vacancy = Vacancy.Of(child);
        Reindentation layout = Bring(child, parent, name);
        Indentation.Replace(old, child);
        layout.Apply();
        vacancy?.HoldFor(old);
    }

    public static void Remove(DomElement child) => Indentation.Remove(child);

    public static void RemoveAll(DomElement parent, ChildSlot slot)
    {
        while (slot.LastIn(parent) is DomElement child)
            Remove(child);
    }

    private static void Reinsert(DomElement parent, ChildSlot slot, DomElement child, int index)
    {
        int count = slot.CountIn(parent);
        if (index == count && slot.Owner.Placement.IsAnyOrder)
            InsertAfter(parent, (DomElement?)ChildFilter.Elements.LastIn(parent), child, child.Name);
        else
            Move(parent, slot, slot.IndexOf(child), Math.Min(index, count - 1));
    }

    // Takes an element from where it is, and makes it ready to be linked into a parent.
    private static Reindentation Bring(DomElement child, DomElement parent, XmlName name)
    {
        var layout = new Reindentation(child);
        if (child.Parent is DomElement)
            Remove(child);
        else if (child.Parent is not null)
            TreeEditor.Remove(child);

        Relocation.Prepare(child, parent.Document, name);
        return layout;
    }
}
