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

    public DtdAttributeType Type { get; } = type;

    /// <summary>The default or fixed value, normalised.</summary>
    public string? Default { get; init; }

    /// <summary>Drops and collapses spaces, as XML does for every type but CDATA.</summary>
    public string Normalize(string value) =>
        Type == DtdAttributeType.CData || !value.Contains(' ') ? value : string.Join(" ", value.Split([' '], StringSplitOptions.RemoveEmptyEntries));
}
