namespace SchemaGen.Generator.Binding;

/// <summary>
/// Names that a generated property cannot have. Adding one would rename users' properties, so the lists are fixed.
/// </summary>
internal static class ReservedNames
{
    public const string FieldPrefix = "s_";

    public static readonly string[] InEveryClass =
    [
        "Node", "Children", "FindById", "ReferencedBy", "Remove", "Validate", "Save", "Load", "LoadAsync", "Parse",
        "Stream", "StreamAsync", "Wrap",
        "Select", "SelectFirst", "Equals", "GetHashCode", "GetType", "ToString", "ReferenceEquals", "MemberwiseClone", "Finalize",
    ];

    public static readonly string[] InLists =
        ["Count", "Add", "Insert", "RemoveAt", "Clear", "Contains", "IndexOf", "CopyTo", "GetEnumerator"];

    /// <summary>
    /// Whether a property hides a method that the base classes gained after those lists were fixed. It keeps its name, and
    /// calls still find the method. A generic method is never hidden.
    /// </summary>
    public static bool IsHidden(string name, bool isList) =>
        name is "Clone" or "SaveAsync"
        || (isList && name is "AddRange" or "Move" or "RemoveAll" or "Skip" or "Sort" or "Take");

    /// <summary>Whether a name that a user chose could meet a field or an accessor. No PascalCase name can.</summary>
    public static bool IsPlumbing(string name) =>
        name == "value__"
        || Array.Exists([FieldPrefix, "get_", "set_"], prefix => name.StartsWith(prefix, StringComparison.Ordinal));
}
