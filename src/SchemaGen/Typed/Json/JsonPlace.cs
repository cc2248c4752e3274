using System.Buffers;
using System.Text.Json;

namespace SchemaGen.Typed;

/// <summary>Where a value is in some JSON. Its path is spelt out only for an error.</summary>
internal sealed class JsonPlace
{
    private static readonly SearchValues<char> s_needBrackets = SearchValues.Create(". '/\"[]()\\");

    private readonly JsonPlace? _parent;
    private readonly string? _name;
    private readonly int _index;

    private JsonPlace(JsonPlace? parent, string? name, int index)
    {
        _parent = parent;
        _name = name;
        _index = index;
    }

    public static JsonPlace Root { get; } = new(null, null, 0);

    /// <summary>A converter is not told where it is, but the serializer gives that path to an exception that has none.</summary>
    public static JsonException ForSerializerToPlace(JsonException inner) =>
        new($"{inner.Message} Here $ is the value that this exception's Path leads to.", inner);

    public JsonPlace Member(string name) => new(this, name, 0);

    public JsonPlace Item(int index) => new(this, null, index);

    public JsonException Error(string message, Exception? cause = null) =>
        new($"{message} Path: {this}.", ToString(), null, null, cause);

    public void Expect(JsonElement json, JsonValueKind kind)
    {
        if (json.ValueKind != kind)
            throw Error($"Expected {Describe(kind)}, but found {Describe(json.ValueKind)}.");
    }

    public string StringOf(JsonElement json)
    {
        Expect(json, JsonValueKind.String);
        try
        {
            return json.GetString()!;
        }
        catch (InvalidOperationException e)
        {
            throw Error("The string is not valid Unicode.", e);
        }
    }

    public override string ToString()
    {
        var steps = new Stack<string>();
        for (JsonPlace place = this; place._parent is not null; place = place._parent)
        {
            steps.Push(place._name switch
            {
                null => $"[{place._index}]",
                var name when name.AsSpan().ContainsAny(s_needBrackets) => $"['{name}']",
                var name => $".{name}",
            });
        }

        return "$" + string.Concat(steps);
    }

    private static string Describe(JsonValueKind kind) => kind switch
    {
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => "an array",
        JsonValueKind.String => "a string",
        JsonValueKind.Number => "a number",
        JsonValueKind.Null => "null",
        _ => "true or false",
    };
}
