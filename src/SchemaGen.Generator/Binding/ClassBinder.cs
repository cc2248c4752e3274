using SchemaGen.Generator.CSharp;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Binding;

/// <summary>Decides the properties of a schema's classes: their types, their shapes and their names.</summary>
internal sealed class ClassBinder(NamedSchema schema, IReadOnlyDictionary<string, NamedSchema> imports, List<Problem> problems)
{
    private readonly ReferenceBinder _references = new(schema, imports, problems);

    public List<ClassModel> Bind()
    {
        List<ClassModel> classes = [.. schema.Model.ElementTypes.Where(type => !type.IsLeaf).Select(BindClass)];
        ILookup<ElementType, PropertyModel> inverses = _references.Inverses();
        foreach (ClassModel model in classes)
        {
            model.Properties.AddRange(inverses[model.Type].OrderBy(inverse => inverse.Request.Spelling, StringComparer.Ordinal));
            NameProperties(model);
        }

        return classes;
    }

    private static string Call(string method, string local, string? uri) =>
        uri is null
            ? $"{method}({CSharpText.Literal(local)})"
            : $"{method}({CSharpText.Literal(local)}, {CSharpText.Literal(uri)})";

    private ClassModel BindClass(ElementType type)
    {
        List<PropertyModel> properties = [.. type.Attributes.Select(use => BindAttribute(type, use))];
        HashSet<int> required = type.Model?.RequiredSymbols() ?? [];
        HashSet<int> repeating = type.Model?.RepeatingSymbols() ?? [];
        foreach (ChildKind child in type.Children)
        {
            bool isRequired = required.Contains(child.Slot);
            Occurs once = isRequired ? Occurs.Required : Occurs.Optional;
            properties.Add(BindChild(type, child, repeating.Contains(child.Slot) ? Occurs.List : once, isRequired));
        }

        // A type that is mixed only because it does not say is still, to its author, a list.
        bool saysMixed = type.Source!.Attribute("content")?.Value.Trim() == "mixed";
        bool isList = type.Children.Count == 1 && repeating.Count == 1 && !schema.Model.IsRowset && !saysMixed;
        PropertyModel? items = isList ? properties[properties.Count - 1] : null;
        if (type.Content is ContentKind.TextOnly or ContentKind.Mixed)
            properties.Add(BindText(type));
        return new(schema.ClassOf(type)!, type, properties, items);
    }

    private PropertyModel BindAttribute(ElementType owner, AttributeUse use)
    {
        XmlName name = use.Name;
        TypeName? ownTarget = use.Target;
        NamedSchema home = use.Type is null ? HomeOf(name.Namespace) : schema;
        if (home != schema && home.Model.FindAttribute(name.Local) is { } foreign)
            use = use.Of(foreign);

        var key = new MemberKey(owner, use.Slot, IsAttribute: true);
        string facts = $"The attribute {Descriptions.Code(name.Qualified)}.{Descriptions.Facts(use.Type, use)}";
        return BindValue(new PropertySource
        {
            Owner = owner,
            Key = key,
            Home = home,
            Declaration = use.Type,
            Occurs = use.IsRequired || use.Default is not null ? Occurs.Required : Occurs.Optional,
            IsRequired = use.IsRequired,
            Request = RequestName(key, home, use.Type, name),
            Place = Call("Attribute", name.Local, name.Namespace.Length == 0 ? null : name.Namespace),
            Documentation = new(Descriptions.Prose(use.Source, use.Type), facts),
            AnnotatedTarget = ownTarget,
        });
    }

    private PropertyModel BindChild(ElementType owner, ChildKind child, Occurs occurs, bool isRequired)
    {
        (string? uri, string local) = child.Name;
        NamedSchema home = child.Type is null ? HomeOf(uri) : schema;
        ElementType? type = home == schema ? child.Type : home.Model.FindElement(local);
        var name = new XmlName(child.Prefix.Length == 0 ? local : $"{child.Prefix}:{local}", "");
        var key = new MemberKey(owner, child.Slot, IsAttribute: false);
        string noun = occurs == Occurs.List ? "elements" : "element";
        string facts = $"The {Descriptions.Code(name.Qualified)} {noun}.{Descriptions.Facts(type)}";
        if (type is { IsLeaf: false })
        {
            string verb = occurs == Occurs.List ? "Adding" : "Assigning";
            facts += $" {verb} one that has a parent moves it; <c>Clone()</c> copies it.";
        }

        var member = new PropertySource
        {
            Owner = owner,
            Key = key,
            Home = home,
            Declaration = type,
            Occurs = occurs,
            IsRequired = isRequired,
            Request = RequestName(key, home, type, name),
            Place = Call("Child", local, uri),
            Documentation = new(Descriptions.Prose(child.Source, type), facts),
            AnnotatedTarget = home == schema ? type?.Target : null,
        };
        return home.ClassOf(type) is { } className ? AsElement(member, home.NameIn(schema, className)) : BindValue(member);
    }

