using System.Collections;
using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>The live list of the children that a filter picks.</summary>
internal abstract class ChildList<T>(DomElement parent, ElementFilter filter) : XdrList<T>
{
    public override int Count => filter.CountIn(Parent);

    protected DomElement Parent { get; } = parent;

    public override T this[int index]
    {
        get => Read(At(index));
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            if (HoldsElements && value is XdrElement { Node: var node } && Vacancy.Awaits(node, Parent, filter, index))
                InsertAt(index, value);
            else
                Replace(At(index), value);
        }
    }

    public override void Insert(int index, T item)
    {
        ArgumentNullException.ThrowIfNull(item);
        InsertAt(index >= 0 && index <= Count ? index : throw OutOfRange(index), item);
    }

    public override void RemoveAt(int index) => ChildEditor.Remove(At(index));

    public override int IndexOf(T item)
    {
        if (item is null)
            return -1;

        // A wrapper knows its own node, so only values and references need a search.
        if (HoldsElements)
        {
            return item is XdrElement { Node: var node } && node.Parent == Parent && filter.Matches(node)
                ? filter.IndexOf(node)
                : -1;
        }

        var cursor = new ChildCursor(Parent, filter);
        for (int index = 0; cursor.Next() is DomElement child; index++)
        {
            if (Holds(child, item))
                return index;
        }

        return -1;
    }

    public override IEnumerator<T> GetEnumerator() => EnumerateFrom(0);

    /// <summary>Whether the items are the children themselves, and not what their text stands for.</summary>
    protected virtual bool HoldsElements => true;

    protected DomElement At(int index) => (DomElement?)filter.ItemIn(Parent, index) ?? throw OutOfRange(index);

    protected abstract T Read(DomElement child);

    /// <summary>Whether a child's text stands for an item.</summary>
    protected virtual bool Holds(DomElement child, T item) => false;

    protected abstract void InsertAt(int index, T item);

    protected abstract void Replace(DomElement child, T item);

    private protected override IEnumerator<T> EnumerateFrom(int index) =>
        new Enumerator(this, new(Parent, filter, index == 0 ? Parent.FirstBuiltChild : filter.ItemIn(Parent, index)));

    private protected override void MoveItem(int from, int to) => Reordering.Move(Parent, filter, from, to);

    private protected override void Rearrange(int[] order) =>
        Reordering.Permute([.. Enumerable.Range(0, order.Length).Select(At)], order);

    private sealed class Enumerator(ChildList<T> list, ChildLoop loop) : IEnumerator<T>
    {
        private ChildLoop _loop = loop;

        public T Current { get; private set; } = default!;

        object? IEnumerator.Current => Current;

        public bool MoveNext()
        {
            if (_loop.Next() is not { } child)
                return false;

            Current = list.Read(child);
            return true;
        }

        public void Reset() => throw new NotSupportedException("Begin another loop over the list.");

        public void Dispose()
        {
        }
    }
}
