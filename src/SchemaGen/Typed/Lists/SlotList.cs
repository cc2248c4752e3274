using System.Collections;
using System.Text.Json.Serialization;
using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Typed;

/// <summary>The children of one name, as wrappers, as values or as the elements that they refer to.</summary>
[JsonConverter(typeof(LiveListConverter))]
internal sealed class SlotList<T>(DomElement parent, MemberAccess<T> access) : ChildList<T>(parent, access.Slot)
{
    protected override bool HoldsElements => access is not TextConverter<T>;

    private protected override IEnumerable? Spellings => access.IsReference || typeof(T).IsEnum
        ? Enumerable.Range(0, Count).Select(index => XmlChars.Trim(NodeText.Own(At(index))))
        : null;

    protected override T Read(DomElement child) => access.ReadItem(child);

    protected override bool Holds(DomElement child, T item) => access.Is(child, item);

    protected override void InsertAt(int index, T item) =>
        ChildEditor.Insert(Parent, access.Slot, access.NodeFor(Parent, item), index);

    protected override void Replace(DomElement child, T item)
    {
        if (!HoldsElements)
            Parent.Document.History?.Overwriting(child);
        access.SetItem(child, item);
    }

    private protected override IEnumerator<T> EnumerateFrom(int index) =>
        access.IsReference ? FollowedAtOnce.From(base.EnumerateFrom(index)) : base.EnumerateFrom(index);

    private protected override void AddAll(T[] items)
    {
        DomElement[] children = Array.ConvertAll(items, item => access.NodeFor(Parent, item));
        JoinRules.Check(Parent, children, access.Slot.Owner.Placement.RivalsIn(Parent, access.Slot));
        foreach (DomElement child in children)
            ChildEditor.Insert(Parent, access.Slot, child, Count);
    }

    private protected override void MoveItem(int from, int to) => ChildEditor.Move(Parent, access.Slot, from, to);
}
