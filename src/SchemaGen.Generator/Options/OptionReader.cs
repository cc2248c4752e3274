using SchemaGen.Generator.CSharp;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Options;

/// <summary>Reads <c>sg:</c> annotations and then metadata into one model, reporting every option that cannot apply.</summary>
internal sealed class OptionReader(XdrSchema schema, List<Problem> problems)
{
    private static readonly Dictionary<string, Option> s_annotations = new()
    {
        ["namespace"] = Option.Namespace,
        ["visibility"] = Option.Visibility,
        ["xmlNamespace"] = Option.XmlNamespace,
        ["name"] = Option.Name,
        ["references"] = Option.References,
        ["inverse"] = Option.Inverse,
        ["type"] = Option.Type,
    };

    private readonly SchemaOptions _options = new();
    private readonly OptionTargets _targets = new(schema);

    public SchemaOptions Read(ItemMetadata metadata)
    {
        if (Elements().Any(element => element.Attributes.Exists(IsOption)))
            ReadAnnotations();

        ReadScalar(Option.Namespace, metadata.Namespace);
        ReadScalar(Option.Visibility, metadata.Visibility);
        ReadScalar(Option.XmlNamespace, metadata.XmlNamespace);
        ReadPairs(Option.Name, nameof(metadata.Names), metadata.Names);
        ReadPairs(Option.References, nameof(metadata.References), metadata.References);
        ReadPairs(Option.Inverse, nameof(metadata.Inverses), metadata.Inverses);
        ReadPairs(Option.Type, nameof(metadata.Types), metadata.Types);
        return _options;
    }

    private static bool IsOption(SourceAttribute attribute) => attribute.Name.Namespace == XdrNamespaces.Options;

    private void ReadAnnotations()
    {
        Dictionary<SourceElement, object> targets = _targets.BySource();
        foreach (SourceElement element in Elements())
        {
            foreach (SourceAttribute attribute in element.Attributes.Where(IsOption))
                ReadAnnotation(element, attribute, targets);
        }
    }

    private IEnumerable<SourceElement> Elements() =>
        schema.Source.Walk().Where(step => !step.IsEnd).Select(step => step.Node).OfType<SourceElement>();

    private void ReadAnnotation(SourceElement element, SourceAttribute attribute, Dictionary<SourceElement, object> targets)
    {
        if (!s_annotations.TryGetValue(attribute.Name.Local, out Option option))
        {
            string hint = Suggestions.DidYouMean(attribute.Name.Local, s_annotations.Keys);
            hint = hint.Length > 0 ? hint : $" There are {Suggestions.OneOf(s_annotations.Keys)}.";
            problems.Add(Catalogue.BadOption.At(attribute.NameRange, $"There is no option {attribute.Name}.{hint}"));
            return;
        }

        var choice =
            new OptionChoice(XmlChars.Trim(attribute.Value), attribute.ValueRange, attribute.Name.Qualified, IsMetadata: false);
        if (!targets.TryGetValue(element, out object? target))
            Refuse(choice, $"has no effect on this <{element.Name}>. Put it on the declaration, or on its first use in a type.");
        else if (option == Option.Name && target is Declaration { Rule.Kind: DataKind.Enumeration } enumeration)
            ReadEnumerationNames(enumeration, choice);
        else
            Apply(target, option, choice);
    }

    // sg:name="Credits .5=Half" names an enumeration and its values.
    private void ReadEnumerationNames(Declaration enumeration, OptionChoice choice)
    {
        foreach (string token in BlankSeparated.Split(choice.Value))
        {
            if (token.Split('=') is not [var value, var name])
                Apply(enumeration, Option.Name, choice with { Value = token });
            else if (enumeration.Rule.IndexOf(value.AsSpan()) >= 0)
                Apply(new ValueKey(enumeration, value), Option.Name, choice with { Value = name });
            else
                NamesNothing(choice, value, enumeration.Rule.Values);
        }
    }

    private void ReadScalar(Option option, string value)
    {
        if (value.Trim().Length > 0)
            Apply(schema, option, FromMetadata(option.ToString(), value.Trim()));
    }

    private void ReadPairs(Option option, string name, string pairs)
    {
        foreach (string pair in BlankSeparated.Split(pairs))
        {
            if (pair.Split('=') is not [{ Length: > 0 } selector, { Length: > 0 } value])
            {
                Refuse(
                    FromMetadata(name, pair),
                    $"holds {XmlEscaping.Quote(pair)}. It takes pairs such as order/@id=Value, separated by spaces.");
                continue;
            }

            List<object> targets = _targets.Select(selector);
            if (targets.Count == 0)
                NamesNothing(FromMetadata(name, value), selector, _targets.Selectors());
            foreach (object target in targets)
                Apply(target, option, FromMetadata(name, value));
        }
    }

