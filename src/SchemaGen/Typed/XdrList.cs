using System.Collections;
using System.Diagnostics;
using System.Text.Json.Serialization;
using SchemaGen.CodeGen;
using SchemaGen.Typed;

namespace SchemaGen;

/// <summary>
/// A live list of children, values or references. Changing it changes the document; a refused change changes nothing.
/// </summary>
/// <typeparam name="T">The generated class or value type of the items.</typeparam>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(XdrList<>.DebugView))]
[JsonConverter(typeof(LiveListConverter))]
public abstract class XdrList<T> : IList<T>, IReadOnlyList<T>, IJsonList
{
    private protected XdrList()
    {
    }

    /// <inheritdoc/>
    public abstract int Count { get; }

    bool ICollection<T>.IsReadOnly => false;

    Type IJsonList.ItemType => typeof(T);

    IEnumerable? IJsonList.Spellings => Spellings;

    /// <inheritdoc cref="IJsonList.Spellings"/>
    private protected virtual IEnumerable? Spellings => null;

    /// <summary>
    /// The item at an index. Assigning an element of this list makes the two trade places. An element that is elsewhere
    /// moves here; assign its <c>Clone()</c> to copy it. A value or a reference is overwritten.
    /// </summary>
    /// <param name="index">The index, from 0.</param>
    /// <exception cref="ArgumentException">The schema does not allow the item, or it brings a duplicate ID.</exception>
    public abstract T this[int index] { get; set; }

    /// <summary>
    /// Adds an item at the end of the list, where the content model wants it. An element that has a parent moves here;
    /// add its <c>Clone()</c> to copy it.
    /// </summary>
    /// <param name="item">The item.</param>
    /// <exception cref="ArgumentException">The schema does not allow it, or it brings a duplicate ID.</exception>
    public virtual void Add(T item) => Insert(Count, item);

    /// <summary>
    /// Adds all the items that a sequence has now, or none if one is refused. Elements that have a parent move here;
    /// add each one's <c>Clone()</c> to copy them.
    /// </summary>
    /// <param name="items">The items, which may be a range of this or another live list.</param>
    /// <exception cref="ArgumentException">The schema does not allow an item, or it brings a duplicate ID.</exception>
    public void AddRange(IEnumerable<T> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        T[] all = [.. items];
        if (Array.Exists(all, item => item is null))
            throw new ArgumentException("An item is null.", nameof(items));
        AddAll(all);
    }

    /// <summary>
    /// Inserts an item at an index. An element that has a parent moves here; insert its <c>Clone()</c> to copy it.
    /// </summary>
    /// <param name="index">The index, from 0 to <see cref="Count"/>.</param>
    /// <param name="item">The item.</param>
    /// <exception cref="ArgumentException">The schema does not allow it, or it brings a duplicate ID.</exception>
    public abstract void Insert(int index, T item);

    /// <summary>
    /// Moves an item to another index. An element takes along its comments: those on their own lines directly above it,
    /// and any after it on its line.
    /// </summary>
    /// <param name="from">The index that the item has.</param>
    /// <param name="to">The index that it will have.</param>
    public void Move(int from, int to)
    {
        int count = Count;
        if ((uint)from >= (uint)count)
            throw OutOfRange(from, nameof(from));
        if ((uint)to >= (uint)count)
            throw OutOfRange(to, nameof(to));
        if (from != to)
            MoveItem(from, to);
    }

    /// <summary>
    /// Sorts the list. Equal items keep their order, and elements take along their comments, as with <see cref="Move"/>.
    /// </summary>
    /// <param name="comparison">Orders two items. If it throws, nothing changes.</param>
    public void Sort(Comparison<T> comparison)
    {
        ArgumentNullException.ThrowIfNull(comparison);
        T[] items = [.. this];
        int[] order = [.. Enumerable.Range(0, items.Length).OrderBy(index => items[index], Comparer<T>.Create(comparison))];
        RequireCount(items.Length);
        Rearrange(order);
    }

    /// <summary>Removes the items that match, and returns how many they were.</summary>
    /// <param name="match">Picks the items. If it throws, nothing changes.</param>
    public int RemoveAll(Predicate<T> match)
    {
        ArgumentNullException.ThrowIfNull(match);
        T[] items = [.. this];
        int[] matches = [.. Enumerable.Range(0, items.Length).Where(index => match(items[index]))];
        RequireCount(items.Length);
        RemoveEach(matches);
        return matches.Length;
    }

    // LINQ's Take and Skip read a list by index, so they would miss items in a loop that moves each one away.

    /// <summary>The first items that the list has when a loop over them begins, whatever the loop does with them.</summary>
    /// <param name="count">How many at most.</param>
    public IEnumerable<T> Take(int count) => ItemsFrom(0).Take(count);

    /// <summary>The items in a range when a loop over them begins, whatever the loop does with them.</summary>
    /// <param name="range">The range, which may reach beyond the list.</param>
    public IEnumerable<T> Take(Range range)
    {
        int count = Count;
        int start = Math.Max(range.Start.GetOffset(count), 0);
        foreach (T item in ItemsFrom(start).Take(range.End.GetOffset(count) - start))
            yield return item;
    }

    /// <summary>The later items that the list has when a loop over them begins, whatever the loop does with them.</summary>
    /// <param name="count">How many to pass over.</param>
    public IEnumerable<T> Skip(int count) => ItemsFrom(Math.Max(count, 0));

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

    /// <summary>Visits the items that the list has now, once each, whatever the loop adds, moves or removes.</summary>
    public abstract IEnumerator<T> GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>As <see cref="GetEnumerator"/>, from an index that may lie beyond the end.</summary>
    private protected virtual IEnumerator<T> EnumerateFrom(int index) => this.ToList().Skip(index).GetEnumerator();

    /// <summary>Adds all the items, or throws and adds none.</summary>
    private protected virtual void AddAll(T[] items) => Array.ForEach(items, Add);

    /// <summary>Moves an item between two different indexes of the list.</summary>
    private protected virtual void MoveItem(int from, int to)
    {
        List<int> order = [.. Enumerable.Range(0, Count).Where(index => index != from)];
        order.Insert(to, from);
        Rearrange([.. order]);
    }

    /// <summary>Puts at each index the item that is now at <c>order[index]</c>.</summary>
    private protected virtual void Rearrange(int[] order)
    {
        T[] items = [.. this];
        for (int i = 0; i < order.Length; i++)
            this[i] = items[order[i]];
    }

    /// <summary>Removes the items at some ascending indexes.</summary>
    private protected virtual void RemoveEach(int[] indexes)
    {
        for (int i = indexes.Length - 1; i >= 0; i--)
            RemoveAt(indexes[i]);
    }

    private protected ArgumentOutOfRangeException OutOfRange(int index, string name = "index") =>
        new(name, index, $"The list has {Count} items.");

    private IEnumerable<T> ItemsFrom(int index)
    {
        using IEnumerator<T> items = EnumerateFrom(index);
        while (items.MoveNext())
            yield return items.Current;
    }

    private void RequireCount(int count)
    {
        if (Count != count)
            throw new InvalidOperationException("The list was changed by the function that was given to examine its items.");
    }

    private sealed class DebugView(XdrList<T> list)
    {
        [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
        public T[] Items => [.. list];
    }
}
