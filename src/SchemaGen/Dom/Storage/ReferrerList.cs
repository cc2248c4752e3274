using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>
/// An element that refers to an ID through an attribute, or through its text if <see cref="Attribute"/> is null.
/// </summary>
internal readonly record struct Referrer(DomElement Element, XmlName? Attribute);

/// <summary>The references to one ID.</summary>
internal sealed class ReferrerList
{
    private const int MostSortedByComparing = 16;

    private List<Referrer> _items = new(2);
    private bool _isInOrder = true;

    /// <summary>True while all the references are through one attribute of elements of one name.</summary>
    public bool IsUniform { get; private set; } = true;

    /// <summary>Room for a reader's filtered copy. Every change empties it.</summary>
    public object? Filtered { get; set; }

    public IReadOnlyList<Referrer> InAnyOrder => _items;

    public IReadOnlyList<Referrer> InDocumentOrder
    {
        get
        {
            if (!Volatile.Read(ref _isInOrder))
            {
                // Another reader may be enumerating the old list, so it is replaced and not sorted in place.
                _items = Sorted(_items);
                Volatile.Write(ref _isInOrder, true);
            }

            return _items;
        }
    }

    public void Add(Referrer referrer, bool isInOrder)
    {
        // The tokens of one value arrive together, so a repeated one can only be the last.
        if (_items.Count > 0 && _items[^1] == referrer)
            return;
        _isInOrder &= isInOrder || _items.Count == 0 || _items[^1].Element == referrer.Element.PreviousSibling;
        IsUniform = _items.Count == 0 || (IsUniform && _items[0].Attribute?.Qualified == referrer.Attribute?.Qualified
            && _items[0].Element.Name.Is(referrer.Element.Name.Namespace, referrer.Element.Name.Local));
        _items.Add(referrer);
        Filtered = null;
    }

    public void Remove(Referrer referrer)
    {
        if (_items.Count > 0 && _items[^1] == referrer)
            _items.RemoveAt(_items.Count - 1);
        else
            _items.Remove(referrer);
        Filtered = null;
    }

    private static List<Referrer> Sorted(List<Referrer> items)
    {
        if (items.Count <= MostSortedByComparing)
            return [.. items.OrderBy(item => item.Element, Comparer<DomElement>.Create(Compare))];

        ILookup<DomElement, Referrer> byElement = items.ToLookup(item => item.Element);
        return [.. items[0].Element.Document.ElementsInSubtree().SelectMany(element => byElement[element])];
    }

    private static int Compare(DomElement a, DomElement b)
    {
        Stack<DomNode> toA = PathTo(a), toB = PathTo(b);
        while (toA.Count > 0 && toB.Count > 0 && toA.Peek() == toB.Peek())
        {
            toA.Pop();
            toB.Pop();
        }

        if (toA.Count == 0 || toB.Count == 0)
            return toA.Count - toB.Count;

        // Walking on from both siblings at once costs only the shorter way.
        for (DomNode? fromA = toA.Peek(), fromB = toB.Peek(); ; fromA = fromA.Next, fromB = fromB.Next)
        {
            if (fromA == toB.Peek() || fromB is null)
                return -1;
            if (fromB == toA.Peek() || fromA is null)
                return 1;
        }
    }

    private static Stack<DomNode> PathTo(DomNode? node)
    {
        var path = new Stack<DomNode>();
        for (; node is not null; node = node.Parent)
            path.Push(node);
        return path;
    }
}
