using SchemaGen.Generator.CSharp;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Binding;

/// <summary>Decides which class an IDREF or IDREFS leads to, and collects the reverse lists that options ask for.</summary>
internal sealed class ReferenceBinder(
    NamedSchema schema, IReadOnlyDictionary<string, NamedSchema> imports, List<Problem> problems)
{
    private readonly List<(ElementType Target, PropertyModel Property)> _inverses = [];
    private readonly List<ElementType> _typesWithIds = schema.Model.ElementTypes.FindAll(HasId);

    /// <summary>The reverse lists of each type, once every reference has been bound.</summary>
    public ILookup<ElementType, PropertyModel> Inverses() =>
        _inverses.ToLookup(inverse => inverse.Target, inverse => inverse.Property);

    public PropertyModel Bind(PropertySource member)
    {
        (NamedSchema home, ElementType? target) = TargetOf(member);
        Declaration? ownDeclaration = member.Home == schema ? member.Declaration : null;
        if (schema.Options.Get(member.Key, ownDeclaration, Option.Inverse) is { } inverse)
            AddInverse(member, inverse, home == schema ? target : null);

        string type = home.ClassOf(target) is { } name ? home.NameIn(schema, name) : ValueTypes.Element;
        if (member.Declaration!.Rule.Kind != DataKind.IdRefs)
        {
            return member.As(type, $"AsReference<{type}>") with
            {
                RawText = RawText(member, member.Occurs == Occurs.List ? "Ids" : "Id"),
            };
        }

        string conversion = $"AsReferences<{type}>";
        Documentation documentation = MemberContract.Of(member, type, conversion);
        return new(member.Request, ValueTypes.LiveList(type), $"{member.Place}.{conversion}()", documentation)
        {
            ItemType = type,
            RawText = RawText(member, "Ids"),
        };
    }

    private static bool HasId(ElementType type) =>
        type.Rule.Kind == DataKind.Id || type.Attributes.Any(use => use.Rule.Kind == DataKind.Id);

    private static PropertyModel RawText(PropertySource reference, string suffix)
    {
        PropertySource text = reference with
        {
            Request = new(suffix, reference.Request.Spelling),
            Documentation = new(null, $"{reference.Documentation.Facts} This is its text; no reference is followed."),
        };
        return text.As("string", "AsIds");
    }

    private (NamedSchema Home, ElementType? Type) TargetOf(PropertySource member)
    {
        switch (NamedTarget(member))
        {
            case { Namespace: { } uri, Local: var local }:
                return imports.TryGetValue(uri, out NamedSchema? other)
                    ? (other, other.Model.FindElement(local))
                    : (schema, null);
            case { Local: var local }:
                return (schema, schema.Model.FindElement(local));
            case null when member.Home != schema:
                OptionChoice? chosenThere = member.Home.Options.Get(member.Declaration, Option.References);
                return (member.Home, member.Home.Model.FindElement(chosenThere?.Value ?? ""));
            default:
                return (schema, _typesWithIds is [var only] ? only : null);
        }
    }

    private TypeName? NamedTarget(PropertySource member)
    {
        if (schema.Options.Get(member.Key, member.Declaration, Option.References) is { IsMetadata: true } metadata)
        {
            var name = new XmlName(metadata.Value, "");
            return new(name.Prefix.Length == 0 ? null : schema.Model.Source.LookupNamespace(name.Prefix), name.Local);
        }

        OptionChoice? onDeclaration = schema.Options.Get(member.Declaration, Option.References);
        return member.AnnotatedTarget ?? (onDeclaration is null ? null : new TypeName(null, onDeclaration.Value));
    }

    private void AddInverse(PropertySource member, OptionChoice inverse, ElementType? target)
    {
        string name = member.Declaration!.Name;
        if (schema.ClassOf(target) is null)
        {
            string message = $"{inverse.Origin} needs a class of this schema to add '{inverse.Value}' to. "
                + $"Say which type '{name}' points at with sg:references or References, or use ReferencedBy.";
            problems.Add(Catalogue.BadOption.At(inverse.Range, message));
            return;
        }

        string source = Identifiers.InSource(schema.ClassOf(member.Owner)!);
        string argument = member.Key is null
            ? ""
            : $"{(member.Key.IsAttribute ? "attribute" : "child")}: {CSharpText.Literal(name)}";
        string holder = member.Key is null ? "text" : Descriptions.Code(name);
        var property = new PropertyModel(
            new NameRequest(inverse.Value, $"{member.Owner.Name}/{name}", chosen: inverse),
            ValueTypes.ReadOnlyList(source),
            $"Inverse<{source}>({argument})",
            new(
                null,
                $"The {Descriptions.Code(member.Owner.Name)} elements whose {holder} refers to this one, in document order."));
        _inverses.Add((target!, property with { ItemType = source }));
    }
}
