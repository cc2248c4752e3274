using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>
/// Everything that the schemas say about a tag without seeing its values. Worked out once for tags that are written alike.
/// </summary>
internal sealed class TagPlan : IIdOwner
{
    private readonly bool _refusesOtherSpellings;
    private List<AttributeUse>? _supplied;
    private TagPlan? _lastParent;
    private int _lastSlot;
    private TagPlan? _earlierParent;
    private int _earlierSlot;

    public TagPlan(XmlName name, XmlName[] given, SchemaSet schemas, TextRange usedAt)
    {
        Name = name;
        _refusesOtherSpellings = schemas.Provider.RefusesOtherSpellings;
        XdrSchema? schema = schemas.Require(name.Namespace, usedAt);
        Type = schemas.FindElement(name);
        IsLenient = (Type?.Schema ?? schema)?.IsProgramWritten == true;
        UndeclaredIn = Type is null && !IsLenient ? schema : null;
        Start = Type?.Model is null || IsLenient ? null : Type.Automaton.Start;
        TextRule = Type?.Rule;
        GivenCount = given.Length;
        Names = given;
        Uses = given.Length == 0 ? [] : new AttributeUse?[given.Length];
        IndexOfSlot = Type is { Attributes.Count: > 0 } ? new int[Type.Attributes.Count] : [];
        for (int slot = 0; slot < IndexOfSlot.Length; slot++)
            IndexOfSlot[slot] = -1;

        for (int i = 0; i < given.Length; i++)
            PlanAttribute(i, schemas, usedAt);
        for (int slot = 0; slot < IndexOfSlot.Length; slot++)
        {
            if (IndexOfSlot[slot] < 0)
                PlanAbsent(schemas.Complete(Type!.Attributes[slot]));
        }

        IsPlainLeaf = given.Length == 0 && UndeclaredIn is null && Type is null or { IsLeaf: true, Rule.NamesOthers: false };
        if (_supplied is not null)
        {
            Names = [.. given, .. _supplied.Select(use => use.Name)];
            Uses = [.. Uses, .. _supplied];
            HasDefaultsToCheck = _supplied.Exists(use => use.Rule.NamesOthers || use.Check(use.Default!) is not null);
        }

        for (int i = Names.Length - 1; i >= 0; i--)
        {
            if (Names[i].Qualified == "xml:space")
                SpaceIndex = i;
            MayHaveInlineType |= Names[i].Local == "dt";
        }
    }

    public XmlName Name { get; }

    public ElementType? Type { get; }

    /// <summary>Whether a program wrote its schema, so that any attributes, values and content will do.</summary>
    public bool IsLenient { get; }

    /// <summary>Where its content model starts; null if it has none.</summary>
    public ContentState? Start { get; }

    public ValueRule? TextRule { get; }

    /// <summary>Whether, holding only text, it would have nothing to check but its place and its value.</summary>
    public bool IsPlainLeaf { get; }

    /// <summary>The schema that should declare the element and does not.</summary>
    public XdrSchema? UndeclaredIn { get; }

    /// <summary>How many of <see cref="Names"/> the tag gives. The rest are defaults from the schema.</summary>
    public int GivenCount { get; }

    /// <summary>False if the supplied defaults are valid wherever the tag stands, so that they need no check each time.</summary>
    public bool HasDefaultsToCheck { get; }

    public XmlName[] Names { get; }

    /// <summary>Which of <see cref="Names"/> is <c>xml:space</c>, or -1.</summary>
    public int SpaceIndex { get; } = -1;

    /// <summary>Whether one of <see cref="Names"/> may be <c>dt:dt</c>.</summary>
    public bool MayHaveInlineType { get; }

    /// <summary>Beside <see cref="Names"/>; null for an attribute that no schema declares.</summary>
    public AttributeUse?[] Uses { get; }

    /// <summary>For each attribute of <see cref="Type"/>, its index in <see cref="Names"/>, or -1.</summary>
    public int[] IndexOfSlot { get; }

    /// <summary>The indexes of attributes that are not allowed.</summary>
    public List<int>? Undeclared { get; private set; }

    public List<AttributeUse>? Missing { get; private set; }

    /// <summary>Whatever the tree builder has worked out for this tag.</summary>
    public object? Shapes { get; set; }

    /// <summary>Its slot among the children of a parent that has a type, or -1.</summary>
    public int SlotIn(TagPlan parent) =>
        parent == _lastParent ? _lastSlot : parent == _earlierParent ? _earlierSlot : FindSlotIn(parent);

    /// <summary>The child of a parent that this element would be, if its namespace were spelt as the parent expects.</summary>
    public ChildKind? NamesakeIn(TagPlan parent)
    {
        if (!_refusesOtherSpellings || Type is null || XdrNamespaces.LocationIn(Name.Namespace) is null)
            return null;
        return parent.Type!.Children.FirstOrDefault(kind => kind.Name.Namespace is { } other
            ? kind.Name.Local == Name.Local && SchemaLocations.MayBeSame(other, Name.Namespace)
            : kind.Type == Type);
    }

    /// <summary>The namespace of the declared attribute that one is, but for the spelling of its schema's location.</summary>
    public string? UsualNamespaceOf(XmlName attribute)
    {
        if (!_refusesOtherSpellings || XdrNamespaces.LocationIn(attribute.Namespace) is null)
            return null;
        return Type?.Attributes.Select(use => use.Name)
            .FirstOrDefault(name => name.Local == attribute.Local
                && SchemaLocations.MayBeSame(name.Namespace, attribute.Namespace))
            ?.Namespace;
    }

    private int FindSlotIn(TagPlan parent)
    {
        _earlierParent = _lastParent;
        _earlierSlot = _lastSlot;
        _lastParent = parent;
        _lastSlot = parent.Type!.FindChild(Name, parent.Name.Namespace)?.Slot ?? -1;
        return _lastSlot;
    }

    private void PlanAttribute(int index, SchemaSet schemas, TextRange usedAt)
    {
        XmlName name = Names[index];
        if (name.DeclaredPrefix is not null)
            return;

        bool isQualified = name.Namespace.Length > 0;
        bool hasSchema = isQualified && schemas.Require(name.Namespace, usedAt) is not null;
        AttributeUse? use = Uses[index] = schemas.FindAttribute(Type, name);
        bool isUnknown = (hasSchema && use is null) || (Type is not null && !(isQualified && Type.IsOpen));
        if (use is { Slot: >= 0 })
        {
            // A column's own spelling wins over another letter case.
            if (IndexOfSlot[use.Slot] < 0 || use.Name.Local == name.Local)
                IndexOfSlot[use.Slot] = index;
        }
        else if (!IsLenient && (isUnknown || UsualNamespaceOf(name) is not null))
        {
            (Undeclared ??= []).Add(index);
        }
    }

    private void PlanAbsent(AttributeUse use)
    {
        if (use.Default is not null)
        {
            IndexOfSlot[use.Slot] = GivenCount + (_supplied ??= []).Count;
            _supplied.Add(use);
        }
        else if (use.IsRequired)
        {
            (Missing ??= []).Add(use);
        }
    }
}
