using System.Collections;
using System.Diagnostics.CodeAnalysis;
using SchemaGen.CodeGen;
using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>Reads and writes one member as a .NET value, whether it occurs once or in a list.</summary>
internal abstract class MemberAccess<T>
{
    /// <summary>For a member that is a child element, which one.</summary>
    public abstract ChildSlot Slot { get; }

    /// <summary>Whether an item is the element that a child's text refers to.</summary>
    public virtual bool IsReference => false;

    public abstract bool TryGet(XdrElement owner, bool isRequired, [MaybeNullWhen(false)] out T value);

    public abstract void Set(DomElement owner, T value);

    public abstract void Remove(DomElement owner);

    public abstract InvalidDocumentException Missing(DomElement owner);

    public T GetRequired(XdrElement owner) => TryGet(owner, isRequired: true, out T? value) ? value : WhenMissing(owner.Node);

    public void SetRequired(XdrElement owner, T value) =>
        Set(
            owner.Node,
            value ?? throw new ArgumentNullException(
                nameof(value), "The schema gives this member a value always, so it cannot be null."));

    public void SetOrRemove(XdrElement owner, bool hasValue, T value)
    {
        if (hasValue)
            Set(owner.Node, value);
        else
            Remove(owner.Node);
    }

    /// <summary>What a required member reads as when its node is absent.</summary>
    public virtual T WhenMissing(DomElement owner) => throw Missing(owner);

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

    // So that a new element takes an initialiser such as Tags = { "x" }.
    public override T WhenMissing(DomElement owner)
    {
        if (!owner.Shape.IsMadeInCode || !typeof(IEnumerable).IsAssignableFrom(typeof(T)))
            throw Missing(owner);

        var container = new DomElement(owner.Document, slot.NameIn(owner));
        ChildEditor.Insert(owner, slot, container, index: 0);
        return ReadItem(container);
    }

    public override T ReadItem(DomElement child) => (_create ??= T.Binding.Create)(child);

    public override DomElement NodeFor(DomElement parent, T item) => item.Node;

    public override void SetItem(DomElement child, T item) =>
        ChildEditor.Replace(child, item.Node, slot.NameIn((DomElement)child.Parent!));

    public override bool Is(DomElement child, T item) => child == item.Node;
}
