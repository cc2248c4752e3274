using System.ComponentModel;
using SchemaGen.Sets;

namespace SchemaGen.CodeGen;

/// <summary>For generated code: lets the runtime make a set's class without reflection.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IGeneratedSet<TSelf>
{
    /// <summary>The set file and the schemas.</summary>
    static abstract SetBinding Binding { get; }

    /// <summary>Wraps documents that have been read.</summary>
    static abstract TSelf Create(SetContent content);
}

/// <summary>For generated code: the documents that a set's class passes to its base.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SetContent
{
    internal SetContent(LoadedSet set) => Set = set;

    internal LoadedSet Set { get; }
}
