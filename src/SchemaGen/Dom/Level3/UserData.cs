using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SchemaGen.Dom;

/// <summary>
/// Tells the owner of some user data what happened to its node. <paramref name="destination"/> is the copy, if one was made.
/// </summary>
public delegate void DomUserDataHandler(
    DomUserDataOperation operation, string key, object data, DomNode source, DomNode? destination);

/// <summary>What happened to a node that has user data, with the W3C's numbers.</summary>
public enum DomUserDataOperation
{
    /// <summary><see cref="DomNode.CloneNode"/> copied it.</summary>
    Cloned = 1,

    /// <summary><see cref="DomDocument.ImportNode"/> copied it.</summary>
    Imported = 2,

    /// <summary>Never reported: a node lives until it is collected.</summary>
    Deleted = 3,

    /// <summary><see cref="DomDocument.RenameNode"/> renamed it.</summary>
    Renamed = 4,

    /// <summary><see cref="DomDocument.AdoptNode"/> took it.</summary>
    Adopted = 5,
}

/// <summary>
/// Keeps user data beside the nodes, so that it costs the others nothing and follows a node to another document.
/// </summary>
internal static class UserData
{
    private static readonly ConditionalWeakTable<DomNode, ConcurrentDictionary<string, UserDatum>> s_entries = [];

    public static bool Has(DomNode node) => s_entries.TryGetValue(node, out _);

    public static object? Get(DomNode node, string key) =>
        s_entries.TryGetValue(node, out var entries) ? entries.GetValueOrDefault(key)?.Data : null;

    public static object? Set(DomNode node, string key, object? data, DomUserDataHandler? handler)
    {
        ConcurrentDictionary<string, UserDatum> entries = s_entries.GetValue(node, _ => new(concurrencyLevel: 1, capacity: 1));
        entries.TryRemove(key, out UserDatum? old);
        if (data is not null)
            entries[key] = new(data, handler);
        return old?.Data;
    }

    public static void Notify(DomUserDataOperation operation, DomNode source, DomNode? destination)
    {
        foreach ((string key, UserDatum entry) in s_entries.TryGetValue(source, out var entries) ? entries.ToArray() : [])
            entry.Handler?.Invoke(operation, key, entry.Data, source, destination);
    }

    private sealed record UserDatum(object Data, DomUserDataHandler? Handler);
}
