using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Jint;
using SchemaGen.Dom;

namespace SchemaGen.Scripting;

/// <summary>The size of a type, and the fields through which a script's values can be reached.</summary>
internal sealed class TypeLayout
{
    private const BindingFlags OwnFields =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConcurrentDictionary<Type, TypeLayout> Known = [];

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A field that was trimmed away holds nothing.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A field that was trimmed away holds nothing.")]
    private TypeLayout(Type type)
    {
        List<FieldInfo> fields = [];
        for (Type? level = type; level is not null && MayHoldScriptValues(type); level = level.BaseType)
            fields.AddRange(level.GetFields(OwnFields));

        Size = type.IsValueType ? SizeInPlace(type) : (2 * IntPtr.Size) + fields.Sum(field => SizeInPlace(field.FieldType));
        References = [.. fields.Where(field => field.FieldType is { IsValueType: false, IsPointer: false })];
        Structures = [.. fields.Where(field => field.FieldType.IsValueType && Of(field.FieldType).HasReferences)];
    }

    public int Size { get; }

    public FieldInfo[] References { get; }

    public FieldInfo[] Structures { get; }

    public bool HasReferences => References.Length + Structures.Length > 0;

    public static TypeLayout Of(Type type) => Known.GetOrAdd(type, static type => new(type));

    private static int SizeInPlace(Type type) => type.IsValueType ? RuntimeHelpers.SizeOf(type.TypeHandle) : IntPtr.Size;

    private static bool MayHoldScriptValues(Type type)
    {
        if (type.IsPrimitive || type == typeof(Options) || type == typeof(MemoryMeter) || type == typeof(SiblingNumbers))
            return false;
        string space = type.Namespace ?? "";
        return type.Assembly == typeof(Engine).Assembly
            || type.Assembly == typeof(TypeLayout).Assembly
            || type.IsAssignableTo(typeof(DomNodeList))
            || space.StartsWith("Acornima", StringComparison.Ordinal)
            || space is "System.Collections.Generic" or "System.Text.RegularExpressions"
            || (space == "System" && type is { IsValueType: true, IsGenericType: true });
    }
}
