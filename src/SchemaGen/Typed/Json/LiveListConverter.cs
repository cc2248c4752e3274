using System.Collections;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using SchemaGen.Typed;

namespace SchemaGen.CodeGen;

/// <summary>Converts an <see cref="XdrList{T}"/> that is serialised without its element.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LiveListConverter : JsonConverter<IEnumerable>
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(IJsonList).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Refused where code cannot be made.")]
    public override IEnumerable Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
            throw new NotSupportedException("Under Native AOT, read a List<T> in place of an XdrList<T>.");

        bool isNested = reader.CurrentDepth > 0;
        using var json = JsonDocument.ParseValue(ref reader);
        var list =
            (IJsonFillable)Activator.CreateInstance(typeof(LooseList<>).MakeGenericType(typeToConvert.GenericTypeArguments))!;
        try
        {
            list.Fill(json.RootElement, options);
            return list;
        }
        catch (JsonException e) when (isNested)
        {
            throw JsonPlace.ForSerializerToPlace(e);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, IEnumerable value, JsonSerializerOptions options)
    {
        var list = (IJsonList)value;
        writer.WriteStartArray();
        foreach (object item in list.Spellings ?? value)
        {
            if (item is XdrElement wrapper)
                wrapper.WriteJson(new(writer, options));
            else if (item is string text)
                writer.WriteStringValue(text);
            else
                JsonSerializer.Serialize(writer, item, options.GetTypeInfo(list.ItemType));
        }

        writer.WriteEndArray();
    }
}
