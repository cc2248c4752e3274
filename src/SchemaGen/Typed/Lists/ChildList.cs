using SchemaGen.CodeGen;
using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>The live list of the children that a filter picks.</summary>
internal abstract class ChildList<T>(DomElement parent, ElementFilter filter) : XdrList<T>
{
    public override int Count => filter.CountIn(Parent);

    protected DomElement Parent { get; } = parent;

    public override T this[int index]
    {
        get => Read(At(index));
        set => Replace(At(index), value ?? throw new ArgumentNullException(nameof(value)));
    }

    public override void Insert(int index, T item)
    {
        ArgumentNullException.ThrowIfNull(item);
        InsertAt(index >= 0 && index <= Count ? index : throw OutOfRange(index), item);
    }

    public override void RemoveAt(int index) => ChildEditor.Remove(At(index));

    public override bool Remove(T item)
    {
        DomElement? child = Locate(item);
        if (child is not null)
            ChildEditor.Remove(child);
        return child is not null;
    }

    public override bool Contains(T item) => Locate(item) is not null;

    public override int IndexOf(T item)
    {
        if (item is null)
            return -1;

        var cursor = new ChildCursor(Parent, filter);
        for (int index = 0; cursor.Next() is DomElement child; index++)
        {
            if (Is(child, item))
                return index;
        }

        return -1;
    }

    public override IEnumerator<T> GetEnumerator()
    {
        for (var cursor = new ChildCursor(Parent, filter); cursor.Next() is DomElement child;)
            yield return Read(child);
    }

    protected DomElement At(int index) => (DomElement?)filter.ItemIn(Parent, index) ?? throw OutOfRange(index);

    protected abstract T Read(DomElement child);

    protected abstract bool Is(DomElement child, T item);

    protected abstract void InsertAt(int index, T item);

    protected abstract void Replace(DomElement child, T item);

    // A wrapper knows its own node, so only values need a search.
    private DomElement? Locate(T item) =>
        item is XdrElement { Node: var node } && node.Parent == Parent && filter.Matches(node) && Is(node, item) ? node
        : IndexOf(item) is >= 0 and int index ? At(index) : null;
}

/// <summary>The children of one name, as wrappers or as values.</summary>
internal sealed class SlotList<T>(DomElement parent, MemberAccess<T> access) : ChildList<T>(parent, access.Slot)
{
    protected override T Read(DomElement child) => access.ReadItem(child);

    protected override bool Is(DomElement child, T item) => access.Is(child, item);

    protected override void InsertAt(int index, T item) =>
        ChildEditor.Insert(Parent, access.Slot, access.NodeFor(Parent, item), index);

    protected override void Replace(DomElement child, T item) => access.SetItem(child, item);
}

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

    protected override bool Is(DomElement child, XdrElement item) => child == item.Node;

    protected override void InsertAt(int index, XdrElement item) =>
        ChildEditor.InsertAfter(Parent, index == 0 ? null : At(index - 1), item.Node, NameFor(item));

    protected override void Replace(DomElement child, XdrElement item) => ChildEditor.Replace(child, item.Node, NameFor(item));

    private ChildSlot? SlotFor(XdrElement item)
    {
        ElementBinding? binding = owner.Schema.ClassOf(Parent, Parent);
        ChildSlot? slot = binding?.Slots.FirstOrDefault(slot => slot.Type is not null && slot.Type == item.Node.Type)
            ?? binding?.SlotOf(item.Node.Name, Parent);
        return slot is null && Parent.Type is { IsOpen: false } or { Content: Xdr.ContentKind.Empty or Xdr.ContentKind.TextOnly }
            ? throw new ArgumentException($"'{Parent.TagName}' cannot hold the element '{item.Node.TagName}'.")
            : slot;
    }

    private Syntax.XmlName NameFor(XdrElement item) => SlotFor(item)?.NameIn(Parent)
        ?? (item.Node.Type is { } type && type.Schema == Parent.Type?.Schema
            ? Relocation.Renamed(item.Node.Name, Parent.Name)
            : item.Node.Name);
}
