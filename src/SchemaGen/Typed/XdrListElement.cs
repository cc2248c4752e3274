using System.Collections;
using System.ComponentModel;
using System.Diagnostics;
using SchemaGen.CodeGen;
using SchemaGen.Dom;

namespace SchemaGen;

/// <summary>
/// An element whose only content is one repeated child, and which is therefore the live list of those children.
/// </summary>
/// <typeparam name="TSelf">The generated class.</typeparam>
/// <typeparam name="TItem">The child's class or value type.</typeparam>
public abstract class XdrListElement<TSelf, TItem> : XdrElement<TSelf>, IList<TItem>, IReadOnlyList<TItem>
    where TSelf : XdrListElement<TSelf, TItem>, IGeneratedElement<TSelf>
{
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly XdrMember<XdrList<TItem>> _items;

    /// <inheritdoc cref="XdrElement{TSelf}(ElementBinding{TSelf}, DomElement)"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected XdrListElement(ElementBinding<TSelf> binding, DomElement? node, XdrMember<XdrList<TItem>> items)
        : base(binding, node) => _items = items;

    /// <inheritdoc/>
    public int Count => Items.Count;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    bool ICollection<TItem>.IsReadOnly => false;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private XdrList<TItem> Items => field ??= _items.Get(this);

    /// <inheritdoc cref="XdrList{T}.this[int]"/>
    public TItem this[int index] { get => Items[index]; set => Items[index] = value; }

    /// <inheritdoc cref="XdrList{T}.Add"/>
    public void Add(TItem item) => Items.Add(item);

    /// <inheritdoc cref="XdrList{T}.AddRange"/>
    public void AddRange(IEnumerable<TItem> items) => Items.AddRange(items);

    /// <inheritdoc cref="XdrList{T}.Insert"/>
    public void Insert(int index, TItem item) => Items.Insert(index, item);

    /// <inheritdoc cref="XdrList{T}.Move"/>
    public void Move(int from, int to) => Items.Move(from, to);

    /// <inheritdoc cref="XdrList{T}.Sort"/>
    public void Sort(Comparison<TItem> comparison) => Items.Sort(comparison);

    /// <inheritdoc cref="XdrList{T}.RemoveAll"/>
    public int RemoveAll(Predicate<TItem> match) => Items.RemoveAll(match);

    /// <inheritdoc cref="XdrList{T}.Take(int)"/>
    public IEnumerable<TItem> Take(int count) => Items.Take(count);

    /// <inheritdoc cref="XdrList{T}.Take(Range)"/>
    public IEnumerable<TItem> Take(Range range) => Items.Take(range);

    /// <inheritdoc cref="XdrList{T}.Skip"/>
    public IEnumerable<TItem> Skip(int count) => Items.Skip(count);

    /// <inheritdoc/>
    public bool Remove(TItem item) => Items.Remove(item);

    /// <inheritdoc/>
    public void RemoveAt(int index) => Items.RemoveAt(index);

    /// <inheritdoc/>
    public void Clear() => Items.Clear();

    /// <inheritdoc/>
    public bool Contains(TItem item) => Items.Contains(item);

    /// <inheritdoc/>
    public int IndexOf(TItem item) => Items.IndexOf(item);

    /// <inheritdoc/>
    public void CopyTo(TItem[] array, int arrayIndex) => Items.CopyTo(array, arrayIndex);

    /// <inheritdoc cref="XdrList{T}.GetEnumerator"/>
    public IEnumerator<TItem> GetEnumerator() => Items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
