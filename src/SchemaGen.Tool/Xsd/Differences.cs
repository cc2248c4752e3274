using System.Xml.Linq;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Xsd;

/// <summary>One way in which XSD cannot say what XDR does.</summary>
internal sealed record Difference(ProblemKind Kind, string Summary, string Explanation)
{
    public static Difference OpenModel { get; } = new(Catalogue.XsdAcceptsLess, "no extra children after the optional ones",
        "An open type lets any declared element follow its required children. "
            + "XSD 1.0 cannot allow that beside optional or repeating children, "
            + "so the XSD keeps to the listed children and their order. If that is meant, write model=\"closed\".");

    public static Difference AmbiguousModel { get; } = new(Catalogue.XsdAcceptsMore,
        "ambiguous children come in any order and number",
        "XSD forbids a content model in which one child could match two places, "
            + "so the XSD lets the children concerned come in any order and number.");

    public static Difference OtherSchema { get; } = new(Catalogue.XsdAcceptsMore, "names from another schema are wildcards",
        "Names from a schema that was not converted became wildcards for its namespace. "
            + "With -o, every x-schema: file that is found is converted and imported.");

    public static Difference FixedAttribute { get; } = new(
        Catalogue.XsdAcceptsLess, "a fixed attribute cannot be empty", "XDR lets a fixed attribute be empty, and XSD does not.");

    public static Difference ReferenceTarget { get; } = new(
        Catalogue.XsdAcceptsMore,
        "a reference may point at any ID",
        "XSD has no sg:references, so a reference may point at any element that has an ID.");

    public static Difference PendingUpdate { get; } = new(Catalogue.XsdAcceptsLess,
        "a pending update needs every required column",
        "A recordset's pending update lists only the columns that changed, but the XSD asks for every required column.");
}

/// <summary>
/// Collects the differences of one schema. A schema may have a thousand of a kind, so each kind makes one warning.
/// </summary>
internal sealed class Differences
{
    private const int MostNamed = 5;

    private readonly OrderedDictionary<ElementType, List<Difference>> _found = [];

    public void Add(Difference difference, ElementType type)
    {
        _found.TryAdd(type, []);
        if (!_found[type].Contains(difference))
            _found[type].Add(difference);
    }

    public IEnumerable<XComment> Comments(ElementType type) =>
        _found.GetValueOrDefault(type, []).Select(difference => new XComment($" {difference.Kind.Id}: {difference.Summary} "));

    public IEnumerable<Problem> Summarise() =>
        from pair in _found
        from difference in pair.Value
        group pair.Key by difference into types
        select Warning(types);

    private static Problem Warning(IGrouping<Difference, ElementType> types)
    {
        string names = string.Join(", ", types.Take(MostNamed).Select(type => $"'{type.Name}'"));
        string rest = types.Count() > MostNamed ? $" and {types.Count() - MostNamed} more, each marked in the XSD" : "";
        return types.Key.Kind.At(types.First().Source!.Range, $"{types.Key.Explanation} This affects {names}{rest}.");
    }
}
