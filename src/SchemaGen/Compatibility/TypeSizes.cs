#if !NET9_0_OR_GREATER
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace SchemaGen;

/// <summary>.NET 8 cannot tell the size of a type that is known only at run time, so this estimates it from the fields.</summary>
internal static class TypeSizes
{
    extension(RuntimeHelpers)
    {
        public static int SizeOf(RuntimeTypeHandle type) => InPlace(Type.GetTypeFromHandle(type)!);
    }

    private static int InPlace(Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.Boolean or TypeCode.Byte or TypeCode.SByte => 1,
        TypeCode.Char or TypeCode.Int16 or TypeCode.UInt16 => 2,
        TypeCode.Int32 or TypeCode.UInt32 or TypeCode.Single => 4,
        TypeCode.Int64 or TypeCode.UInt64 or TypeCode.Double => 8,
        _ => type.IsValueType && !type.IsPrimitive ? OfStructure(type) : IntPtr.Size,
    };

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A field that was trimmed away takes no room.")]
    private static int OfStructure(Type type)
    {
        FieldInfo[] fields = type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        int[] sizes = [.. fields.Select(field => InPlace(field.FieldType)).DefaultIfEmpty(1)];
        int alignment = Math.Min(sizes.Max(), IntPtr.Size);
        return (sizes.Sum() + alignment - 1) / alignment * alignment;
    }
}
#endif
