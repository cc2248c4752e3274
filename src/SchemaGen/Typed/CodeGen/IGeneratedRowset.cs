using System.ComponentModel;
using SchemaGen.Dom;

namespace SchemaGen.CodeGen;

/// <summary>For generated code: lets the runtime make a <c>Rowset</c> without reflection.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IGeneratedRowset<TSelf>
{
    /// <summary>Wraps the root of a document that has been read.</summary>
    static abstract TSelf Create(DomElement root);
}
