#if !NET9_0_OR_GREATER
using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace SchemaGen;

/// <summary>Stands in for the class of .NET 9, as far as it is used here.</summary>
internal sealed class OrderedDictionary<TKey, TValue>() : IReadOnlyDictionary<TKey, TValue>
    where TKey : notnull
{
    private readonly Dictionary<TKey, TValue> _values = [];
    private readonly List<TKey> _keys = [];

    public OrderedDictionary(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        : this()
    {
        foreach ((TKey key, TValue value) in pairs)
        {
            _values.Add(key, value);
            _keys.Add(key);
        }
    }

    public int Count => _keys.Count;

    public IEnumerable<TKey> Keys => _keys;

    public IEnumerable<TValue> Values => _keys.Select(key => _values[key]);

    public TValue this[TKey key]
    {
        get => _values[key];
        set
        {
            if (!TryAdd(key, value))
                _values[key] = value;
        }
    }

    public KeyValuePair<TKey, TValue> GetAt(int index) => new(_keys[index], _values[_keys[index]]);

    public bool ContainsKey(TKey key) => _values.ContainsKey(key);

    public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value) => _values.TryGetValue(key, out value);

    public bool TryAdd(TKey key, TValue value)
    {
        if (!_values.TryAdd(key, value))
            return false;
        _keys.Add(key);
        return true;
    }

    public bool Remove(TKey key) => _values.Remove(key) && _keys.Remove(key);

    public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() => Enumerable.Range(0, Count).Select(GetAt).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
#endif
