using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Typed;

namespace SchemaGen.Sets;

/// <summary>
/// The live list of the records that a repeated leaf refers to. Leaves that mean "none" are passed over, and stay.
/// </summary>
internal sealed class TargetList<T>(DomElement parent, KeyedReference<T> reference, ChildPlace place) : XdrList<T>
    where T : XdrElement
{
    private LeafSnapshot? _snapshot;

    public override int Count => Leaves.Count;

    private List<DomElement> Leaves
    {
        get
        {
            if (_snapshot is { } known && known.Document == parent.Document && known.Version == parent.Document.Version)
                return known.Leaves;

            List<DomElement> leaves = [];
            for (var cursor = new ChildCursor(parent, place.Slot); cursor.Next() is DomElement leaf;)
            {
                if (!reference.Definition.MeansNone(KeyIn(leaf)))
                    leaves.Add(leaf);
            }

            Keep(leaves);
            return leaves;
        }
    }

    public override T this[int index]
    {
        get => Follow(At(index));
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            List<DomElement> leaves = Leaves;
            place.WriteChild(At(index), reference.KeyFor(parent, value));
            Keep(leaves);
        }
    }

    public override void Add(T item) => AddAll([item ?? throw new ArgumentNullException(nameof(item))]);

    public override void Insert(int index, T item)
    {
        ArgumentNullException.ThrowIfNull(item);
        if (index == Count)
            Add(item);
        else
            ChildEditor.Insert(parent, place.Slot, LeafFor(item), place.Slot.IndexOf(At(index)));
    }

    public override void RemoveAt(int index) => ChildEditor.Remove(At(index));

    public override void Clear() => Leaves.ForEach(ChildEditor.Remove);

    // By key, so that a reference to a record that has just been removed can be removed too.
    public override int IndexOf(T item)
    {
        if (item is null || reference.KeyOf(item.Node) is not { } key || (reference.Find(parent, key) ?? item) != item)
            return -1;
        return Leaves.FindIndex(leaf => KeyIn(leaf) == key);
    }

    public override IEnumerator<T> GetEnumerator() => EnumerateFrom(0);

    private protected override IEnumerator<T> EnumerateFrom(int index) =>
        FollowedAtOnce.From(Leaves.Skip(index).Select(Follow).GetEnumerator());

    private protected override void AddAll(T[] items)
    {
        foreach (DomElement leaf in Array.ConvertAll(items, LeafFor))
            ChildEditor.Insert(parent, place.Slot, leaf, place.Slot.CountIn(parent));
    }

    private protected override void MoveItem(int from, int to) =>
        ChildEditor.Move(parent, place.Slot, place.Slot.IndexOf(At(from)), place.Slot.IndexOf(At(to)));

    private protected override void Rearrange(int[] order) => Reordering.Permute(Leaves, order);

    private protected override void RemoveEach(int[] indexes) => Array.ForEach(Array.ConvertAll(indexes, At), ChildEditor.Remove);

    private static string KeyIn(DomElement leaf) => XmlChars.Trim(NodeText.Own(leaf));

    private DomElement At(int index) => (uint)index < (uint)Count ? Leaves[index] : throw OutOfRange(index);

    private T Follow(DomElement leaf) => reference.Find(parent, KeyIn(leaf)) ?? throw reference.Unresolved(leaf, KeyIn(leaf));

    private DomElement LeafFor(T item) => place.CreateChild(parent, reference.KeyFor(parent, item));

    private void Keep(List<DomElement> leaves) => _snapshot = new(leaves, parent.Document, parent.Document.Version);

    private sealed record LeafSnapshot(List<DomElement> Leaves, DomDocument Document, long Version);
}
