using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>
/// Compares the names in a set's rules with the schemas at hand. A name that none declares may belong to documents that
/// have no schema, so it is a mistake only if it is nearly a declared one, or is missing from a declared element.
/// </summary>
/// <param name="set">The rules.</param>
/// <param name="schemas">The schemas, each with its path as its <see cref="XdrSchema.Url"/>.</param>
internal sealed class SetSchemaCheck(SetDefinition set, IReadOnlyList<XdrSchema> schemas)
{
    private const string WayOut = $" If the rule is for documents without a schema, give it schema=\"{SchemaChoice.NoSchema}\".";

    /// <summary>The kinds and reference rules that documents were seen to use, whose names are therefore right.</summary>
    public ISet<object> InUse { get; init; } = new HashSet<object>();

    /// <summary>Whether each kind must have one declaration, as it must to have a class.</summary>
    public bool NeedsClasses { get; init; }

    /// <summary>The declarations that a kind's records may have. Of several, the first gives the class.</summary>
    public List<ElementType> DeclarationsOf(RecordKind kind)
    {
        List<ElementType> named = kind.Schemas.Count == 0
            ? Declared(kind.Name, null)
            : [.. kind.Schemas.SelectMany(choice => Declared(kind.Name, choice)).Distinct()];

        // Schemas often reuse a name for something else, which then has no such parent or key.
        return named.FindAll(type => Has(type, kind.Key)
            && (kind.Parent is null || Declared(kind.Parent, null).Exists(parent => Holds(parent, type))));
    }

    /// <summary>The declarations of the elements that have a rule's leaf or attribute.</summary>
    public List<ElementType> OwnersOf(ReferenceRule rule) =>
        Declared(rule.Owner, rule.Schema).FindAll(type => Has(type, rule.Step));

    public List<Problem> Run()
    {
        IEnumerable<Problem?> problems = [.. set.Kinds.Select(Check), .. set.References.Select(Check)];
        return [.. problems.OfType<Problem>().Select(problem => problem with { Url = set.Url })];
    }

    private static bool Has(ElementType type, ValueStep step) => step.Source switch
    {
        ValueSource.Attribute => type.Attributes.Any(use => use.Name.Local == step.Name),
        ValueSource.Child => type.Children.Any(child => child.Name.Local == step.Name && HoldsText(child.Type))
            || (type.IsOpen && type.Model is not null && type.Schema!.FindElement(step.Name) is { } extra && HoldsText(extra)),
        _ => HoldsText(type),
    };

    // Another schema's element, for which the type is null, is given the benefit of the doubt.
    private static bool HoldsText(ElementType? type) => type?.Content is null or ContentKind.TextOnly or ContentKind.Mixed;

    private static bool Holds(ElementType parent, ElementType child) =>
        parent.Children.Any(kind => kind.Type == child || (kind.Type is null && kind.Name.Local == child.Name))
        || (parent.IsOpen && parent.Schema == child.Schema);

    private static string FileNameOf(XdrSchema schema) => schema.Url!.Substring(schema.Url.LastIndexOfAny(['/', '\\']) + 1);

    private static IEnumerable<string> StepsOf(ElementType type) =>
        type.Children.Where(child => HoldsText(child.Type)).Select(child => child.Name.Local)
            .Concat(type.Attributes.Select(use => $"@{use.Name.Local}"));

    private Problem? Check(RecordKind kind)
    {
        List<ElementType> declarations = DeclarationsOf(kind);
        if (NeedsClasses && Ambiguity(kind, declarations) is { } ambiguity)
            return ambiguity;
        if (declarations.Count > 0 || InUse.Contains(kind))
            return null;

        SchemaChoice? choice = kind.Schemas.FirstOrDefault();
        if (CheckElement(kind.Name, choice, kind.NameRange) is { } unknown)
            return unknown;
        return Declared(kind.Name, choice).Exists(type => Has(type, kind.Key))
            ? CheckElement(kind.Parent!, choice, kind.NameRange)
            : CheckStep(kind.Name, choice, kind.Key, kind.KeyRange);
    }

