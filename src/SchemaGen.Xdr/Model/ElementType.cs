using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

internal enum ContentKind
{
    Empty,
    TextOnly,
    ElementsOnly,
    Mixed,
}

internal sealed class ElementType(string name, XdrSchema schema, SourceElement source) : Declaration(name, schema, source)
{
    private Dictionary<string, ChildKind>? _childrenByKey;
    private Dictionary<string, AttributeUse>? _attributesByKey;
    private List<AttributeUse>? _attributes;
    private ContentAutomaton? _automaton;

    /// <summary>Its index in <see cref="XdrSchema.ElementTypes"/>.</summary>
    public int Number { get; } = schema.ElementTypes.Count;

    public ContentKind Content { get; set; }

    public bool IsOpen { get; set; } = true;

    /// <summary>True for the child rows of a shaped recordset, which documents write without a namespace.</summary>
    public bool IsNestedRow { get; init; }

    /// <summary>The content model, whose symbols are slots in <see cref="Children"/>; null if it names no child.</summary>
    public Particle? Model { get; private set; }

    /// <summary>The distinct children, in the order that the model first names them.</summary>
    public IReadOnlyList<ChildKind> Children { get; private set; } = [];

    public IReadOnlyList<AttributeUse> Attributes => _attributes ?? (IReadOnlyList<AttributeUse>)[];

    public IReadOnlyList<AttributeType> LocalAttributeTypes { get; set; } = [];

    public ContentAutomaton Automaton
    {
        get
        {
            if (_automaton is null)
                Interlocked.CompareExchange(ref _automaton, new(Model, Children.Count), null);
            return _automaton;
        }
    }

    /// <summary>True if it holds nothing but a value, so that it needs no class.</summary>
    public bool IsLeaf => Model is null && _attributes is null && Content is ContentKind.TextOnly or ContentKind.Mixed;

    public void SetModel(Particle model, Dictionary<string, ChildKind> childrenByKey)
    {
        var children = new ChildKind[childrenByKey.Count];
        foreach (ChildKind child in childrenByKey.Values)
            children[child.Slot] = child;
        Model = model;
        Children = children;
        _childrenByKey = childrenByKey;
    }

    /// <summary>Adds an attribute; false if the type has one of that name.</summary>
    public bool TryAdd(AttributeUse use)
    {
        string key = AttributeKey(use.Name.Namespace, use.Name.Local);
        if ((_attributesByKey ??= []).ContainsKey(key))
            return false;
        _attributesByKey[key] = use;
        (_attributes ??= []).Add(use);
        return true;
    }

    public AttributeUse? FindAttribute(XmlName name) => FindAttribute(name.Namespace, name.Local);

    public AttributeUse? FindAttribute(string namespaceUri, string local) =>
        _attributesByKey is not null && _attributesByKey.TryGetValue(AttributeKey(namespaceUri, local), out AttributeUse? use)
            ? use
            : null;

    /// <summary>The column that ADO takes an attribute for, whatever its letter case.</summary>
    public AttributeUse? FindColumn(XmlName name) => Schema!.IsRowset && name.Namespace.Length == 0
        ? _attributes?.Find(use => use.Name.Qualified.Equals(name.Local, StringComparison.OrdinalIgnoreCase))
        : null;

    public ChildKind? FindChild(TypeName name) =>
        _childrenByKey is not null && _childrenByKey.TryGetValue(name.Key, out ChildKind? child) ? child : null;

    /// <summary>The child that a name stands for inside an element of this type in <paramref name="ownNamespace"/>.</summary>
    public ChildKind? FindChild(XmlName name, string ownNamespace) =>
        (name.Namespace == ownNamespace ? FindChild(new TypeName(null, name.Local)) : null)
        ?? FindChild(new TypeName(name.Namespace, name.Local));

    private static string AttributeKey(string namespaceUri, string local) =>
        namespaceUri.Length == 0 ? local : new TypeName(namespaceUri, local).Key;
}

/// <summary>All the mentions of one child element in a content model.</summary>
internal sealed class ChildKind(TypeName name, int slot, SourceElement source)
{
    public TypeName Name { get; } = name;

    public int Slot { get; } = slot;

    /// <summary>The first <c>element</c> reference.</summary>
    public SourceElement Source { get; } = source;

    /// <summary>Null if it is in another schema, or undeclared.</summary>
    public ElementType? Type { get; init; }

    /// <summary>The prefix that the schema gives another schema's namespace.</summary>
    public string Prefix { get; init; } = "";
}
