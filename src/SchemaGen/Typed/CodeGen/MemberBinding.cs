using System.ComponentModel;
using SchemaGen.Typed;
using SchemaGen.Values;
using SchemaGen.Xdr;

namespace SchemaGen.CodeGen;

/// <summary>For generated code: an attribute, child or text, before its .NET type is chosen.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MemberBinding
{
    internal MemberBinding(ValuePlace place) => Place = place;

    internal ValuePlace Place { get; }

    /// <summary>As the .NET type of its datatype.</summary>
    public ValueBinding<T> As<T>() => Using((ValueCodec<T>)ValueCodec.For(Place.Rule.Type));

    /// <summary>As the text of an IDREF or IDREFS.</summary>
    public ValueBinding<string> AsIds() => Using((ValueCodec<string>)ValueCodec.For(DataKind.Token));

    /// <summary>As an enum whose members are numbered in the order of the schema's values.</summary>
    public ValueBinding<T> AsEnum<T>()
        where T : struct, Enum => Using(new EnumCodec<T>(Place.Rule));

    /// <summary>As a type that the user chose.</summary>
    public ValueBinding<T> AsParsable<T>()
        where T : IParsable<T> => Using(new ParsableCodec<T>(Place.Rule));

    /// <summary>As the target of an IDREF.</summary>
    public ValueBinding<T> AsReference<T>()
        where T : XdrElement => new(new ReferenceConverter<T>(Place));

    /// <summary>As the live list of the targets of an IDREFS.</summary>
    public XdrMember<XdrList<T>> AsReferences<T>()
        where T : XdrElement => new ReferencesMember<T>(new(Place));

    /// <summary>As a child that has a class.</summary>
    public ValueBinding<T> AsElement<T>()
        where T : XdrElement<T>, IGeneratedElement<T> => new(new ElementAccess<T>(((ChildPlace)Place).Slot));

    private ValueBinding<T> Using<T>(ValueCodec<T> codec) => new(new CodecConverter<T>(Place, codec));
}
