using System.Collections.Concurrent;
using System.Xml;
using System.Xml.Schema;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>
/// Compiled XSD schemas. XSD gives one name one type within a content model, so a node's type follows from
/// the names above it: nothing is stored on the nodes, and the answer is right after any edit.
/// </summary>
internal sealed class XsdSchemas(XmlSchemaSet set, XsdUnions unions)
{
    private readonly ConcurrentDictionary<XmlSchemaComplexType, Dictionary<XmlQualifiedName, XmlSchemaElement>> _children = [];
    private readonly HashSet<string> _namespaces =
        [.. set.Schemas().Cast<XmlSchema>().Select(schema => schema.TargetNamespace ?? "")];

    public XmlSchemaSet Set => set;

    public XsdUnions Unions => unions;

    public bool Covers(string namespaceUri) => _namespaces.Contains(namespaceUri);

    public XmlSchemaType? TypeOf(DomNode node)
    {
        if (node is DomAttr attribute)
            return attribute.Owner is { } owner ? TypeOf(owner, attribute.AttributeName) : null;

        var path = new Stack<DomElement>();
        for (var element = node as DomElement; element is not null; element = element.EnclosingElement)
            path.Push(element);
        return path.Aggregate((XmlSchemaType?)null, TypeInside);
    }

    public bool IsId(DomElement element, XmlName attribute) =>
        TypeOf(element, attribute)?.Datatype is { TypeCode: XmlTypeCode.Id, Variety: XmlSchemaDatatypeVariety.Atomic };

    /// <summary>The elements that might have defaults, found in one walk.</summary>
    public IEnumerable<DomElement> ElementsWithDeclaredAttributes(DomDocument document)
    {
        var open = new Stack<XmlSchemaType?>([null]);
        foreach ((DomNode node, bool isEnd, _) in TreeWalk.Of(document))
        {
            if (node is not DomElement element)
                continue;
            if (isEnd)
            {
                open.Pop();
                continue;
            }

            open.Push(TypeInside(open.Peek(), element));
            if (open.Peek() is XmlSchemaComplexType { AttributeUses.Count: > 0 })
                yield return element;
        }
    }

    /// <summary>The attributes that an element has by default.</summary>
    public IEnumerable<(XmlName Name, string Value)> DefaultsOf(DomElement element)
    {
        foreach (XmlSchemaAttribute use in (TypeOf(element) as XmlSchemaComplexType)?.AttributeUses.Values
            ?? Array.Empty<XmlSchemaAttribute>())
        {
            var global = set.GlobalAttributes[use.RefName] as XmlSchemaAttribute;
            if (use.Use is XmlSchemaUse.Required or XmlSchemaUse.Prohibited
                || (use.DefaultValue ?? use.FixedValue ?? global?.DefaultValue ?? global?.FixedValue) is not { } value)
            {
                continue;
            }

            string uri = use.QualifiedName.Namespace;
            string local = use.QualifiedName.Name;
            string? prefix = uri == NamespaceScope.Xml ? "xml" : element.LookupPrefix(uri);
            yield return (new(prefix is null ? local : $"{prefix}:{local}", uri), value);
        }
    }

    private XmlSchemaSimpleType? TypeOf(DomElement owner, XmlName attribute)
    {
        var name = new XmlQualifiedName(attribute.Local, attribute.Namespace);
        return (((TypeOf(owner) as XmlSchemaComplexType)?.AttributeUses[name]
            ?? set.GlobalAttributes[name]) as XmlSchemaAttribute)?.AttributeSchemaType;
    }

    private XmlSchemaType? TypeInside(XmlSchemaType? parent, DomElement element)
    {
        if (element.GetAttributeNS(XmlSchema.InstanceNamespace, "type") is { Length: > 0 } chosen)
        {
            var written = new XmlName(XmlChars.Trim(chosen), "");
            var typeName = new XmlQualifiedName(written.Local, NamespaceLookup.UriOf(element, written.Prefix));
            return set.GlobalTypes[typeName] as XmlSchemaType ?? XmlSchemaType.GetBuiltInSimpleType(typeName);
        }

        var name = new XmlQualifiedName(element.Name.Local, element.Name.Namespace);
        XmlSchemaElement? local = parent is XmlSchemaComplexType complex
            ? _children.GetOrAdd(complex, ChildrenOf).GetValueOrDefault(name)
            : null;
        return (local ?? set.GlobalElements[name] as XmlSchemaElement)?.ElementSchemaType;
    }

    private static Dictionary<XmlQualifiedName, XmlSchemaElement> ChildrenOf(XmlSchemaComplexType type)
    {
        Dictionary<XmlQualifiedName, XmlSchemaElement> children = [];
        for (var pending = new Stack<XmlSchemaObject>([type.ContentTypeParticle]); pending.TryPop(out XmlSchemaObject? particle);)
        {
            if (particle is XmlSchemaElement element)
                children[element.QualifiedName] = element;
            foreach (XmlSchemaObject item in (particle as XmlSchemaGroupBase)?.Items ?? [])
                pending.Push(item);
        }

        return children;
    }
}
