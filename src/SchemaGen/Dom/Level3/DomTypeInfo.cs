using System.Xml.Schema;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>The ways in which an XSD type can derive from another, with the W3C's numbers.</summary>
[Flags]
public enum DomDerivationMethods
{
    /// <summary>Any way, or any mix of ways.</summary>
    Any = 0,

    /// <summary>By restriction alone, or by being the same type.</summary>
    Restriction = 1,

    /// <summary>Through its base types, with at least one extension.</summary>
    Extension = 2,

    /// <summary>Through a member of a union.</summary>
    Union = 4,

    /// <summary>Through the items of a list.</summary>
    List = 8,
}

/// <summary>The type that a schema or DTD gives an element or attribute.</summary>
public sealed class DomTypeInfo
{
    private const string DtdNamespace = "http://www.w3.org/TR/REC-xml";

    private static readonly DomTypeInfo s_none = new(null, typeName: null);

    private readonly XmlSchemaType? _xsd;
    private readonly XsdUnions? _unions;

    private DomTypeInfo(string? typeNamespace, string? typeName)
    {
        TypeNamespace = typeNamespace;
        TypeName = typeName;
    }

    private DomTypeInfo(XmlSchemaType xsd, XsdUnions unions)
        : this(xsd.QualifiedName.Namespace is { Length: > 0 } uri ? uri : null,
            xsd.QualifiedName.IsEmpty ? null : xsd.QualifiedName.Name)
    {
        _xsd = xsd;
        _unions = unions;
    }

    /// <summary>
    /// The name of an XSD type, an XDR datatype or a DTD's attribute type; null for no type or an anonymous one.
    /// </summary>
    public string? TypeName { get; }

    /// <summary>
    /// The XSD type's namespace, XDR's datatypes namespace, or <c>http://www.w3.org/TR/REC-xml</c> for a DTD; null for no
    /// type.
    /// </summary>
    public string? TypeNamespace { get; }

    /// <summary>Whether an XSD type derives from another in one of the given ways. Always false for other types.</summary>
    public bool IsDerivedFrom(string? typeNamespace, string? typeName, DomDerivationMethods derivationMethod)
    {
        if (_xsd is null || string.IsNullOrEmpty(typeName))
            return false;

        HashSet<(XmlSchemaType, DomDerivationMethods)> seen = [];
        var pending = new Stack<(XmlSchemaType Type, DomDerivationMethods Used)>([(_xsd, DomDerivationMethods.Any)]);
        while (pending.TryPop(out var step))
        {
            if (!seen.Add(step))
                continue;
            if (step.Type.QualifiedName.Name == typeName && step.Type.QualifiedName.Namespace == (typeNamespace ?? "")
                && Allows(derivationMethod, step.Used))
            {
                return true;
            }

            foreach ((XmlSchemaType next, DomDerivationMethods method) in Origins(step.Type))
                pending.Push((next, step.Used | method));
        }

        return false;
    }

    internal static DomTypeInfo Of(DomNode node) =>
        node.Document.Xsd?.TypeOf(node) is { } xsd ? new(xsd, node.Document.Xsd.Unions)
        : node.TypeOfValue is { } xdr ? new(XdrNamespaces.DataTypes, xdr.Name)
        : node is DomAttr { DtdDeclaration: { } declared } ? new(DtdNamespace, declared.TypeName)
        : s_none;

    internal static bool HoldsElementsOnly(DomElement element) =>
        element.Type?.Content == ContentKind.ElementsOnly
        || element.Document.Dtd?.Elements.GetValueOrDefault(element.TagName)?.Content == DtdContent.Children
        || element.Document.Xsd?.TypeOf(element) is XmlSchemaComplexType { ContentType: XmlSchemaContentType.ElementOnly };

    // Restrictions leave no mark in what was used. A way through both a list and a union is neither.
    private static bool Allows(DomDerivationMethods asked, DomDerivationMethods used) =>
        asked == DomDerivationMethods.Any || (asked & (used & ~DomDerivationMethods.Extension) switch
        {
            DomDerivationMethods.Any => used == DomDerivationMethods.Any ? DomDerivationMethods.Restriction : used,
            DomDerivationMethods.Union | DomDerivationMethods.List => DomDerivationMethods.Any,
            var one => one,
        }) != 0;

    private IEnumerable<(XmlSchemaType, DomDerivationMethods)> Origins(XmlSchemaType type)
    {
        if (type.BaseXmlSchemaType is { } parent)
        {
            yield return (parent, type.DerivedBy == XmlSchemaDerivationMethod.Extension
                ? DomDerivationMethods.Extension
                : DomDerivationMethods.Any);
        }
        else if (type is XmlSchemaSimpleType)
        {
            yield return (XmlSchemaType.GetBuiltInComplexType(XmlTypeCode.Item)!, DomDerivationMethods.Any);
        }

        XmlSchemaSimpleTypeContent? content = (type as XmlSchemaSimpleType)?.Content;
        if (content is XmlSchemaSimpleTypeList { BaseItemType: { } item })
            yield return (item, DomDerivationMethods.List);
        foreach (XmlSchemaSimpleType member in content is XmlSchemaSimpleTypeUnion union ? _unions!.MembersOf(union) : [])
            yield return (member, DomDerivationMethods.Union);
    }
}
