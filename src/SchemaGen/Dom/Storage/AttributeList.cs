using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>An element's attributes as nodes. Edit them through the element, which keeps the indexes in step.</summary>
internal sealed class AttributeList
{
    private const int MostSearchedInOrder = 16;

    private readonly List<DomAttr> _items;
    private Lookup<string>? _byName;
    private Lookup<(string, string)>? _byNamespace;

    /// <summary>Builds the nodes for an element's bare values.</summary>
    public AttributeList(DomElement owner, XmlText[]? values)
    {
        ElementShape shape = owner.Shape;
        TagPlan? plan = shape.Plan;
        _items = new(plan?.Names.Length ?? 0);
        for (int i = 0; i < plan?.Names.Length; i++)
        {
            _items.Add(new DomAttr(shape.Document, plan.Names[i], i < plan.GivenCount ? values![i] : new(plan.Uses[i]!.Default!))
            {
                Owner = owner,
                Index = i,
                Use = plan.Uses[i],
                DtdDeclaration = shape.DtdDeclarationAt(i),
                IsDefault = i >= shape.Styles.Length,
                Style = i < shape.Styles.Length ? shape.Styles[i] : AttributeStyle.Plain,
                Position = owner.Position,
            });
        }

        ContentStart = Measure(owner, values, _items);
    }

    public int Count => _items.Count;

    /// <summary>Where the start tag ended in the source.</summary>
    public TextPosition ContentStart { get; }

    public DomAttr this[int index] => _items[index];

    /// <summary>
    /// Retraces a start tag from its layout and values, giving each node its position, and returns where it ends.
    /// </summary>
    public static TextPosition Measure(DomElement owner, XmlText[]? values, List<DomAttr>? nodes)
    {
        ElementShape shape = owner.Shape;
        TextPosition at = owner.Position.Shift(shape.Name.Qualified.Length);
        for (int i = 0; shape.Plan is not null && i < shape.Styles.Length; i++)
        {
            at = at.After(shape.Styles[i].Before);
            nodes?[i].Position = at;
            at = at.Shift(shape.Plan.Names[i].Qualified.Length).After(shape.Styles[i].Assignment).Shift(1)
                .After(values![i].Source).Shift(1);
        }

        return at.After(shape.BeforeClose).Shift(1);
    }

    /// <summary>Where one of an element's bare values starts in the source.</summary>
    public static TextPosition ValuePosition(DomElement owner, XmlText[] values, int index)
    {
        ElementShape shape = owner.Shape;
        TextPosition at = owner.Position.Shift(shape.Name.Qualified.Length);
        for (int i = 0; index < shape.Styles.Length; i++)
        {
            at = at.After(shape.Styles[i].Before).Shift(shape.Plan!.Names[i].Qualified.Length)
                .After(shape.Styles[i].Assignment).Shift(1);
            if (i == index)
                return at;
            at = at.After(values[i].Source).Shift(1);
        }

        return owner.Position;
    }

    public int IndexOf(string qualifiedName)
    {
        if (Indexed(ref _byName, name => name.Qualified) is { } lookup)
            return lookup.IndexOf(qualifiedName);

        for (int i = 0; i < _items.Count; i++)
        {
            StepCounter.Add();
            if (_items[i].AttributeName.Qualified == qualifiedName)
                return i;
        }

        return -1;
    }

    public int IndexOf(string namespaceUri, string local)
    {
        if (Indexed(ref _byNamespace, name => (name.Namespace, name.Local)) is { } lookup)
            return lookup.IndexOf((namespaceUri, local));

        for (int i = 0; i < _items.Count; i++)
        {
            StepCounter.Add();
            if (_items[i].AttributeName.Is(namespaceUri, local))
                return i;
        }

        return -1;
    }

    public void Insert(int index, DomAttr attribute)
    {
        _items.Insert(index, attribute);
        _byName?.Add(attribute);
        _byNamespace?.Add(attribute);
        Renumber(index);
    }

    public void RemoveAt(int index)
    {
        XmlName name = _items[index].AttributeName;
        _items.RemoveAt(index);
        _byName?.Remove(name);
        _byNamespace?.Remove(name);
        Renumber(index);
    }

    private void Renumber(int from)
    {
        // With two attributes of one name, the first must be found, which only a fresh look-up knows.
        if (_byName is { HasTwins: true })
            _byName = null;
        if (_byNamespace is { HasTwins: true })
            _byNamespace = null;
        StepCounter.Add(_items.Count - from);
        for (int i = from; i < _items.Count; i++)
            _items[i].Index = i;
    }

    private Lookup<TKey>? Indexed<TKey>(ref Lookup<TKey>? lookup, Func<XmlName, TKey> keyOf)
        where TKey : notnull
    {
        if (lookup is null && _items.Count > MostSearchedInOrder)
        {
            StepCounter.Add(_items.Count);
            var filled = new Lookup<TKey>(keyOf, _items.Count);
            _items.ForEach(filled.Add);
            Volatile.Write(ref lookup, filled);
        }

        return lookup;
    }

    private sealed class Lookup<TKey>(Func<XmlName, TKey> keyOf, int capacity)
        where TKey : notnull
    {
        private readonly Dictionary<TKey, DomAttr> _attributes = new(capacity);

        public bool HasTwins { get; private set; }

        public int IndexOf(TKey key) => _attributes.GetValueOrDefault(key)?.Index ?? -1;

        public void Add(DomAttr attribute) => HasTwins |= !_attributes.TryAdd(keyOf(attribute.AttributeName), attribute);

        public void Remove(XmlName name) => _attributes.Remove(keyOf(name));
    }
}
