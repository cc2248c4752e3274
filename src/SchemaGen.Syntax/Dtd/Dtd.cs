namespace SchemaGen.Syntax;

/// <summary>A document type declaration with everything that its subsets declare.</summary>
internal sealed class Dtd
{
    public string Name { get; set; } = "";

    public bool IsStandalone { get; init; }

    /// <summary>True when XML makes an undeclared entity a matter of validity only.</summary>
    public bool ToleratesUndeclaredEntities { get; set; }

    public Dictionary<string, DtdEntity> Entities { get; } = [];

    /// <summary>The attributes declared for each element name, in their order.</summary>
    public Dictionary<string, List<DtdAttribute>> Attributes { get; } = [];

    public DtdEntity? FindEntity(string name) => Entities.TryGetValue(name, out DtdEntity? entity) ? entity : null;

    public IReadOnlyList<DtdAttribute> AttributesOf(string element) => Attributes.TryGetValue(element, out List<DtdAttribute>? list) ? list : [];

    /// <summary>Adds the defaulted attributes to a tag's names and returns each one's declaration; null if the element has none.</summary>
    public DtdAttribute?[]? Declare(string element, ref XmlName[] names)
    {
        if (!Attributes.TryGetValue(element, out List<DtdAttribute>? all))
            return null;

        Dictionary<string, DtdAttribute> byName = all.ToDictionary(attribute => attribute.Name);
        HashSet<string> written = [.. names.Select(name => name.Qualified)];
        names = [.. names, .. all.Where(attribute => attribute.Default is not null && !written.Contains(attribute.Name)).Select(attribute => new XmlName(attribute.Name, ""))];
        return [.. names.Select(name => byName.TryGetValue(name.Qualified, out DtdAttribute? attribute) ? attribute : null)];
    }
}
