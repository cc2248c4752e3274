using SchemaGen.CodeGen;

namespace SchemaGen.Typed;

internal sealed class RequiredMember<T>(MemberAccess<T> access) : XdrMember<T>
{
    public override T Get(XdrElement owner) =>
        access.TryGet(owner, isRequired: true, out T? value) ? value : access.WhenMissing(owner.Node);

    public override void Set(XdrElement owner, T value) =>
        access.Set(
            owner.Node,
            value ?? throw new ArgumentNullException(
                nameof(value), "The schema gives this member a value always, so it cannot be null."));
}

internal sealed class OptionalMember<T>(MemberAccess<T> access) : XdrMember<T?>
    where T : class
{
    public override T? Get(XdrElement owner) => access.TryGet(owner, isRequired: false, out T? value) ? value : null;

    public override void Set(XdrElement owner, T? value)
    {
        if (value is null)
            access.Remove(owner.Node);
        else
            access.Set(owner.Node, value);
    }
}

internal sealed class OptionalValueMember<T>(MemberAccess<T> access) : XdrMember<T?>
    where T : struct
{
    public override T? Get(XdrElement owner) => access.TryGet(owner, isRequired: false, out T value) ? value : null;

    public override void Set(XdrElement owner, T? value)
    {
        if (value is { } present)
            access.Set(owner.Node, present);
        else
            access.Remove(owner.Node);
    }
}

internal sealed class ListMember<T>(MemberAccess<T> access) : XdrMember<XdrList<T>>
{
    public override XdrList<T> Get(XdrElement owner) => new SlotList<T>(owner.Node, access);
}

internal sealed class ReferencesMember<T>(ReferenceConverter<T> converter) : XdrMember<XdrList<T>>
    where T : XdrElement
{
    public override XdrList<T> Get(XdrElement owner) => new ReferenceList<T>(owner, converter);
}
