using SchemaGen.CodeGen;

namespace SchemaGen.Typed;

internal sealed class RequiredMember<T>(MemberAccess<T> access) : XdrMember<T>
{
    public override T Get(XdrElement owner) => access.GetRequired(owner);

    public override void Set(XdrElement owner, T value) => access.SetRequired(owner, value);
}

internal sealed class OptionalMember<T>(MemberAccess<T> access) : XdrMember<T?>
    where T : class
{
    public override T? Get(XdrElement owner) => access.TryGet(owner, isRequired: false, out T? value) ? value : null;

    public override void Set(XdrElement owner, T? value) => access.SetOrRemove(owner, value is not null, value!);
}

internal sealed class OptionalValueMember<T>(MemberAccess<T> access) : XdrMember<T?>
    where T : struct
{
    public override T? Get(XdrElement owner) => access.TryGet(owner, isRequired: false, out T value) ? value : null;

    public override void Set(XdrElement owner, T? value) => access.SetOrRemove(owner, value.HasValue, value.GetValueOrDefault());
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
