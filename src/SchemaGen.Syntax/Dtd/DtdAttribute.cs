namespace SchemaGen.Syntax;

internal enum DtdAttributeType
{
    CData,
    Id,
    IdRef,
    IdRefs,
    Entity,
    Entities,
    NmToken,
    NmTokens,
    Notation,
    Enumeration,
}

/// <summary>One attribute of an ATTLIST declaration.</summary>
internal sealed class DtdAttribute(string name, DtdAttributeType type)
{
    public string Name { get; } = name;

    public XmlName UnboundName { get; } = new(name, "");

    public DtdAttributeType Type { get; } = type;

    /// <summary>The type as the DTD spells it; XML's information set calls a list of tokens ENUMERATION.</summary>
    public string TypeName => Type.ToString().ToUpperInvariant();

    /// <summary>The values that an enumeration or a NOTATION type allows.</summary>
    public HashSet<string>? Choices { get; init; }

    /// <summary>The default or fixed value, normalised.</summary>
    public string? Default { get; set; }

    public bool IsRequired { get; set; }

    public bool IsFixed { get; set; }

    public bool IsDeclaredExternally { get; init; }

    public DtdPlace Place { get; init; }

    /// <summary>Drops and collapses spaces, as XML does for every type but CDATA.</summary>
    public string Normalize(string value) =>
        Type == DtdAttributeType.CData || !value.Contains(' ')
            ? value
            : string.Join(" ", value.Split([' '], StringSplitOptions.RemoveEmptyEntries));

    /// <summary>What a normalised value would have to be to fit the type, or null if it fits.</summary>
    public string? Expectation(string value) => Type switch
    {
        DtdAttributeType.Id or DtdAttributeType.IdRef or DtdAttributeType.Entity when !XmlChars.IsLocalName(value.AsSpan()) =>
            "a name that starts with a letter or '_' and has no colon",
        DtdAttributeType.IdRefs or DtdAttributeType.Entities
            when !Array.TrueForAll(value.Split(' '), token => XmlChars.IsLocalName(token.AsSpan())) =>
            "a list of names that start with a letter or '_' and have no colon",
        DtdAttributeType.NmToken when !XmlChars.IsNameToken(value.AsSpan()) => "a name token",
        DtdAttributeType.NmTokens when !Array.TrueForAll(value.Split(' '), token => XmlChars.IsNameToken(token.AsSpan())) =>
            "a list of name tokens",
        DtdAttributeType.Notation or DtdAttributeType.Enumeration when !Choices!.Contains(value) => Suggestions.OneOf(Choices),
        _ => null,
    };
}

/// <summary>All the attributes declared for one element name.</summary>
internal sealed class DtdAttributeList
{
    private readonly Dictionary<string, DtdAttribute> _byName = [];

    public IEnumerable<DtdAttribute> All => _byName.Values;

    public List<DtdAttribute> Defaulted { get; } = [];

    public List<DtdAttribute> Required { get; } = [];

    public DtdAttribute? Find(string name) => _byName.TryGetValue(name, out DtdAttribute? attribute) ? attribute : null;

    /// <summary>Adds an attribute, unless it is there already: the first declaration binds.</summary>
    public void Add(DtdAttribute attribute)
    {
        if (_byName.ContainsKey(attribute.Name))
            return;

        _byName.Add(attribute.Name, attribute);
        if (attribute.Default is not null)
            Defaulted.Add(attribute);
        if (attribute.IsRequired)
            Required.Add(attribute);
    }
}
