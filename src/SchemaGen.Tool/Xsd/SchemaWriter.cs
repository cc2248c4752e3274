using System.Xml.Linq;
using SchemaGen.Xdr;
using static SchemaGen.Tool.Xsd.Xs;

namespace SchemaGen.Tool.Xsd;

/// <summary>
/// Writes one XDR schema as one XSD. Every ElementType becomes a global element, since any of them may be the root.
/// </summary>
internal sealed class SchemaWriter(Scope scope, Differences differences)
{
    private readonly SimpleTypes _values = new(scope);

    public XElement Write()
    {
        XElement[] elements = [.. scope.Schema.ElementTypes.Where(type => !type.IsNestedRow).Select(GlobalElement)];
        XElement[] rows = [.. scope.Schema.ElementTypes.Where(type => type.IsNestedRow).Select(NestedRow)];
        XElement[] attributes = [.. scope.Schema.GlobalAttributes.Values.Select(GlobalAttribute)];
        string? target = scope.Namespace is "" ? null : scope.Namespace;
        return Element(
            "schema",
            new XAttribute(XNamespace.Xmlns + "xs", XdrNamespaces.Xsd),
            With("xmlns", target),
            scope.Prefixes,
            With("targetNamespace", target),
            With("elementFormDefault", "qualified"),
            Documentation(scope.Schema.Source),
            scope.Imports,
            elements,
            rows,
            attributes,
            scope.Helpers);
    }

    private XElement GlobalElement(ElementType type)
    {
        if (type.Target is not null)
            differences.Add(Difference.ReferenceTarget, type);
        object content = type is { Content: ContentKind.TextOnly, IsOpen: false, Attributes.Count: 0 }
            ? With("type", _values.NameOf(type))!
            : ComplexType(type);
        return Element(
            "element",
            With("name", type.Name),
            content as XAttribute,
            differences.Comments(type),
            Documentation(type.Source),
            content as XElement);
    }

    private XElement GlobalAttribute(AttributeType type) =>
        Element("attribute", With("name", type.Name), With("type", _values.NameOf(type)), Documentation(type.Source));

    private XElement NestedRow(ElementType row)
    {
        XElement type = ComplexType(row);
        type.SetAttributeValue("name", ContentWriter.TypeOfNestedRow(row.Name));
        type.AddFirst(differences.Comments(row));
        return type;
    }

    private XElement ComplexType(ElementType type)
    {
        // Blanks are all that a closed eltOnly type without children holds, and XSD's empty content would refuse them.
        string? value = type.Content == ContentKind.TextOnly ? _values.NameOf(type)
            : type is { Content: ContentKind.ElementsOnly, IsOpen: false, Model: null } ? _values.Blank
            : null;
        if (value is not null)
            return Element("complexType", Element("simpleContent", Element("extension", With("base", value), Attributes(type))));
        if (type.Content == ContentKind.Empty)
            return Element("complexType", Attributes(type));

        bool holdsText = type.Content == ContentKind.Mixed || type.IsOpen;
        return Element(
            "complexType",
            With("mixed", holdsText ? true : null),
            new ContentWriter(type, scope, differences).Write(),
            Attributes(type));
    }

    private IEnumerable<XElement> Attributes(ElementType owner)
    {
        SortedSet<string> wildcards = new(StringComparer.Ordinal);
        foreach (AttributeUse use in owner.Attributes)
        {
            string uri = use.Name.Namespace;
            if ((use.Type ?? scope.SchemaOf(uri)?.FindAttribute(use.Name.Local)) is { } type)
            {
                yield return Attribute(owner, use.Of(type), type);
                continue;
            }

            differences.Add(Difference.OtherSchema, owner);
            wildcards.Add(uri);
        }

        if (owner.IsOpen || wildcards.Count > 0)
        {
            string namespaces = owner.IsOpen || wildcards.Any(ContentWriter.HasBlank) ? "##other" : string.Join(' ', wildcards);
            yield return Element("anyAttribute", With("namespace", namespaces), With("processContents", "lax"));
        }
    }

    private XElement Attribute(ElementType owner, AttributeUse use, AttributeType type)
    {
        // XDR supplies a fixed attribute when it is absent, which in XSD only an optional one is.
        bool isRequired = use.IsRequired && !use.IsFixed;
        if (use.IsFixed)
            differences.Add(Difference.FixedAttribute, owner);
        if (use.Target is not null)
            differences.Add(Difference.ReferenceTarget, owner);
        if (isRequired && scope.Schema.IsRowset)
            differences.Add(Difference.PendingUpdate, owner);

        object?[] declaration = use.Name.Namespace is ""
            ? [With("name", type.Name), With("type", _values.NameOf(type))]
            : [With("ref", scope.Qualify(use.Name.Namespace, use.Name.Local))];
        return Element(
            "attribute",
            declaration,
            With("use", isRequired ? "required" : null),
            With(use.IsFixed ? "fixed" : "default", use.Default),
            Documentation(type.Source));
    }
}