    // Metadata has no place in the schema, so its problems are shown on the root.
    private OptionChoice FromMetadata(string name, string value) =>
        new(value, schema.Source.Range, $"The {name} metadata", IsMetadata: true);

    private void Apply(object target, Option option, OptionChoice choice)
    {
        Declaration? declaration = OptionTargets.DeclarationOf(target);
        if (FaultIn(target, declaration, option, choice.Value) is { } fault)
        {
            Refuse(choice, fault);
        }
        else if (option == Option.References && !choice.Value.Contains(':') && schema.FindElement(choice.Value) is null)
        {
            // The schema's reader has reported an annotation already.
            if (choice.IsMetadata || target is MemberKey { IsAttribute: false })
                NamesNothing(choice, choice.Value, schema.ElementsByName.Keys);
        }
        else
        {
            // The validator knows one target for an element, whichever parent it is in.
            _options.Set(
                option == Option.References && target is MemberKey { IsAttribute: false } ? declaration ?? target : target,
                option,
                choice);
        }
    }

    private string? FaultIn(object target, Declaration? declaration, Option option, string value) => option switch
    {
        Option.Namespace or Option.Visibility or Option.XmlNamespace when target != schema => "belongs on <Schema>.",
        Option.Namespace when !value.Split('.').All(Identifiers.IsValid) =>
            $"must be a C# namespace such as Shop.Orders, not {XmlEscaping.Quote(value)}.",
        Option.Visibility when value.ToUpperInvariant() is not ("PUBLIC" or "INTERNAL") =>
            $"must be 'public' or 'internal', not {XmlEscaping.Quote(value)}.",
        Option.XmlNamespace when NamespaceScope.FaultIn("", value) is not null || XmlChars.IndexOfIllegal(value.AsSpan()) >= 0 =>
            $"cannot be {XmlEscaping.Quote(value)}.",
        Option.Namespace or Option.Visibility or Option.XmlNamespace => null,
        _ when target == schema => "belongs on a declaration or a reference, not on <Schema>.",
        Option.Name or Option.Inverse when !Identifiers.IsValid(value) =>
            $"must give a C# identifier, not {XmlEscaping.Quote(value)}.",
        Option.Name => null,
        _ when target is ValueKey => "cannot apply to one value of an enumeration.",
        Option.References or Option.Inverse when declaration is { Rule.IsReference: false } =>
            $"applies to an idref or idrefs, but '{declaration.Name}' is {Describe(declaration)}.",
        Option.References when !IsTypeName(value, declaration) => $"must name an ElementType, not {XmlEscaping.Quote(value)}.",
        Option.Type when !value.Split('.').All(Identifiers.IsValid) =>
            $"must name a type such as decimal or Shop.Money, not {XmlEscaping.Quote(value)}.",
        Option.Type when declaration is ElementType { Content: ContentKind.Empty or ContentKind.ElementsOnly } =>
            $"applies to a value, but '{declaration.Name}' holds no text.",
        Option.Type when target is MemberKey && declaration is ElementType { IsLeaf: false } =>
            $"cannot change '{declaration.Name}' in one parent only, because it has a class. Name the ElementType itself.",
        _ => null,
    };

    // The schema's reader has resolved an annotation's prefix, which may be declared further in.
    private bool IsTypeName(string value, Declaration? declaration)
    {
        string prefix = new XmlName(value, "").Prefix;
        bool isBound = prefix.Length == 0 || schema.Source.LookupNamespace(prefix) is not null || declaration?.Target is not null;
        return XmlChars.IsQualifiedName(value.AsSpan()) && isBound;
    }

    private static string Describe(Declaration declaration) =>
        declaration.Rule.DeclaredType is { } type ? $"of the type {type.Name}" : "untyped";

    private void Refuse(OptionChoice choice, string predicate) =>
        problems.Add(Catalogue.BadOption.At(choice.Range, $"{choice.Origin} {predicate}"));

    private void NamesNothing(OptionChoice choice, string name, IEnumerable<string> candidates) =>
        problems.Add(Catalogue.OptionNamesNothing.At(
            choice.Range,
            $"{choice.Origin} names {XmlEscaping.Quote(name)}, which is not in the schema."
                + $"{Suggestions.DidYouMean(name, candidates)}"));
}
