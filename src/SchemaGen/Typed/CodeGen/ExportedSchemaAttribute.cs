using System.ComponentModel;

namespace SchemaGen.CodeGen;

/// <summary>For generated code: tells the generator in other projects that an assembly has the types of a schema.</summary>
/// <param name="fileName">The name of the schema's file.</param>
/// <param name="text">The schema.</param>
/// <param name="options">Its metadata, each as <c>Name=value</c>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class ExportedSchemaAttribute(string fileName, string text, params string[] options) : Attribute
{
    /// <summary>The name of the schema's file.</summary>
    public string FileName => fileName;

    /// <summary>The schema.</summary>
    public string Text => text;

    /// <summary>Its metadata, each as <c>Name=value</c>.</summary>
    public IReadOnlyList<string> Options => options;
}
