using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Typed;

/// <summary>Adds, replaces and removes child elements. Everything is checked before anything changes.</summary>
internal static class ChildEditor
{
    /// <summary>Makes an element the item at an index among the children of its slot, where the content model wants it.</summary>
    public static void Insert(DomElement parent, ChildSlot slot, DomElement child, int index)
    {
        ChildPlacement placement = slot.Owner.Placement;
        List<DomElement> rivals = placement.RivalsIn(parent, slot);
        CheckCanJoin(parent, child, rivals);

        if (child.Parent == parent && slot.Matches(child))
            index = Math.Min(index, slot.CountIn(parent) - 1);
        Detach(child);
        foreach (DomElement rival in rivals)
            Detach(rival);

        Relocation.Prepare(child, parent.Document, slot.NameIn(parent));
        Indentation.Insert(parent, placement.PredecessorIn(parent, slot, index, out int placedAt), child);

        // Where the model has room only at another of the name's places, the items shift to keep the list's order.
        for (; placedAt != index; placedAt += Math.Sign(index - placedAt))
            Indentation.Swap(child, (DomElement)slot.ItemIn(parent, placedAt + Math.Sign(index - placedAt))!);
        if (placement.IsAmbiguous)
            Regrouping.Apply(slot.Owner, parent, child);
    }

    /// <summary>Puts an element right after another, or first.</summary>
    public static void InsertAfter(DomElement parent, DomElement? predecessor, DomElement child, XmlName name)
    {
        if (predecessor == child)
            return;

        CheckCanJoin(parent, child, []);
        Detach(child);
        Relocation.Prepare(child, parent.Document, name);
        Indentation.Insert(parent, predecessor, child);
    }

    public static void Replace(DomElement old, ChildSlot slot, DomElement child) =>
        Replace(old, child, slot.NameIn((DomElement)old.Parent!));

    public static void Replace(DomElement old, DomElement child, XmlName name)
    {
        if (old == child)
            return;

        var parent = (DomElement)old.Parent!;
        CheckCanJoin(parent, child, [old]);
        Detach(child);
        Relocation.Prepare(child, parent.Document, name);
        Indentation.Replace(old, child);
    }

    public static void Remove(DomElement child) => Indentation.Remove(child);

    public static void RemoveAll(DomElement parent, ChildSlot slot)
    {
        while (slot.LastIn(parent) is DomElement child)
            Remove(child);
    }

    private static void Detach(DomElement element)
    {
        if (element.Parent is DomElement)
            Remove(element);
        else if (element.Parent is not null)
            TreeEditor.Remove(element);
    }

    private static void CheckCanJoin(DomElement parent, DomElement child, List<DomElement> leaving)
    {
        if (IsWithin(parent, child))
            throw new ArgumentException($"This '{child.TagName}' cannot be put inside itself.");
        if (!parent.IsAttached)
            return;

        foreach (DomElement element in child.ElementsInSubtree())
        {
            foreach (string id in References.IdsOf(element))
            {
                if (parent.Document.Identities.Find(id) is { } other && other != element
                    && !leaving.Exists(gone => IsWithin(other, gone)))
                {
                    throw new ArgumentException($"The '{element.TagName}' cannot join the document: "
                        + $"a '{other.TagName}' there already has the ID '{id}'.");
                }
            }
        }
    }

    private static bool IsWithin(DomNode? node, DomElement ancestor)
    {
        while (node is not null && node != ancestor)
            node = node.Parent;
        return node is not null;
    }
}
