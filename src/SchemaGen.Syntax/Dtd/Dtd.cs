namespace SchemaGen.Syntax;

/// <summary>
/// A document type declaration with everything that its subsets declare. It does not change once its document is read.
/// </summary>
internal sealed class Dtd
{
    // More than any caller collects, yet a bound on what a hostile DTD can pile up.
    private const int MostFaults = 2000;

    public string Name { get; set; } = "";

    public string? PublicId { get; set; }

    public string? SystemId { get; set; }

    /// <summary>The text between the square brackets, or null if there are none.</summary>
    public string? InternalSubset { get; set; }

    public bool IsStandalone { get; init; }

    /// <summary>True when XML makes an undeclared entity a matter of validity only.</summary>
    public bool ToleratesUndeclaredEntities { get; set; }

    /// <summary>True while the external subset or a parameter entity is being read.</summary>
    public bool IsInExternalMarkup { get; set; }

    /// <summary>
    /// The first file that was passed over, without which the document cannot be validated; null if there was none.
    /// </summary>
    public string? Unread { get; set; }

    public Dictionary<string, DtdEntity> Entities { get; } = [];

    public Dictionary<string, DtdEntity> ParameterEntities { get; } = [];

    public Dictionary<string, DtdNotation> Notations { get; } = [];

    public Dictionary<string, DtdElement> Elements { get; } = [];

    /// <summary>The attributes declared for each element name.</summary>
    public Dictionary<string, DtdAttributeList> Attributes { get; } = [];

    /// <summary>The validity constraints that the declarations themselves break.</summary>
    public List<Problem> Faults { get; } = [];

    public DtdEntity? FindEntity(string name) => Entities.TryGetValue(name, out DtdEntity? entity) ? entity : null;

    public DtdAttributeList? AttributesOf(string element) =>
        Attributes.TryGetValue(element, out DtdAttributeList? list) ? list : null;

    public DtdAttribute? FindAttribute(string element, string attribute) => AttributesOf(element)?.Find(attribute);

    /// <summary>
    /// Adds the defaulted attributes to a tag's names and returns each one's declaration; null if the element has none.
    /// </summary>
    public DtdAttribute?[]? Declare(string element, ref XmlName[] names)
    {
        if (AttributesOf(element) is not { } list)
            return null;

        if (list.Defaulted.Count > 0)
        {
            HashSet<string> written = [.. names.Select(name => name.Qualified)];
            IEnumerable<DtdAttribute> absent = list.Defaulted.Where(attribute => !written.Contains(attribute.Name));
            names = [.. names, .. absent.Select(attribute => attribute.UnboundName)];
        }

        return [.. names.Select(name => list.Find(name.Qualified))];
    }

    public void AddFault(DtdPlace place, string message) => AddFault(Faults, place, message, MsxmlCode.Invalid);

    public static void AddFault(List<Problem> faults, DtdPlace place, string message, MsxmlCode code)
    {
        if (faults.Count < MostFaults)
            faults.Add(Catalogue.InvalidByDtd.At(place.Position, message, code) with { Url = place.Url });
    }
}

/// <summary>A position, with the external file that it is in.</summary>
internal readonly record struct DtdPlace(TextPosition Position, string? Url)
{
    public static DtdPlace Of(InputBuffer input, int offset = 0) => new(input.PositionAt(offset), input.Url);
}

/// <summary>A NOTATION declaration.</summary>
internal sealed record DtdNotation(string Name, string? PublicId, string? SystemId, string? BaseUrl);
