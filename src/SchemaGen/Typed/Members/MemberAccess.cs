using System.Diagnostics.CodeAnalysis;
using SchemaGen.CodeGen;
using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>Reads and writes one member as a .NET value, whether it occurs once or in a list.</summary>
internal abstract class MemberAccess<T>
{
    /// <summary>For a member that is a child element, which one.</summary>
    public abstract ChildSlot Slot { get; }

    public abstract bool TryGet(XdrElement owner, bool isRequired, [MaybeNullWhen(false)] out T value);

    public abstract void Set(DomElement owner, T value);

    public abstract void Remove(DomElement owner);

    public abstract InvalidDocumentException Missing(DomElement owner);

    /// <summary>Reads one item of a list.</summary>
    public abstract T ReadItem(DomElement child);

    /// <summary>
    /// The element that would stand for a new item. It throws, having changed nothing, if the item is not allowed.
    /// </summary>
    public abstract DomElement NodeFor(DomElement parent, T item);

    public abstract void SetItem(DomElement child, T item);

    /// <summary>Whether a child is, or holds, an item.</summary>
    public abstract bool Is(DomElement child, T item);
}

/// <summary>A child that has a generated class.</summary>
internal sealed class ElementAccess<T>(ChildSlot slot) : MemberAccess<T>
    where T : XdrElement<T>, IGeneratedElement<T>
{
    // Asked for late: classes refer to each other in cycles.
    private Func<DomElement, T>? _create;

    public override ChildSlot Slot => slot;

    public override bool TryGet(XdrElement owner, bool isRequired, [MaybeNullWhen(false)] out T value)
    {
        value = slot.FirstIn(owner) is { } child ? ReadItem(child) : null;
        return value is not null;
    }

    public override void Set(DomElement owner, T value)
    {
        if (slot.FirstIn(owner) is { } old)
            SetItem(old, value);
        else
            ChildEditor.Insert(owner, slot, value.Node, index: 0);
    }

    public override void Remove(DomElement owner) => ChildEditor.RemoveAll(owner, slot);

    public override InvalidDocumentException Missing(DomElement owner) => slot.Missing(owner);

    public override T ReadItem(DomElement child) => (_create ??= T.Binding.Create)(child);

    public override DomElement NodeFor(DomElement parent, T item) => item.Node;

    public override void SetItem(DomElement child, T item) => ChildEditor.Replace(child, slot, item.Node);

    public override bool Is(DomElement child, T item) => child == item.Node;
}
