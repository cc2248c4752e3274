using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using SchemaGen.CodeGen;

namespace SchemaGen;

/// <summary>
/// Describes generated classes to System.Text.Json where it cannot use reflection, as under Native AOT. Other programs need
/// no set-up.
/// </summary>
public static class XdrJson
{
    /// <summary>The contract of a class and of all that it holds, to pass to <see cref="JsonSerializer"/>.</summary>
    /// <typeparam name="T">The generated class.</typeparam>
    /// <param name="options">The options, which are copied; null for the defaults. Keep the result, as you would them.</param>
    public static JsonTypeInfo<T> TypeInfo<T>(JsonSerializerOptions? options = null)
        where T : XdrElement, IJsonWrapper<T>
    {
        JsonSerializerOptions copy = options is null ? new() : new(options);
        copy.TypeInfoResolver = Resolver<T>();
        copy.MakeReadOnly();
        return (JsonTypeInfo<T>)copy.GetTypeInfo(typeof(T));
    }

    /// <summary>A resolver of one class, to add to <see cref="JsonSerializerOptions.TypeInfoResolverChain"/>.</summary>
    /// <typeparam name="T">The generated class.</typeparam>
    public static IJsonTypeInfoResolver Resolver<T>()
        where T : XdrElement, IJsonWrapper<T> => new ClassResolver<T>();

    private sealed class ClassResolver<T> : IJsonTypeInfoResolver
        where T : XdrElement, IJsonWrapper<T>
    {
        public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options) =>
            type == typeof(T) ? JsonMetadataServices.CreateValueInfo<T>(options, new WrapperConverter<T>()) : null;
    }
}
