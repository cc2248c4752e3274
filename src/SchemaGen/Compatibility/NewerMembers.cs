#if !NET9_0_OR_GREATER
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace SchemaGen;

/// <summary>Members that the framework gained after .NET 8.</summary>
internal static class NewerMembers
{
    private const DynamicallyAccessedMemberTypes NeededOfValues = DynamicallyAccessedMemberTypes.PublicParameterlessConstructor;

    extension(Convert)
    {
        public static string ToHexStringLower(byte[] bytes) => Convert.ToHexString(bytes).ToLowerInvariant();
    }

    public static IEnumerable<(int Index, T Item)> Index<T>(this IEnumerable<T> items) =>
        items.Select((item, index) => (index, item));

    public static IEnumerable<KeyValuePair<TKey, int>> CountBy<T, TKey>(this IEnumerable<T> items, Func<T, TKey> keyOf) =>
        items.GroupBy(keyOf).Select(group => KeyValuePair.Create(group.Key, group.Count()));

    public static void AddRange<T>(this List<T> list, T first, T second)
    {
        list.Add(first);
        list.Add(second);
    }

    public static bool StartsWith(this ReadOnlySpan<char> text, char first) => text.Length > 0 && text[0] == first;

    public static TValue GetOrAdd<TKey, [DynamicallyAccessedMembers(NeededOfValues)] TValue, TArgument>(
        this ConditionalWeakTable<TKey, TValue> table, TKey key, Func<TKey, TArgument, TValue> create, TArgument argument)
        where TKey : class
        where TValue : class => table.GetValue(key, absent => create(absent, argument));

    public static Task LoadIntoBufferAsync(this HttpContent content, long limit, CancellationToken cancellation) =>
        content.LoadIntoBufferAsync(limit).WaitAsync(cancellation);
}
#endif
