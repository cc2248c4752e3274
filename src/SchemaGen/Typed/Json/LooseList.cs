using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using SchemaGen.CodeGen;

namespace SchemaGen.Typed;

/// <summary>An <see cref="XdrList{T}"/> of any type of item.</summary>
internal interface IJsonList
{
    Type ItemType { get; }

    /// <summary>The items' text, if they are references or enums; else null.</summary>
    IEnumerable? Spellings { get; }
}

internal interface IJsonFillable : IEnumerable
{
    void Fill(JsonElement json, JsonSerializerOptions options);
}

/// <summary>A list that was read from JSON by itself, and so belongs to no element.</summary>
[JsonConverter(typeof(LiveListConverter))]
internal sealed class LooseList<T> : XdrList<T>, IJsonFillable
{
    private readonly List<T> _items = [];
    private readonly Dictionary<string, T>? _enumMembers = typeof(T).IsEnum ? FindEnumMembers() : null;

    public override int Count => _items.Count;

    private protected override IEnumerable? Spellings => _enumMembers is null
        ? null
        : _items.Select(item => _enumMembers.First(member => member.Value!.Equals(item)).Key);

    public override T this[int index] { get => _items[index]; set => _items[index] = value; }

    public override void Insert(int index, T item) => _items.Insert(index, item);

    public override void RemoveAt(int index) => _items.RemoveAt(index);

    public override int IndexOf(T item) => _items.IndexOf(item);

    public override IEnumerator<T> GetEnumerator() => _items.ToList().GetEnumerator();

    public void Fill(JsonElement json, JsonSerializerOptions options)
    {
        JsonPlace.Root.Expect(json, JsonValueKind.Array);
        foreach (JsonElement item in json.EnumerateArray())
            _items.Add(Read(item, JsonPlace.Root.Item(Count), options));
    }

    // With no element there is no schema at hand, so only the generated ToXml knows the spellings.
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "If ToXml was trimmed away, the list is refused.")]
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "If ToXml was trimmed away, the list is refused.")]
    private static Dictionary<string, T> FindEnumMembers()
    {
        MethodInfo toXml = typeof(T).Assembly.GetTypes()
            .Where(type => type.Namespace == typeof(T).Namespace)
            .Select(type => type.GetMethod("ToXml", [typeof(T)]))
            .FirstOrDefault(method => method is { IsStatic: true })
            ?? throw new NotSupportedException($"The schema's spellings of {typeof(T).Name} cannot be found.");
        return Enum.GetValuesAsUnderlyingType(typeof(T)).Cast<object>()
            .Select(number => (T)Enum.ToObject(typeof(T), number))
            .ToDictionary(member => (string)toXml.Invoke(null, [member])!);
    }

    private T Read(JsonElement json, JsonPlace place, JsonSerializerOptions options)
    {
        if (_enumMembers is not null)
        {
            return _enumMembers.TryGetValue(place.StringOf(json), out T? member)
                ? member
                : throw place.Error($"Expected one of: {string.Join(", ", _enumMembers.Keys)}.");
        }

        object? item;
        try
        {
            item = json.Deserialize(options.GetTypeInfo(typeof(T)));
        }
        catch (JsonException e)
        {
            throw new JsonException($"In the item {place}: {e.Message}", $"{place}{e.Path?[1..]}", null, null, e);
        }

        return (T)(item ?? throw place.Error("An item cannot be null."));
    }
}
