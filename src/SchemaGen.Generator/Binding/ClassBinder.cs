using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Binding;

/// <summary>Decides the properties of a schema's classes: their types, their shapes and their names.</summary>
internal sealed class ClassBinder(NamedSchema schema, IReadOnlyDictionary<string, NamedSchema> imports, List<Problem> problems)
{
    private readonly List<(ElementType Target, PropertyModel Property)> _inverses = [];
    private readonly Dictionary<PropertyModel, PropertyModel> _idsOf = [];
    private readonly List<ElementType> _withIds =
        [.. schema.Model.ElementTypes.Where(type => type.Rule.Kind == DataKind.Id || type.Attributes.Any(use => use.Rule.Kind == DataKind.Id))];

    private enum Occurs
    {
        Required,
        Optional,
        List,
    }

    public List<ClassModel> Bind()
    {
        List<ClassModel> classes = [.. schema.Model.ElementTypes.Where(type => !type.IsLeaf).Select(BindClass)];
        ILookup<ElementType, PropertyModel> inverses = _inverses.ToLookup(inverse => inverse.Target, inverse => inverse.Property);
        foreach (ClassModel model in classes)
            NameProperties(model, inverses[model.Type]);
        return classes;
    }

    private ClassModel BindClass(ElementType type)
    {
        List<PropertyModel> properties = [.. type.Attributes.Select(use => BindAttribute(type, use))];
        HashSet<int> required = type.Model?.RequiredSymbols() ?? [], repeating = type.Model?.RepeatingSymbols() ?? [];
        properties.AddRange(type.Children.Select(child =>
            BindChild(type, child, repeating.Contains(child.Slot) ? Occurs.List : required.Contains(child.Slot) ? Occurs.Required : Occurs.Optional)));

        // A type that is mixed only because it does not say is still, to its author, a list.
        bool isList = type.Children.Count == 1 && repeating.Count == 1 && !schema.Model.IsRowset && type.Source!.Attribute("content")?.Value.Trim() != "mixed";
        PropertyModel? items = isList ? properties[properties.Count - 1] : null;
        if (type.Content is ContentKind.TextOnly or ContentKind.Mixed)
        {
            var text = new Member(type, null, schema, type, new("Value", "", "Text"), "Text()", new(null, $"The element's own text.{Descriptions.Facts(type)}"));
            properties.Add(BindValue(text, Occurs.Required, type.Target));
        }

        return new(schema.ClassOf(type)!, type, properties, items);
    }

    private PropertyModel BindAttribute(ElementType owner, AttributeUse use)
    {
        NamedSchema home = use.Type is null && imports.TryGetValue(use.Name.Namespace, out NamedSchema? other) ? other : schema;
        TypeName? ownTarget = use.Target;
        if (home != schema && home.Model.FindAttribute(use.Name.Local) is { } foreign)
            use = use.Of(foreign);

        var key = new MemberKey(owner, use.Slot, IsAttribute: true);
        var member = new Member(owner, key, home, use.Type, Request(key, home, use.Type, use.Name.Local, use.Name.Qualified, "Attribute"),
            $"Attribute({CSharpText.Literal(use.Name.Local)}{(use.Name.Namespace.Length == 0 ? "" : $", {CSharpText.Literal(use.Name.Namespace)}")})",
            new(Descriptions.Prose(use.Source, use.Type), $"The attribute {Descriptions.Code(use.Name.Qualified)}.{Descriptions.Facts(use.Type, use)}"));
        return BindValue(member, use.IsRequired || use.Default is not null ? Occurs.Required : Occurs.Optional, ownTarget);
    }

