using System.Text.Json;
using System.Text.Json.Serialization;

namespace SchemaGen.Typed;

/// <summary>A value that was found in some JSON. The default stands for one that is not there.</summary>
internal readonly record struct JsonFound(JsonElement Json, JsonPlace Place)
{
    public bool HasValue => Json.ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    /// <summary>The items of an array; none if there is no value.</summary>
    public List<JsonFound> Items()
    {
        if (!HasValue)
            return [];

        JsonPlace place = Place;
        place.Expect(Json, JsonValueKind.Array);
        return [.. Json.EnumerateArray().Select((item, index) => new JsonFound(item, place.Item(index)))];
    }
}

/// <summary>The names of an object's properties under the caller's options.</summary>
internal sealed class JsonNames
{
    private readonly string[] _names;
    private readonly Dictionary<string, int> _exact = [];
    private readonly Dictionary<string, int>? _anyCase;
    private readonly bool _refusesUnknown;

    public JsonNames(IEnumerable<string> names, JsonSerializerOptions options)
    {
        _names = [.. names.Select(name => name[0] == '$' ? name : options.PropertyNamingPolicy?.ConvertName(name) ?? name)];
        _anyCase = options.PropertyNameCaseInsensitive ? new(StringComparer.OrdinalIgnoreCase) : null;
        _refusesUnknown = options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow;
        for (int i = 0; i < _names.Length; i++)
        {
            if (!_exact.TryAdd(_names[i], i))
                throw new InvalidOperationException($"The naming policy gives two properties the name '{_names[i]}'.");
            _anyCase?.TryAdd(_names[i], i);
        }
    }

    public string this[int index] => _names[index];

    /// <summary>The index of a name, or -1.</summary>
    public int IndexOf(string name) =>
        _exact.TryGetValue(name, out int index) ? index : _anyCase?.GetValueOrDefault(name, -1) ?? -1;

    /// <summary>An object's value for each name.</summary>
    public JsonFound[] ValuesIn(JsonFound owner)
    {
        owner.Place.Expect(owner.Json, JsonValueKind.Object);
        var values = new JsonFound[_names.Length];
        foreach (JsonProperty property in owner.Json.EnumerateObject())
        {
            string name = property.Name;
            JsonPlace place = owner.Place.Member(name);
            int index = IndexOf(name);
            if (index < 0 && _refusesUnknown)
                throw place.Error("The schema has no such member.");
            if (index < 0)
                continue;
            if (values[index].Place is not null)
                throw place.Error("The property is given twice.");
            values[index] = new(property.Value, place);
        }

        return values;
    }
}
