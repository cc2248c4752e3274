using System.Collections;
using System.Diagnostics;

namespace SchemaGen;

/// <summary>
/// A live list of children, values or references. Changing it changes the document; a refused change changes nothing.
/// </summary>
/// <typeparam name="T">The generated class or value type of the items.</typeparam>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(XdrList<>.DebugView))]
public abstract class XdrList<T> : IList<T>, IReadOnlyList<T>
{
    private protected XdrList()
    {
    }

    /// <inheritdoc/>
    public abstract int Count { get; }

    bool ICollection<T>.IsReadOnly => false;

    /// <inheritdoc/>
    public abstract T this[int index] { get; set; }

    /// <summary>
    /// Adds an item at the end of the list, where the content model wants it. An element that is elsewhere moves here.
    /// </summary>
    /// <param name="item">The item.</param>
    /// <exception cref="ArgumentException">The schema does not allow it, or it brings a duplicate ID.</exception>
    public virtual void Add(T item) => Insert(Count, item);

    /// <inheritdoc/>
    public abstract void Insert(int index, T item);

    /// <inheritdoc/>
    public abstract void RemoveAt(int index);

    /// <inheritdoc/>
    public virtual bool Remove(T item)
    {
        int index = IndexOf(item);
        if (index >= 0)
            RemoveAt(index);
        return index >= 0;
    }

    /// <inheritdoc/>
    public virtual void Clear()
    {
        for (int index = Count - 1; index >= 0; index--)
            RemoveAt(index);
    }

    /// <inheritdoc/>
    public virtual bool Contains(T item) => IndexOf(item) >= 0;

    /// <inheritdoc/>
    public abstract int IndexOf(T item);

    /// <inheritdoc/>
    public void CopyTo(T[] array, int arrayIndex)
    {
        ArgumentNullException.ThrowIfNull(array);
        ArgumentOutOfRangeException.ThrowIfNegative(arrayIndex);
        if (array.Length - arrayIndex < Count)
            throw new ArgumentException("The array is too short.", nameof(array));
        foreach (T item in this)
            array[arrayIndex++] = item;
    }

    /// <inheritdoc/>
    public abstract IEnumerator<T> GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private protected ArgumentOutOfRangeException OutOfRange(int index) =>
        new(nameof(index), index, $"The list has {Count} items.");

    private sealed class DebugView(XdrList<T> list)
    {
        [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
        public T[] Items => [.. list];
    }
}
