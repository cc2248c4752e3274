using SchemaGen.Generator.Options;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Binding;

/// <summary>
/// Decides the properties that set files add to the schemas' classes. A name that a schema or an earlier set has is kept.
/// </summary>
internal sealed class TargetBinder(IReadOnlyList<SetSchema> schemas)
{
    private readonly Dictionary<XdrSchema, SetSchema> _byModel = schemas.ToDictionary(entry => entry.Schema.Model);
    private readonly Dictionary<SetSchema, Dictionary<ElementType, ClassModel>> _classes = [];
    private readonly Dictionary<ElementType, NameScope> _scopes = [];

    public List<TargetProperty> Bind(SetDefinition set)
    {
        var check = new SetSchemaCheck(set, [.. schemas.Select(entry => entry.Schema.Model)]);
        List<TargetProperty> properties = [];
        foreach (ReferenceRule rule in set.References)
        {
            ElementType? record = rule.Targets is [var kind] ? check.DeclarationsOf(kind).FirstOrDefault() : null;
            IEnumerable<ElementType> owners = check.OwnersOf(rule).Where(owner => IsInForce(set, rule, owner));
            properties.AddRange(owners.Select(owner => Bind(rule, owner, record)).OfType<TargetProperty>());
        }

        foreach (IGrouping<ElementType, TargetProperty> group in properties.GroupBy(property => property.Owner.Type))
            ScopeOf(group.First().Owner).Assign([.. group.Select(property => property.Request)]);
        return properties;
    }

    // As at run time, the first of that local name.
    private static MemberKey? MemberOf(ElementType owner, ValueStep step)
    {
        bool isAttribute = step.Source == ValueSource.Attribute;
        int? slot = isAttribute
            ? owner.Attributes.FirstOrDefault(use => use.Name.Local == step.Name)?.Slot
            : owner.Children.FirstOrDefault(child => child.Name.Local == step.Name)?.Slot;
        return slot is null ? null : new(owner, slot.Value, isAttribute);
    }

    // Of two rules for one place, the runtime follows the first that admits the schema.
    private bool IsInForce(SetDefinition set, ReferenceRule rule, ElementType owner) => rule == set.References.Find(
        each => each.Owner == rule.Owner && each.Step == rule.Step && each.Admits(_byModel[owner.Schema!].Path));

    // Null for what only an open model lets in, which has no text property either.
    private TargetProperty? Bind(ReferenceRule rule, ElementType owner, ElementType? record)
    {
        SetSchema home = _byModel[owner.Schema!];
        if (MemberOf(owner, rule.Step) is not { } member || !ClassesOf(home).TryGetValue(owner, out ClassModel? model))
            return null;
        if (model.Properties.Find(property => property.Key == member) is not { } text)
            return null;

        bool isList = !member.IsAttribute && owner.Model!.RepeatingSymbols().Contains(member.Slot);
        NamedSchema? recordHome = record is null ? null : _byModel[record.Schema!].Schema;
        string? recordClass = recordHome?.ClassOf(record);
        return new()
        {
            Home = home.Schema,
            Owner = model,
            Rule = rule,
            Request = new(text.Name + (isList ? "Targets" : "Target"), rule.Step.ToString()),
            TextName = text.Name,
            RecordType = recordClass is null ? ValueTypes.Element : recordHome!.Qualify(recordClass),
            IsList = isList,
            IsInternal = recordClass is not null && recordHome!.IsInternal && !home.Schema.IsInternal,
        };
    }

    // The schema's own compilation reports what binding finds.
    private Dictionary<ElementType, ClassModel> ClassesOf(SetSchema entry)
    {
        if (!_classes.ContainsKey(entry))
            _classes[entry] = new ClassBinder(entry.Schema, entry.Imports, []).Bind().ToDictionary(model => model.Type);
        return _classes[entry];
    }

    private NameScope ScopeOf(ClassModel model)
    {
        if (!_scopes.ContainsKey(model.Type))
            _scopes[model.Type] = new([model.Name, .. model.Properties.Select(property => property.Name)], model.Name, []);
        return _scopes[model.Type];
    }
}
