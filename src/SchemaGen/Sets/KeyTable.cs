using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Xdr;

namespace SchemaGen.Sets;

/// <summary>The records of a set, by kind and key.</summary>
internal sealed class KeyTable(SetBinding set)
{
    private readonly Dictionary<DomElement, RecordKey> _records = [];
    private readonly KindTable[] _kinds = [.. set.Definition.Kinds.Select(_ => new KindTable())];

    /// <summary>The record that a key means: the one in the earliest folder and, within that, the last.</summary>
    public DomElement? Find(RecordKind kind, string key)
    {
        if (!_kinds[kind.Number].ByKey.TryGetValue(key, out List<DomElement>? rivals))
            return null;
        if (rivals.Count == 1)
            return rivals[0];

        int layer = rivals.Min(LayerOf);
        return rivals.Where(rival => LayerOf(rival) == layer).Max(SetIndex.InSetOrder);
    }

    /// <summary>A record's key; empty if it has none, and null if the element is no record.</summary>
    public string? KeyOf(DomElement element) => _records.TryGetValue(element, out RecordKey known) ? known.Key : null;

    public IEnumerable<string> KeysOf(RecordKind kind) => _kinds[kind.Number].ByKey.Keys;

    public bool IsHidden(DomElement element) =>
        _records.TryGetValue(element, out RecordKey known) && known.Key.Length > 0 && Find(known.Kind, known.Key) != element;

    /// <summary>The records of a kind that no other hides, in the set's order.</summary>
    public DomElement[] VisibleOf(RecordKind kind)
    {
        KindTable table = _kinds[kind.Number];
        table.Visible ??=
            [.. table.ByKey.Keys.Select(key => Find(kind, key)!).Concat(table.WithoutKey).Order(SetIndex.InSetOrder)];
        return table.Visible;
    }

    /// <summary>Reads again whether an element of the set is a record, and what its key is.</summary>
    public void Update(DomElement element)
    {
        RecordKind? kind = set.KindOf(element);
        RecordKey? current = kind is null ? null : new(kind, SetValues.Read(element, kind.Key));
        if (_records.TryGetValue(element, out RecordKey known) && known == current)
            return;

        Remove(element);
        if (current is not { } added)
            return;

        _records.Add(element, added);
        KindTable table = _kinds[added.Kind.Number];
        table.Visible = null;
        if (added.Key.Length == 0)
            table.WithoutKey.Add(element);
        else if (!table.ByKey.TryAdd(added.Key, [element]))
            table.ByKey[added.Key].Add(element);
    }

    public void Remove(DomElement element)
    {
        if (!_records.Remove(element, out RecordKey known))
            return;

        KindTable table = _kinds[known.Kind.Number];
        table.Visible = null;
        if (known.Key.Length == 0)
            table.WithoutKey.Remove(element);
        else if (table.ByKey[known.Key].Count == 1)
            table.ByKey.Remove(known.Key);
        else
            table.ByKey[known.Key].Remove(element);
    }

    private static int LayerOf(DomElement record) => SetDocument.Of(record)!.Layer;

    private readonly record struct RecordKey(RecordKind Kind, string Key);

    private sealed class KindTable
    {
        public Dictionary<string, List<DomElement>> ByKey { get; } = [];

        public HashSet<DomElement> WithoutKey { get; } = [];

        public DomElement[]? Visible { get; set; }
    }
}
