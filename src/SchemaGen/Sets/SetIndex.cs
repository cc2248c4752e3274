using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Xdr;

namespace SchemaGen.Sets;

/// <summary>
/// Finds a set's records by key, and the references to them. An edit only notes what it touched, and the next question
/// reads that again. What leaves a tree is forgotten at once, because it may then be edited unseen.
/// </summary>
internal sealed class SetIndex(SetBinding set)
{
    private readonly Lock _updating = new();
    private readonly List<DomDocument> _documents = [];
    private readonly HashSet<DomElement> _changed = [];
    private readonly HashSet<DomNode> _arrived = [];
    private readonly KeyTable _keys = new(set);

    // Built when it is first asked for, since it needs a node for each leaf that refers.
    private ReferenceTable? _references;
    private volatile bool _isOutdated;

    /// <summary>Orders the elements of a set by folder, path and position.</summary>
    public static IComparer<DomElement> InSetOrder { get; } = Comparer<DomElement>.Create((a, b) =>
        a.Document == b.Document ? NodeOrder.Sign(a, b) : SetDocument.Of(a)!.Order - SetDocument.Of(b)!.Order);

    private KeyTable Keys
    {
        get
        {
            if (_isOutdated)
                Update();
            return _keys;
        }
    }

    /// <summary>The records in a document. Any number of threads may look at once.</summary>
    public List<DomElement> RecordsIn(DomDocument document) =>
        FoldedWalk.ElementsWhere(document, element => set.KindOf(element) is not null);

    public void Add(DomDocument document, List<DomElement> records)
    {
        _documents.Add(document);
        records.ForEach(_keys.Update);
    }

    /// <summary>The record that a key means, in the first of some kinds that has it.</summary>
    public DomElement? Find(IReadOnlyList<RecordKind> kinds, string key)
    {
        KeyTable keys = Keys;
        for (int i = 0; i < kinds.Count; i++)
        {
            if (keys.Find(kinds[i], key) is { } record)
                return record;
        }

        return null;
    }

    public IEnumerable<string> KeysOf(RecordKind kind) => Keys.KeysOf(kind);

    /// <summary>The records of some kinds that no other hides, in the set's order.</summary>
    public IEnumerable<DomElement> RecordsOf(IReadOnlyList<RecordKind> kinds) =>
        kinds is [var only] ? Keys.VisibleOf(only) : kinds.SelectMany(Keys.VisibleOf).Order(InSetOrder);

    /// <summary>Whether an element is, or is inside, a record whose key means another.</summary>
    public bool IsInHiddenRecord(DomElement element)
    {
        for (DomElement? above = element; above is not null; above = above.EnclosingElement)
        {
            if (Keys.IsHidden(above))
                return true;
        }

        return false;
    }

    /// <summary>The references that lead to a record, in no order.</summary>
    public List<ReferenceSite> ReferencesTo(DomElement record) => Keys.KeyOf(record) is { Length: > 0 } key
        ? ReferencesTo(key).FindAll(site => Find(site.Rule.Targets, key) == record)
        : [];

    /// <summary>The references that name a key, of whatever kind, in no order.</summary>
    public List<ReferenceSite> ReferencesTo(string key)
    {
        lock (_updating)
        {
            Update();
            if (_references is null)
            {
                _references = new(set);
                foreach (DomElement element in _documents.SelectMany(ElementsWithRules))
                    _references.Update(element);
            }

            return [.. _references.To(key)];
        }
    }

    public void Changed(DomElement element)
    {
        if (set.Definition.RulesFor(element.Name.Local) is null)
            return;

        lock (_updating)
        {
            _changed.Add(element);
            _isOutdated = true;
        }
    }

    public void Arrived(DomNode root)
    {
        if (root is DomCharacterData)
            return;

        lock (_updating)
        {
            _arrived.Add(root);
            _isOutdated = true;
        }
    }

    public void Leaving(DomNode root)
    {
        if (root is DomCharacterData)
            return;

        lock (_updating)
        {
            _arrived.Remove(root);
            foreach (DomElement element in FoldedWalk.BuiltElements(root))
            {
                _keys.Remove(element);
                _references?.Remove(element);
            }
        }
    }

    private void Update()
    {
        lock (_updating)
        {
            foreach (DomNode root in _arrived.Where(IsInSet))
            {
                // A renamed element may have stopped being a record, and its children being references.
                foreach (DomElement element in FoldedWalk.BuiltElements(root).ToList().Union(ElementsWithRules(root)))
                    Update(element);
            }

            foreach (DomElement element in _changed.Where(IsInSet))
            {
                Update(element);
                if (set.Definition.RulesFor(element.Name.Local) is { IsKeyLeaf: true } && element.EnclosingElement is { } record)
                    _keys.Update(record);
            }

            // Clearing takes as long as a set was ever large.
            _arrived.Clear();
            _arrived.TrimExcess();
            _changed.Clear();
            _changed.TrimExcess();
            _isOutdated = false;
        }
    }

    private void Update(DomElement element)
    {
        _keys.Update(element);
        _references?.Update(element);
    }

    private bool IsInSet(DomNode node) => SetDocument.Of(node)?.Set.Index == this && node.IsAttached;

    private List<DomElement> ElementsWithRules(DomNode root) =>
        FoldedWalk.ElementsWhere(root, element => set.KindOf(element) is not null || _references?.MayRefer(element) == true);
}
