using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>
/// All the child elements. Adding appends where the content model allows, and otherwise follows
/// it; inserting goes exactly where it is told.
/// </summary>
internal sealed class AllChildrenList(XdrElement owner) : ChildList<XdrElement>(owner.Node, ChildFilter.Elements)
{
    public override void Add(XdrElement item)
    {
        ArgumentNullException.ThrowIfNull(item);
        if (SlotFor(item) is { } slot
            && !(slot.Owner.Placement is { IsAmbiguous: true } placement && placement.FitsAtEnd(Parent, slot)))
        {
            ChildEditor.Insert(Parent, slot, item.Node, slot.CountIn(Parent));
        }
        else
        {
            InsertAt(Count, item);
        }
    }

    protected override XdrElement Read(DomElement child) => owner.Schema.WrapAny(child, Parent);

    protected override void InsertAt(int index, XdrElement item) =>
        ChildEditor.InsertAfter(Parent, index == 0 ? null : At(index - 1), item.Node, NameFor(item));

    protected override void Replace(DomElement child, XdrElement item) => ChildEditor.Replace(child, item.Node, NameFor(item));

    private protected override void AddAll(XdrElement[] items)
    {
        IEnumerable<ChildSlot> slots = items.Select(SlotFor).OfType<ChildSlot>().Distinct();
        List<DomElement> rivals = [.. slots.SelectMany(slot => slot.Owner.Placement.RivalsIn(Parent, slot))];
        JoinRules.Check(Parent, Array.ConvertAll(items, item => item.Node), rivals);
        base.AddAll(items);
    }

    private ChildSlot? SlotFor(XdrElement item)
    {
        ElementBinding? binding = owner.Schema.ClassOf(Parent, Parent);
        ChildSlot? slot = binding?.Slots.FirstOrDefault(slot => slot.Type is not null && slot.Type == item.Node.Type)
            ?? binding?.SlotOf(item.Node.Name, Parent);
        bool isRefused = slot is null && item.Node.Parent != Parent
            && Parent.Type is { IsOpen: false } or { Content: ContentKind.Empty or ContentKind.TextOnly };
        return isRefused
            ? throw new ArgumentException($"'{Parent.TagName}' cannot hold the element '{item.Node.TagName}'.")
            : slot;
    }

    private XmlName NameFor(XdrElement item) => SlotFor(item)?.NameIn(Parent)
        ?? (item.Node.Type is { } type && type.Schema == Parent.Type?.Schema
            ? Relocation.Renamed(item.Node.Name, Parent.Name)
            : item.Node.Name);
}
