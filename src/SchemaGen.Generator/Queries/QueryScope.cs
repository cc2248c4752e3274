using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Queries;

/// <summary>The elements that a path may have reached.</summary>
/// <param name="Schema">The schema that the query is checked against.</param>
/// <param name="Types">Their types, as far as that schema declares them.</param>
internal sealed record QueryScope(XdrSchema Schema, IReadOnlyList<ElementType> Types)
{
    /// <summary>Whether there may also be elements that only an open model lets in.</summary>
    private bool HasExtras { get; init; }

    /// <summary>Whether there may also be elements that another schema declares.</summary>
    private bool HasForeign { get; init; }

    private bool IsOpen => HasExtras || Types.Any(type => type.IsOpen);

    private IEnumerable<ChildKind> Children => Types.SelectMany(type => type.Children);

    public static QueryScope Of(ElementType type) => new(type.Schema!, [type]);

    /// <summary>The scope of an absolute path. Any element can be the top of a tree.</summary>
    public static QueryScope Anywhere(XdrSchema schema) => new(schema, schema.ElementTypes)
    {
        HasExtras = true,
        HasForeign = schema.ForeignReferences.Exists(reference => !reference.IsAttribute),
    };

    public QueryScope WithDescendants()
    {
        List<ElementType> reached = [.. Types];
        HashSet<ElementType> seen = [.. Types];
        for (int i = 0; i < reached.Count; i++)
            reached.AddRange(reached[i].Children.Select(child => child.Type).OfType<ElementType>().Where(seen.Add));

        QueryScope all = this with { Types = reached };
        return all with { HasExtras = all.IsOpen, HasForeign = HasForeign || all.Children.Any(child => child.Type is null) };
    }

    /// <summary>The scope after a step to the children of a name, or of any for <c>*</c>; null if that is not known.</summary>
    public QueryScope? Child(string name)
    {
        List<ChildKind> children = [.. Children.Where(child => name == "*" || child.Name.Local == name)];
        bool mayBeForeign = HasForeign || children.Exists(child => child.Type is null);
        if (name == "*")
        {
            List<ElementType> types = [.. children.Select(child => child.Type).OfType<ElementType>().Distinct()];
            return new(Schema, types) { HasExtras = IsOpen, HasForeign = mayBeForeign };
        }

        bool isAdmitted = children.Count > 0 || IsOpen;
        return isAdmitted && !mayBeForeign && Schema.FindElement(name) is { } type ? Of(type) : null;
    }

    /// <summary>Why a name is probably a slip here, or null.</summary>
    public string? Objection(string name, bool isAttribute)
    {
        List<string> declared = NamesOf(isAttribute);
        if (HasForeign || declared.Contains(name))
            return null;

        string noun = isAttribute ? "attribute" : "element";
        string place = Types.Count == 1 && !HasExtras ? $"in '{Types[0].Name}'" : "here";
        string fault = $"The schema declares no {noun} '{name}' {place}.";
        if (IsOpen)
            return NearMissOf(name, isAttribute, declared) is { Length: > 0 } nearMiss ? fault + nearMiss : null;
        if (NamesOf(!isAttribute).Contains(name))
            return $"{fault} Did you mean '{(isAttribute ? "" : "@")}{name}'?";
        if (Suggestions.DidYouMean(name, declared) is { Length: > 0 } suggestion)
            return fault + suggestion;
        return declared.Count == 0 ? $"{fault} It declares none there." : $"{fault} Expected {Suggestions.OneOf(declared)}.";
    }

    private string NearMissOf(string name, bool isAttribute, List<string> declared)
    {
        bool isDeclaredElsewhere = isAttribute
            ? Schema.FindAttribute(name) is not null || Anywhere(Schema).NamesOf(isAttribute).Contains(name)
            : Schema.FindElement(name) is not null;
        if (isDeclaredElsewhere)
            return "";

        // Short names are all near each other, and "line3" beside "line2" is no slip.
        int mostSlips = Math.Min(name.Length / 4, 2);
        IEnumerable<string> candidates = HasExtras && !isAttribute ? declared.Concat(Types.Select(type => type.Name)) : declared;
        string stem = WithoutDigits(name);
        return Suggestions.DidYouMean(name, candidates.Where(candidate => WithoutDigits(candidate) != stem), mostSlips);
    }

    private static string WithoutDigits(string name) => string.Concat(name.Where(c => !char.IsDigit(c)));

    private List<string> NamesOf(bool isAttribute) => isAttribute
        ? [.. Types.SelectMany(type => type.Attributes).Select(use => use.Name.Local).Distinct()]
        : [.. Children.Select(child => child.Name.Local).Distinct()];
}
