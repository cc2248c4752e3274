using SchemaGen.Generator.CSharp;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Binding;

/// <summary>The C# types of values. A generic type goes by its short name, because no generated type can hide it.</summary>
internal static class ValueTypes
{
    public const string Element = "global::SchemaGen.XdrElement";

    private static readonly string[] s_keywords = ["bool", "byte", "sbyte", "char", "short", "ushort", "int", "uint", "long",
        "ulong", "float", "double", "decimal", "string"];

    private static readonly string[] s_inSystem =
    [
        "Boolean", "Byte", "SByte", "Char", "Int16", "UInt16", "Int32", "UInt32", "Int64", "UInt64", "Int128", "UInt128", "Half",
        "Single", "Double", "Decimal",
        "String", "Guid", "DateTime", "DateTimeOffset", "DateOnly", "TimeOnly", "TimeSpan",
    ];

    public static string Of(DataKind kind) => kind switch
    {
        DataKind.Boolean => "bool",
        DataKind.Char => "char",
        DataKind.SByte => "sbyte",
        DataKind.Int16 => "short",
        DataKind.Int32 => "int",
        DataKind.Int64 => "long",
        DataKind.Byte => "byte",
        DataKind.UInt16 => "ushort",
        DataKind.UInt32 => "uint",
        DataKind.UInt64 => "ulong",
        DataKind.Single => "float",
        DataKind.Double => "double",
        DataKind.Decimal => "decimal",
        DataKind.Date => "global::System.DateOnly",
        DataKind.DateTime => "global::System.DateTime",
        DataKind.DateTimeOffset => "global::System.DateTimeOffset",
        DataKind.Time => "global::System.TimeOnly",
        DataKind.TimeOffset => "global::SchemaGen.TimeOnlyOffset",
        DataKind.Hex or DataKind.Base64 => "byte[]",
        DataKind.Guid => "global::System.Guid",
        DataKind.TokenList or DataKind.IdRefs => ReadOnlyList("string"),
        _ => "string",
    };

    public static bool IsStruct(DataKind kind) =>
        Of(kind) != "string" && kind is not (DataKind.Hex or DataKind.Base64 or DataKind.TokenList or DataKind.IdRefs);

    public static string ReadOnlyList(string item) => $"IReadOnlyList<{item}>";

    public static string LiveList(string item) => $"XdrList<{item}>";

    /// <summary>Whether <c>sg:type</c> names one of the framework's parsable types by its short name.</summary>
    public static bool IsBuiltIn(string name) => s_keywords.Contains(name) || s_inSystem.Contains(name);

    /// <summary>A type that the user named. A short name is looked for in the generated namespace and those around it.</summary>
    public static string Chosen(string name) =>
        s_keywords.Contains(name) ? name
        : s_inSystem.Contains(name) ? $"global::System.{name}"
        : (name.Contains('.') ? "global::" : "") + string.Join(".", name.Split('.').Select(Identifiers.InSource));
}
