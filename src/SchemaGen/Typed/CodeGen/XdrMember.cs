using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace SchemaGen.CodeGen;

/// <summary>For generated code: what stands behind one property.</summary>
/// <typeparam name="T">The property's type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Naming", "CA1716", Justification = "Only this assembly can override Get and Set.")]
public abstract class XdrMember<T>
{
    private protected XdrMember()
    {
    }

    /// <summary>Reads the property.</summary>
    public abstract T Get(XdrElement owner);

    /// <summary>Writes the property. Lists are changed in place and cannot be written.</summary>
    public virtual void Set(XdrElement owner, T value) =>
        throw new NotSupportedException("A list is changed through its own methods.");
}
