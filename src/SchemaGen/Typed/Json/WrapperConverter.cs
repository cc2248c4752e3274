using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using SchemaGen.Typed;

namespace SchemaGen.CodeGen;

/// <summary>For generated code: lets the runtime make a wrapper from JSON without reflection.</summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IJsonWrapper<TSelf>
{
    /// <summary>Makes a new, valid document.</summary>
    static abstract TSelf FromJson(JsonElement json, JsonSerializerOptions options);
}

/// <summary>For generated code: converts a class to and from JSON.</summary>
/// <typeparam name="T">The generated class.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class WrapperConverter<T> : JsonConverter<T>
    where T : XdrElement, IJsonWrapper<T>
{
    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        bool isNested = reader.CurrentDepth > 0;
        using var json = JsonDocument.ParseValue(ref reader);
        try
        {
            return T.FromJson(json.RootElement, options);
        }
        catch (JsonException e) when (isNested)
        {
            throw JsonPlace.ForSerializerToPlace(e);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        value.WriteJson(new(writer, options));
}

/// <summary>Writes a wrapper whose class is not known until the program runs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AnyWrapperConverter : JsonConverter<XdrElement>
{
    /// <inheritdoc/>
    public override XdrElement Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("JSON does not name its element, so read it as a generated class, not as XdrElement.");

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, XdrElement value, JsonSerializerOptions options) =>
        value.WriteJson(new(writer, options));
}
