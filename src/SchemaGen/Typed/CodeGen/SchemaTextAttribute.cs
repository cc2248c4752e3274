using System.ComponentModel;
using System.Reflection;
using System.Text;

namespace SchemaGen.CodeGen;

/// <summary>
/// For generated code: holds a large schema. The compiler is slow to lower a long UTF-8 literal, and allows an assembly
/// only 16 MB of string literals. An attribute has neither fault.
/// </summary>
/// <param name="text">The schema.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class)]
public sealed class SchemaTextAttribute(string text) : Attribute
{
    /// <summary>The schema.</summary>
    public string Text => text;

    /// <summary>The schema that a class holds, in UTF-8.</summary>
    public static byte[] Of(Type holder) => Encoding.UTF8.GetBytes(holder.GetCustomAttribute<SchemaTextAttribute>()!.Text);
}
