using System.Collections.Concurrent;

namespace SchemaGen.Patterns;

/// <summary>Compiled queries by their text, within a bound.</summary>
internal sealed class QueryCache<T>
    where T : class
{
    private const int Capacity = 1024;
    private const int LongestText = 2048;

    private readonly ConcurrentDictionary<(string Text, string Namespaces), T> _queries = new();
    private int _added;

    public T? Find(string text, SelectionNamespaces namespaces) =>
        _queries.TryGetValue((text, namespaces.Text), out T? query) ? query : null;

    public T Add(string text, SelectionNamespaces namespaces, T query)
    {
        if (text.Length > LongestText)
            return query;

        // Compiling is cheap, so starting again costs less than tracking use on every hit.
        if (Interlocked.Increment(ref _added) % Capacity == 0)
            _queries.Clear();
        return _queries[(text, namespaces.Text)] = query;
    }
}
