using System.ComponentModel;
using SchemaGen.Typed;

namespace SchemaGen.CodeGen;

/// <summary>For generated code: a member whose type is chosen, before it is known how often it occurs.</summary>
/// <typeparam name="T">The .NET type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValueBinding<T>
{
    internal ValueBinding(MemberAccess<T> access) => Access = access;

    internal MemberAccess<T> Access { get; }

    /// <summary>It is always there.</summary>
    public XdrMember<T> Required() => new RequiredMember<T>(Access);

    /// <summary>It repeats.</summary>
    public XdrMember<XdrList<T>> List() => new ListMember<T>(Access);
}

/// <summary>
/// For generated code. With <see cref="OptionalObjects"/>, it spares the generator knowing whether a user's type is a struct.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class OptionalValues
{
    /// <summary>It may be absent.</summary>
    public static XdrMember<T?> Optional<T>(this ValueBinding<T> binding)
        where T : struct => new OptionalValueMember<T>(binding.Access);
}

/// <summary>For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class OptionalObjects
{
    /// <summary>It may be absent.</summary>
    public static XdrMember<T?> Optional<T>(this ValueBinding<T> binding)
        where T : class => new OptionalMember<T>(binding.Access);
}