    private Problem? Check(ReferenceRule rule) => OwnersOf(rule).Count > 0 || InUse.Contains(rule)
        ? null
        : CheckElement(rule.Owner, rule.Schema, rule.Range) ?? CheckStep(rule.Owner, rule.Schema, rule.Step, rule.Range);

    private Problem? Ambiguity(RecordKind kind, List<ElementType> declarations)
    {
        List<ElementType> rivals =
            declarations.FindAll(type => kind.Schemas.Count == 0 || kind.Schemas[0].Admits(type.Schema!.Url));
        if (rivals.Count < 2)
            return null;

        List<string> names = rivals.ConvertAll(type => ShortestNameOf(type.Schema!));
        return Catalogue.AmbiguousSetName.At(
            kind.NameRange,
            $"Several schemas declare '{kind}'. Say whether {Suggestions.OneOf(names)} is meant, as in schema=\"{names[0]}\".");
    }

    /// <summary>A schema's file name, with as many folders as tell it from the others.</summary>
    public string ShortestNameOf(XdrSchema schema)
    {
        int shared = schemas.Where(other => other != schema).Select(other => SchemaChoice.SharedEnding(other.Url!, schema.Url!))
            .DefaultIfEmpty().Max();
        string[] steps = schema.Url!.Split('/', '\\');
        return string.Join("/", steps.Skip(Math.Max(steps.Length - shared - 1, 0)));
    }

    private Problem? CheckElement(string name, SchemaChoice? choice, TextRange range)
    {
        if (choice is { IsNoSchema: true } || Declared(name, choice).Count > 0)
            return null;

        List<XdrSchema> chosen = Chosen(choice);
        if (choice is not null && chosen.Count == 0)
        {
            string file = Suggestions.DidYouMean(
                choice.Location, schemas.Where(each => each.FindElement(name) is not null).Select(FileNameOf));
            return file.Length == 0
                ? null
                : Unknown(choice.Range, $"No schema is named {XmlEscaping.Quote(choice.Location)}.{file}");
        }

        // Two letters are enough to make one short word another.
        int mostSlips = name.Length < 9 ? 1 : 2;
        string near = Suggestions.DidYouMean(name, chosen.SelectMany(schema => schema.ElementsByName.Keys), mostSlips);
        if (choice is not null)
            return Unknown(range, $"{XmlEscaping.Quote(choice.Location)} declares no element '{name}'.{near}");
        return near.Length == 0 ? null : Unknown(range, $"No schema declares the element '{name}'.{near}{WayOut}");
    }

    private Problem? CheckStep(string owner, SchemaChoice? choice, ValueStep step, TextRange range)
    {
        List<ElementType> types = Declared(owner, choice);
        if (types.Count == 0)
            return null;

        List<string> steps = [.. types.SelectMany(StepsOf).Distinct()];
        string near = Suggestions.DidYouMean(step.ToString(), steps);
        string hint = near.Length > 0 || steps.Count == 0 ? near : $" It has {Suggestions.OneOf(steps)}.";
        string lacking = step.Source switch
        {
            ValueSource.Attribute => $"attribute '{step.Name}'",
            ValueSource.Child => $"child '{step.Name}' that holds text",
            _ => "text of its own",
        };
        return Unknown(range, $"'{owner}' has no {lacking}.{hint}{(choice is null ? WayOut : "")}");
    }

    private static Problem Unknown(TextRange range, string message) => Catalogue.UnknownSetName.At(range, message);

    private List<XdrSchema> Chosen(SchemaChoice? choice) =>
        choice is { IsNoSchema: true } ? [] : [.. schemas.Where(schema => choice?.Admits(schema.Url) ?? true)];

    private List<ElementType> Declared(string name, SchemaChoice? choice) =>
        [.. Chosen(choice).Select(schema => schema.FindElement(name)).OfType<ElementType>()];
}
