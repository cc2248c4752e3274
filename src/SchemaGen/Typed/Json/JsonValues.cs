using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using SchemaGen.Syntax;
using SchemaGen.Values;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Converts between the text of a datatype and a JSON value. Dates and times stay text, with their zones.</summary>
internal static class JsonValues
{
    public static bool IsArray(ValueRule rule) => rule.Kind is DataKind.TokenList or DataKind.IdRefs;

    public static void Write(Utf8JsonWriter writer, string text, ValueRule rule, JsonSerializerOptions options)
    {
        if (IsArray(rule))
        {
            writer.WriteStartArray();
            foreach (string token in BlankSeparated.Split(text))
                writer.WriteStringValue(token);
            writer.WriteEndArray();
            return;
        }

        object? value = Parse(text, rule);
        if (value is null)
            writer.WriteStringValue(rule.Kind == DataKind.String ? text : XmlChars.Trim(text));
        else if (value is bool truth)
            writer.WriteBooleanValue(truth);
        else if (value is Guid guid)
            writer.WriteStringValue(guid);
        else if (!IsNumber(rule) || options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString))
            writer.WriteStringValue(ValueCodec.For(rule.Type).FormatBoxed(value));
        else if (value is float single)
            writer.WriteNumberValue(single);
        else if (value is double real)
            writer.WriteNumberValue(real);
        else
            writer.WriteNumberValue(Convert.ToDecimal(value, CultureInfo.InvariantCulture));
    }

    /// <summary>The text for a value. Whether the schema allows it is left to the validator.</summary>
    public static string Read(JsonFound found, ValueRule rule, JsonSerializerOptions options)
    {
        (JsonElement json, JsonPlace place) = found;
        if (IsArray(rule))
        {
            place.Expect(json, JsonValueKind.Array);
            return string.Join(' ', found.Items().Select(TokenOf));
        }

        if (IsNumber(rule) && json.ValueKind != JsonValueKind.String)
        {
            place.Expect(json, JsonValueKind.Number);
            return Canonical(json.GetRawText(), rule);
        }

        if (rule.Kind == DataKind.Boolean && json.ValueKind is JsonValueKind.True or JsonValueKind.False)
            return Canonical(json.GetBoolean() ? "1" : "0", rule);
        if (rule.Kind == DataKind.Boolean && !(json.ValueKind == JsonValueKind.String && json.ValueEquals("")))
            place.Expect(json, JsonValueKind.True);

        // A number that is empty, or too long for its .NET type, is always written as a string.
        string text = place.StringOf(json);
        if (IsNumber(rule) && !options.NumberHandling.HasFlag(JsonNumberHandling.AllowReadingFromString)
            && Parse(text, rule) is not null)
        {
            place.Expect(json, JsonValueKind.Number);
        }

        return Canonical(text, rule);
    }

    /// <summary>The one spelling of all those that give the same JSON.</summary>
    public static string Canonical(string text, ValueRule rule) => Parse(text, rule) switch
    {
        null => text,
        bool truth when rule.Type == DataType.RowsetBoolean => truth.ToString(),
        var value => ValueCodec.For(rule.Type).FormatBoxed(value),
    };

    private static bool IsNumber(ValueRule rule) => rule.Kind is DataKind.SByte or DataKind.Int16 or DataKind.Int32
        or DataKind.Int64 or DataKind.Byte or DataKind.UInt16 or DataKind.UInt32 or DataKind.UInt64 or DataKind.Single
        or DataKind.Double or DataKind.Decimal;

    // Null for a value that JSON keeps as it is spelt.
    private static object? Parse(string text, ValueRule rule)
    {
        bool isConverted = IsNumber(rule) || rule.Kind is DataKind.Boolean or DataKind.Guid or DataKind.Hex or DataKind.Base64;
        return isConverted && !XmlChars.IsBlank(text) && ValueCodec.For(rule.Type).TryParseBoxed(text, out object? value)
            ? value
            : null;
    }

    private static string TokenOf(JsonFound item)
    {
        string token = item.Place.StringOf(item.Json);
        return token.Length == 0 || token.AsSpan().ContainsAny(" \t\r\n")
            ? throw item.Place.Error("Each item must be one word.")
            : token;
    }
}
