using SchemaGen.CodeGen;
using SchemaGen.Syntax;
using SchemaGen.Typed;

namespace SchemaGen.Sets;

/// <summary>A <c>...Target</c> property.</summary>
internal sealed class TargetMember<T>(KeyedReference<T> reference) : XdrMember<T?>
    where T : XdrElement
{
    public override T? Get(XdrElement owner)
    {
        ValuePlace place = reference.Place;
        string key = XmlChars.Trim(place.Read(owner) ?? "");
        if (reference.Definition.MeansNone(key))
            return null;
        return reference.Find(owner.Node, key) ?? throw reference.Unresolved(place.NodeIn(owner.Node), key);
    }

    public override void Set(XdrElement owner, T? value)
    {
        ValuePlace place = reference.Place;
        string? text = value is null ? reference.Definition.NoneWords.FirstOrDefault() : reference.KeyFor(owner.Node, value);
        if (text is null && !place.MustBePresent)
            place.Remove(owner.Node);
        else if (place.Read(owner) is not { } old || XmlChars.Trim(old) != (text ?? ""))
            place.Write(owner.Node, text ?? "");
    }
}

/// <summary>A <c>...Targets</c> property.</summary>
internal sealed class TargetsMember<T>(KeyedReference<T> reference) : XdrMember<XdrList<T>>
    where T : XdrElement
{
    public override XdrList<T> Get(XdrElement owner) => new TargetList<T>(owner.Node, reference, (ChildPlace)reference.Place);
}
