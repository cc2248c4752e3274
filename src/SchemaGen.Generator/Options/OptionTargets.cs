using SchemaGen.Xdr;

namespace SchemaGen.Generator.Options;

/// <summary>Finds what an option applies to: from the element that is annotated, or from a selector in metadata.</summary>
internal sealed class OptionTargets(XdrSchema schema)
{
    private IEnumerable<AttributeType> AttributeTypes =>
        schema.GlobalAttributes.Values.Concat(schema.ElementTypes.SelectMany(type => type.LocalAttributeTypes));

    public static Declaration? DeclarationOf(object target) => target switch
    {
        MemberKey { IsAttribute: true } member => member.Owner.Attributes[member.Slot].Type,
        MemberKey member => member.Owner.Children[member.Slot].Type,
        _ => target as Declaration,
    };

    public Dictionary<SourceElement, object> BySource()
    {
        Dictionary<SourceElement, object> targets = new() { [schema.Source] = schema };
        foreach (ElementType type in schema.ElementTypes)
        {
            foreach (AttributeUse use in type.Attributes.Where(use => use.Source is not null))
                targets[use.Source!] = new MemberKey(type, use.Slot, IsAttribute: true);
            foreach (ChildKind child in type.Children)
                targets[child.Source] = new MemberKey(type, child.Slot, IsAttribute: false);
        }

        foreach (Declaration declaration in schema.ElementTypes.Concat<Declaration>(AttributeTypes))
            targets[declaration.Source!] = declaration;
        return targets;
    }

    /// <summary>
    /// Resolves <c>type</c>, <c>@attribute</c>, <c>type/child</c> or <c>type/@attribute</c>, each with an optional <c>:value</c>.
    /// </summary>
    public List<object> Select(string selector)
    {
        List<object> found = SelectPath(selector);

        // Names and values may both hold colons, so each one is tried as the separator.
        for (int colon = 0; found.Count == 0 && (colon = selector.IndexOf(':', colon + 1)) > 0;)
        {
            string path = selector.Substring(0, colon);
            string value = selector.Substring(colon + 1);
            found.AddRange(SelectPath(path).Concat(SelectPath($"@{path}")).Select(DeclarationOf).OfType<Declaration>().Distinct()
                .Where(declaration => declaration.Rule.IndexOf(value.AsSpan()) >= 0)
                .Select(declaration => new ValueKey(declaration, value)));
        }

        return found;
    }

    /// <summary>Every selector that names something, for suggesting one.</summary>
    public IEnumerable<string> Selectors() => schema.ElementTypes
        .SelectMany(type => type.Attributes.Select(use => $"{type.Name}/@{use.Name}")
            .Concat(type.Children.Select(child => $"{type.Name}/{child.Name}")).Prepend(type.Name))
        .Concat(AttributeTypes.Select(type => $"@{type.Name}"))
        .Concat(schema.ElementTypes.Concat<Declaration>(AttributeTypes)
            .SelectMany(declaration => declaration.Rule.Values.Select(value => $"{declaration.Name}:{value}")));

    private List<object> SelectPath(string path) => path.Split('/') switch
    {
        [var name] when schema.FindElement(name) is { } type => [type],
        [var name] => [.. AttributeTypes.Where(type => type.Name == name.TrimStart('@'))],
        [var owner, ['@', ..] step] when schema.FindElement(owner) is { } type =>
            [.. type.Attributes.Where(use => $"@{use.Name}" == step)
                .Select(use => new MemberKey(type, use.Slot, IsAttribute: true))],
        [var owner, var step] when schema.FindElement(owner) is { } type =>
            [.. type.Children.Where(child => (child.Prefix.Length == 0
                ? child.Name.Local
                : $"{child.Prefix}:{child.Name}") == step).Select(child => new MemberKey(type, child.Slot, IsAttribute: false))],
        _ => [],
    };
}
