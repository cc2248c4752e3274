using SchemaGen.Typed;
using SchemaGen.Values;

namespace SchemaGen.CodeGen;

// The usual properties: values of the datatypes, enums and child elements. Generated code knows them by number, counting
// the attributes, then the children, then the text. Each is bound when it is first used, so that a program loads the
// types of only those that it reads.
public abstract partial class ElementBinding
{
    private readonly object?[] _members;

    /// <summary>Reads a value that is always there.</summary>
    public T Get<T>(XdrElement owner, int member) => ValueAccess<T>(member).GetRequired(owner);

    /// <summary>Writes a value that is always there.</summary>
    public void Set<T>(XdrElement owner, int member, T value) => ValueAccess<T>(member).SetRequired(owner, value);

    /// <summary>Reads an object that may be absent.</summary>
    public T? GetOptional<T>(XdrElement owner, int member)
        where T : class => ValueAccess<T>(member).TryGet(owner, isRequired: false, out T? value) ? value : null;

    /// <summary>Writes or removes an object that may be absent.</summary>
    public void SetOptional<T>(XdrElement owner, int member, T? value)
        where T : class => ValueAccess<T>(member).SetOrRemove(owner, value is not null, value!);

    /// <summary>Reads a struct that may be absent.</summary>
    public T? GetNullable<T>(XdrElement owner, int member)
        where T : struct => ValueAccess<T>(member).TryGet(owner, isRequired: false, out T value) ? value : null;

    /// <summary>Writes or removes a struct that may be absent.</summary>
    public void SetNullable<T>(XdrElement owner, int member, T? value)
        where T : struct => ValueAccess<T>(member).SetOrRemove(owner, value.HasValue, value.GetValueOrDefault());

    /// <summary>The live list of a value that repeats.</summary>
    public XdrList<T> GetList<T>(XdrElement owner, int member) => new SlotList<T>(owner.Node, ValueAccess<T>(member));

    /// <summary>Reads a child that has a class and is always there.</summary>
    public T GetElement<T>(XdrElement owner, int member)
        where T : XdrElement<T>, IGeneratedElement<T> => ElementAccess<T>(member).GetRequired(owner);

    /// <summary>Replaces a child that has a class and is always there.</summary>
    public void SetElement<T>(XdrElement owner, int member, T value)
        where T : XdrElement<T>, IGeneratedElement<T> => ElementAccess<T>(member).SetRequired(owner, value);

    /// <summary>Reads a child that has a class and may be absent.</summary>
    public T? GetOptionalElement<T>(XdrElement owner, int member)
        where T : XdrElement<T>, IGeneratedElement<T> =>
        ElementAccess<T>(member).TryGet(owner, isRequired: false, out T? value) ? value : null;

    /// <summary>Adds, replaces or removes a child that has a class and may be absent.</summary>
    public void SetOptionalElement<T>(XdrElement owner, int member, T? value)
        where T : XdrElement<T>, IGeneratedElement<T> => ElementAccess<T>(member).SetOrRemove(owner, value is not null, value!);

    /// <summary>The live list of a child that has a class and repeats.</summary>
    public XdrList<T> GetElementList<T>(XdrElement owner, int member)
        where T : XdrElement<T>, IGeneratedElement<T> => new SlotList<T>(owner.Node, ElementAccess<T>(member));

    private CodecConverter<T> ValueAccess<T>(int member) => _members[member] as CodecConverter<T> ?? BindValue<T>(member);

    private ElementAccess<T> ElementAccess<T>(int member)
        where T : XdrElement<T>, IGeneratedElement<T> =>
        _members[member] as ElementAccess<T> ?? Keep(member, new ElementAccess<T>(Slots[member - Type.Attributes.Count]));

    private CodecConverter<T> BindValue<T>(int member)
    {
        ValuePlace place = PlaceOf(member);
        ValueCodec<T> codec = typeof(T).IsEnum ? new EnumCodec<T>(place.Rule) : (ValueCodec<T>)ValueCodec.For(place.Rule.Type);
        return Keep(member, new CodecConverter<T>(place, codec));
    }

    private ValuePlace PlaceOf(int member)
    {
        if (member < Type.Attributes.Count)
            return PlaceOf(Type.Attributes[member]);

        int slot = member - Type.Attributes.Count;
        return slot < Slots.Length ? new ChildPlace(Slots[slot]) : new TextPlace(this);
    }

    // Threads that race here each bind the member, to the same effect.
    private T Keep<T>(int member, T access)
        where T : class
    {
        _members[member] = access;
        return access;
    }
}