    private PropertyModel BindChild(ElementType owner, ChildKind child, Occurs occurs)
    {
        (string? uri, string local) = child.Name;
        NamedSchema home = child.Type is null && uri is not null && imports.TryGetValue(uri, out NamedSchema? other) ? other : schema;
        ElementType? type = home == schema ? child.Type : home.Model.FindElement(local);
        var key = new MemberKey(owner, child.Slot, IsAttribute: false);
        string written = child.Prefix.Length == 0 ? local : $"{child.Prefix}:{local}";
        var member = new Member(owner, key, home, type, Request(key, home, type, local, written, "Element"),
            $"Child({CSharpText.Literal(local)}{(uri is null ? "" : $", {CSharpText.Literal(uri)}")})",
            new(Descriptions.Prose(child.Source, type), $"The {Descriptions.Code(written)} {(occurs == Occurs.List ? "elements" : "element")}.{Descriptions.Facts(type)}"));
        return home.ClassOf(type) is { } name
            ? Property(member, home.NameIn(schema, name), "AsElement", occurs)
            : BindValue(member, occurs, home == schema ? type?.Target : null);
    }

    // A declaration's chosen name is only a wish here: it must not be an error in every class where it happens to clash.
    private NameRequest Request(MemberKey key, NamedSchema home, Declaration? declaration, string local, string written, string suffix)
    {
        Choice? own = schema.Options.Get(key, Option.Name), chosen = Chosen(key, home, declaration, Option.Name);
        string wanted = chosen is not null && chosen != own && !ReservedNames.IsPlumbing(chosen.Value)
            ? chosen.Value
            : Identifiers.PascalCase(schema.Model.IsRowset && declaration is not null ? declaration.ColumnName : local);
        return new(wanted, written, suffix, chosen == own ? own : null);
    }

    private Choice? Chosen(MemberKey? key, NamedSchema home, Declaration? declaration, Option option) =>
        home == schema ? schema.Options.Get(key, declaration, option) : schema.Options.Get(key, option) ?? home.Options.Get(declaration, option);

    private PropertyModel BindValue(Member member, Occurs occurs, TypeName? annotatedTarget)
    {
        ValueRule rule = member.Declaration?.Rule ?? ValueRule.Untyped;
        if (Chosen(member.Key, member.Home, member.Declaration, Option.Type) is { } chosen)
            return Property(member, ValueTypes.Chosen(chosen.Value), "AsParsable", occurs);
        if (member.Declaration is not null && member.Home.EnumOf(member.Declaration) is { } enumeration)
            return Property(member, member.Home.NameIn(schema, enumeration.Name), "AsEnum", occurs);

        // A list of IDREFS elements would be a list of lists, so it stays as text.
        return rule.IsReference && !(rule.Kind == DataKind.IdRefs && occurs == Occurs.List)
            ? BindReference(member, occurs, annotatedTarget)
            : Property(member, ValueTypes.Of(rule.Kind), "As", occurs);
    }

    private PropertyModel BindReference(Member member, Occurs occurs, TypeName? annotated)
    {
        (NamedSchema home, ElementType? target) = TargetOf(member, annotated);
        string type = home.ClassOf(target) is { } name ? home.NameIn(schema, name) : ValueTypes.Element;
        bool isMany = member.Declaration!.Rule.Kind == DataKind.IdRefs;
        PropertyModel property = isMany
            ? new(member.Request, ValueTypes.LiveList(type), $"{member.Place}.AsReferences<{type}>()", member.Documentation) { ItemType = type }
            : Property(member, type, "AsReference", occurs);

        var ids = new Member(member.Owner, null, schema, null, new(isMany || occurs == Occurs.List ? "Ids" : "Id", member.Request.Spelling), member.Place,
            new(null, $"{member.Documentation.Facts} This is its text; no reference is followed."));
        _idsOf[property] = Property(ids, "string", null, occurs);

        if ((member.Home == schema ? schema.Options.Get(member.Key, member.Declaration, Option.Inverse) : schema.Options.Get(member.Key, Option.Inverse)) is { } inverse)
            AddInverse(member, inverse, home == schema ? target : null);
        return property;
    }