    private PropertyModel BindText(ElementType type) => BindValue(new PropertySource
    {
        Owner = type,
        Home = schema,
        Declaration = type,
        Occurs = Occurs.Required,
        Request = new("Value", "", "Text"),
        Place = "Text()",
        Documentation = new(null, $"The element's own text.{Descriptions.Facts(type)}"),
        AnnotatedTarget = type.Target,
    });

    private PropertyModel BindValue(PropertySource member)
    {
        if (Chosen(member.Key, member.Home, member.Declaration, Option.Type) is { } chosen)
            return As(member, ValueTypes.Chosen(chosen.Value), "AsParsable");
        if (member.Declaration is not null && member.Home.EnumOf(member.Declaration) is { } enumeration)
            return AsValue(member, member.Home.NameIn(schema, enumeration.Name), "AsEnum", isStruct: true);

        // A list of IDREFS elements would be a list of lists, so it stays as text.
        ValueRule rule = member.Declaration?.Rule ?? ValueRule.Untyped;
        bool isFollowed = rule.IsReference && !(rule.Kind == DataKind.IdRefs && member.Occurs == Occurs.List);
        return isFollowed
            ? _references.Bind(member)
            : AsValue(member, ValueTypes.Of(rule.Kind), "As", ValueTypes.IsStruct(rule.Kind));
    }

    private static PropertyModel AsValue(PropertySource member, string type, string method, bool isStruct)
    {
        string form = member.Occurs switch
        {
            Occurs.List => "List",
            Occurs.Optional => isStruct ? "Nullable" : "Optional",
            _ => "",
        };
        return As(member, type, method) with { Numbered = new(member.Number, form, type) };
    }

    private static PropertyModel AsElement(PropertySource member, string type)
    {
        string form = member.Occurs switch
        {
            Occurs.List => "ElementList",
            Occurs.Optional => "OptionalElement",
            _ => "Element",
        };
        return As(member, type, "AsElement") with { Numbered = new(member.Number, form, type) };
    }

    private static PropertyModel As(PropertySource member, string type, string method) => member.As(type, $"{method}<{type}>");

    private NamedSchema HomeOf(string? uri) =>
        uri is not null && imports.TryGetValue(uri, out NamedSchema? other) ? other : schema;

    private OptionChoice? Chosen(MemberKey? key, NamedSchema home, Declaration? declaration, Option option) => home == schema
        ? schema.Options.Get(key, declaration, option)
        : schema.Options.Get(key, option) ?? home.Options.Get(declaration, option);

    // A declaration's chosen name is only a wish here: it must not be an error in every class where it happens to clash.
    private NameRequest RequestName(MemberKey key, NamedSchema home, Declaration? declaration, XmlName name)
    {
        OptionChoice? own = schema.Options.Get(key, Option.Name);
        OptionChoice? chosen = Chosen(key, home, declaration, Option.Name);
        string wanted = chosen is not null && chosen != own && !ReservedNames.IsPlumbing(chosen.Value)
            ? chosen.Value
            : Identifiers.PascalCase(schema.Model.IsRowset && declaration is not null ? declaration.ColumnName : name.Local);
        return new(wanted, name.Qualified, key.IsAttribute ? "Attribute" : "Element", chosen == own ? own : null);
    }

    private void NameProperties(ClassModel model)
    {
        string[] reserved = [model.Name, .. ReservedNames.InEveryClass, .. model.Items is null ? [] : ReservedNames.InLists];
        var scope = new NameScope(reserved, $"the class {model.Name}", problems);

        // The text, which has no spelling, keeps "Value" against an attribute of that name.
        List<NameRequest> requests = model.Properties.ConvertAll(property => property.Request);
        scope.Assign(requests.FindAll(request => request.Spelling.Length == 0));
        scope.Assign(requests.FindAll(request => request.Spelling.Length > 0));

        List<NameRequest> derived = [];
        for (int i = model.Properties.Count - 1; i >= 0; i--)
        {
            if (model.Properties[i].RawText is not { } rawText)
                continue;

            rawText.Request.Name = model.Properties[i].Name + rawText.Name;
            model.Properties.Insert(i + 1, rawText);
            derived.Add(rawText.Request);
        }

        scope.Assign(derived);
    }
}
