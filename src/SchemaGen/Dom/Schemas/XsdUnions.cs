using System.Xml;
using System.Xml.Schema;

namespace SchemaGen.Dom;

/// <summary>
/// XSD 1.0 lets a union have a restricted union as a member, and puts that union's own members in its place.
/// System.Xml.Schema refuses such a schema, so the replacement is made here, and what was written is remembered.
/// </summary>
internal sealed class XsdUnions(XmlSchemaSet set)
{
    private readonly Dictionary<XmlSchemaSimpleTypeUnion, List<XmlSchemaSimpleType>> _written = [];

    /// <summary>The members as the schema names them. The compiled list has nested unions flattened.</summary>
    public List<XmlSchemaSimpleType> MembersOf(XmlSchemaSimpleTypeUnion union) =>
        _written.GetValueOrDefault(union) ?? [.. (union.MemberTypes ?? []).Select(Find).OfType<XmlSchemaSimpleType>(),
            .. union.BaseTypes.Cast<XmlSchemaSimpleType>()];

    /// <summary>Replaces the restricted unions among a type's members; false if it has none, or was tried before.</summary>
    public bool TryFlatten(XmlSchemaObject? faulty)
    {
        if (faulty is not XmlSchemaSimpleType { Content: XmlSchemaSimpleTypeUnion union } || _written.ContainsKey(union)
            || MembersOf(union) is var members
                && !members.Exists(member => member.Content is XmlSchemaSimpleTypeRestriction && UnionBehind(member) is not null))
        {
            return false;
        }

        // A name that stands for nothing stays, so that it is still reported.
        List<XmlQualifiedName> names = [.. (union.MemberTypes ?? []).Where(name => Find(name) is null)];
        _written[union] = members;
        union.BaseTypes.Clear();
        HashSet<XmlSchemaSimpleType> seen = [];
        for (var pending = new Stack<XmlSchemaSimpleType>(Enumerable.Reverse(members));
            pending.TryPop(out XmlSchemaSimpleType? member);)
        {
            if (!seen.Add(member))
                continue;
            if (UnionBehind(member) is { } inner)
                Enumerable.Reverse(MembersOf(inner)).ToList().ForEach(pending.Push);
            else if (member.QualifiedName.IsEmpty)
                union.BaseTypes.Add(member);
            else
                names.Add(member.QualifiedName);
        }

        union.MemberTypes = [.. names];
        return true;
    }

    private XmlSchemaSimpleTypeUnion? UnionBehind(XmlSchemaSimpleType? type)
    {
        for (HashSet<XmlSchemaSimpleType> seen = []; type?.Content is XmlSchemaSimpleTypeRestriction restriction
            && seen.Add(type);)
        {
            type = restriction.BaseType ?? Find(restriction.BaseTypeName);
        }

        return type?.Content as XmlSchemaSimpleTypeUnion;
    }

    private XmlSchemaSimpleType? Find(XmlQualifiedName name) => XmlSchemaType.GetBuiltInSimpleType(name)
        ?? set.Schemas().Cast<XmlSchema>().Select(schema => schema.SchemaTypes[name]).OfType<XmlSchemaSimpleType>()
            .FirstOrDefault();
}