    private (NamedSchema Home, ElementType? Target) TargetOf(Member member, TypeName? annotated)
    {
        TypeName? name = schema.Options.Get(member.Key, member.Declaration, Option.References) is { IsMetadata: true } chosen && new XmlName(chosen.Value, "") is var parts
            ? new(parts.Prefix.Length == 0 ? null : schema.Model.Source.LookupNamespace(parts.Prefix), parts.Local)
            : annotated ?? (schema.Options.Get(member.Declaration, Option.References) is { } own ? new TypeName(null, own.Value) : null);
        if (name is { Namespace: { } uri } foreign)
            return imports.TryGetValue(uri, out NamedSchema? other) ? (other, other.Model.FindElement(foreign.Local)) : (schema, null);
        if (name is not null)
            return (schema, schema.Model.FindElement(name.Value.Local));
        if (member.Home != schema)
            return (member.Home, member.Home.Model.FindElement(member.Home.Options.Get(member.Declaration, Option.References)?.Value ?? ""));
        return (schema, _withIds is [var only] ? only : null);
    }

    private void AddInverse(Member member, Choice inverse, ElementType? target)
    {
        if (schema.ClassOf(target) is null)
        {
            problems.Add(Catalogue.BadOption.At(inverse.Range,
                $"{inverse.Origin} needs a class of this schema to add '{inverse.Value}' to. Say which type '{member.Declaration!.Name}' points at with sg:references or References, or use ReferencedBy."));
            return;
        }

        string source = Identifiers.InSource(schema.ClassOf(member.Owner)!), name = member.Declaration!.Name;
        string through = member.Key is null ? "" : $"{(member.Key.IsAttribute ? "attribute" : "child")}: {CSharpText.Literal(name)}";
        var documentation = new Documentation(null, $"The {Descriptions.Code(member.Owner.Name)} elements whose {(member.Key is null ? "text" : Descriptions.Code(name))} refers to this one, in document order.");
        _inverses.Add((target!, new(new(inverse.Value, $"{member.Owner.Name}/{name}", chosen: inverse), ValueTypes.ReadOnlyList(source), $"Inverse<{source}>({through})", documentation) { ItemType = source }));
    }

    private static PropertyModel Property(Member member, string type, string? conversion, Occurs occurs) => new(
        member.Request,
        occurs switch { Occurs.List => ValueTypes.LiveList(type), Occurs.Optional => $"{type}?", _ => type },
        $"{member.Place}.{(conversion is null ? "AsIds" : $"{conversion}<{type}>")}().{occurs}()",
        member.Documentation)
    {
        ItemType = occurs == Occurs.List ? type : null,
    };

    private void NameProperties(ClassModel model, IEnumerable<PropertyModel> inverses)
    {
        var scope = new NameScope([model.Name, .. ReservedNames.InEveryClass, .. model.Items is null ? [] : ReservedNames.InLists], $"the class {model.Name}", problems);
        model.Properties.AddRange(inverses.OrderBy(inverse => inverse.Request.Spelling, StringComparer.Ordinal));

        // The text, which has no spelling, keeps "Value" against an attribute of that name.
        ILookup<bool, NameRequest> byIsText = model.Properties.ToLookup(property => property.Request.Spelling.Length == 0, property => property.Request);
        scope.Assign([.. byIsText[true]]);
        scope.Assign([.. byIsText[false]]);

        List<NameRequest> derived = [];
        for (int i = model.Properties.Count - 1; i >= 0; i--)
        {
            if (!_idsOf.TryGetValue(model.Properties[i], out PropertyModel? ids))
                continue;
            ids.Request.Name = model.Properties[i].Name + ids.Name;
            model.Properties.Insert(i + 1, ids);
            derived.Add(ids.Request);
        }

        scope.Assign(derived);
    }

    /// <summary>An attribute, child or text on its way to being a property. <c>Home</c> is the schema that declares it.</summary>
    private sealed record Member(ElementType Owner, MemberKey? Key, NamedSchema Home, Declaration? Declaration, NameRequest Request, string Place, Documentation Documentation);
}
