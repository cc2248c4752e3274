using System.Diagnostics.CodeAnalysis;

namespace SchemaGen.Syntax;

/// <summary>A dictionary of strings that can be asked about part of a string without copying it.</summary>
internal sealed class SpanMap<T> : Dictionary<string, T>
{
#if NET9_0_OR_GREATER
    private readonly AlternateLookup<ReadOnlySpan<char>> _spans;

    public SpanMap(int capacity = 0)
        : base(capacity) => _spans = GetAlternateLookup<ReadOnlySpan<char>>();

    public bool TryFind(ReadOnlySpan<char> key, [MaybeNullWhen(false)] out T value) => _spans.TryGetValue(key, out value);
#else
    public SpanMap(int capacity = 0)
        : base(capacity)
    {
    }

    public bool TryFind(ReadOnlySpan<char> key, [MaybeNullWhen(false)] out T value) => TryGetValue(key.ToString(), out value);
#endif

#if !NET
    public bool TryAdd(string key, T value)
    {
        if (ContainsKey(key))
            return false;
        Add(key, value);
        return true;
    }
#endif
}
