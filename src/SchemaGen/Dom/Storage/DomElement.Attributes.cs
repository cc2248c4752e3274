using System.Runtime.CompilerServices;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

// How an element keeps its attributes: as bare values until someone asks for a node or edits one.
public sealed partial class DomElement
{
    private const int MostSearchedInPlace = 64;

    // Null, an XmlText[] of the values that Shape.Plan names, or an AttributeList.
    private object? _attributes;

    internal int AttributeCount => _attributes is AttributeList list ? list.Count : Shape.Plan?.Names.Length ?? 0;

    /// <summary>The parsed values while there are no attribute nodes; null once there are.</summary>
    internal XmlText[]? BareValues => _attributes is var attributes && (attributes is AttributeList || Shape.Plan is null)
        ? null
        : Unsafe.As<XmlText[]>(attributes) ?? [];

    /// <summary>The attribute nodes, built on first use. Readers may race here; all of them get the winner's.</summary>
    internal AttributeList AttributeNodes
    {
        get
        {
            object? attributes = _attributes;
            if (attributes is AttributeList list)
                return list;

            list = new AttributeList(this, (XmlText[]?)attributes);
            return Interlocked.CompareExchange(ref _attributes, list, attributes) as AttributeList ?? list;
        }
    }

    internal XmlName AttributeNameAt(int index) =>
        _attributes is AttributeList list ? list[index].AttributeName : Shape.Plan!.Names[index];

    internal AttributeUse? AttributeUseAt(int index) =>
        _attributes is AttributeList list ? list[index].Use : Shape.Plan!.Uses[index];

    internal string AttributeValueAt(int index)
    {
        object? attributes = _attributes;
        if (attributes is AttributeList list)
            return list[index].Value;
        return Unsafe.As<XmlText[]>(attributes) is { } values && index < values.Length
            ? values[index].Value
            : Shape.Plan!.Uses[index]!.Default!;
    }

    /// <summary>The value of one of the attributes that <see cref="Type"/> declares, or null.</summary>
    internal string? AttributeValueInSlot(AttributeUse use)
    {
        int index = _attributes is not AttributeList && Shape.Plan is { } plan
            ? plan.IndexOfSlot[use.Slot]
            : IndexOfAttribute(use);
        return index < 0 ? null : AttributeValueAt(index);
    }

    /// <summary>Whether an attribute is an ID, a reference or neither, by schema, DTD or the caller's choice.</summary>
    internal DataKind AttributeKindAt(int index) => _attributes is AttributeList list
        ? list[index].Kind
        : KindOf(Shape.Plan!.Names[index], Shape.Plan.Uses[index], Shape.DtdDeclarationAt(index));

    /// <summary>What the schemas and the DTD make of one of this element's attributes.</summary>
    internal DataKind KindOf(XmlName attribute, AttributeUse? use, DtdAttribute? declared) =>
        use?.Rule.Kind ?? declared?.Type switch
        {
            DtdAttributeType.Id => DataKind.Id,
            DtdAttributeType.IdRef => DataKind.IdRef,
            DtdAttributeType.IdRefs => DataKind.IdRefs,
            _ => Document.Xsd?.IsId(this, attribute) == true ? DataKind.Id : DataKind.String,
        };

    internal DomAttr AttributeAt(int index) => AttributeNodes[index];

    internal int IndexOfAttribute(string qualifiedName)
    {
        if (SearchableNames is not { } names)
            return AttributeNodes.IndexOf(qualifiedName);

        for (int i = 0; i < names.Length; i++)
        {
            if (names[i].Qualified == qualifiedName)
                return i;
        }

        return -1;
    }

    internal int IndexOfAttribute(string namespaceUri, string local)
    {
        if (SearchableNames is not { } names)
            return AttributeNodes.IndexOf(namespaceUri, local);

        for (int i = 0; i < names.Length; i++)
        {
            if (names[i].Is(namespaceUri, local))
                return i;
        }

        return -1;
    }

    /// <summary>Finds a declared attribute, which a recordset's row may spell in another letter case.</summary>
    internal int IndexOfAttribute(AttributeUse use)
    {
        int exact = IndexOfAttribute(use.Name.Namespace, use.Name.Local);
        if (exact >= 0 || use.Type?.Schema is not { IsRowset: true })
            return exact;

        for (int i = 0; i < AttributeCount; i++)
        {
            if (AttributeUseAt(i)?.Type?.Name == use.Name.Qualified)
                return i;
        }

        return -1;
    }

    private XmlName[]? SearchableNames =>
        _attributes is not AttributeList && (Shape.Plan?.Names ?? []) is { Length: <= MostSearchedInPlace } names ? names : null;

    /// <summary>Adds a free attribute of the same document, last unless an index is given. Checks nothing.</summary>
    internal void AddAttribute(DomAttr attribute, int index = -1)
    {
        AttributeNodes.Insert(index < 0 ? AttributeCount : index, attribute);
        attribute.Attach(this);
        Document.Edited(this);
        Document.Identities.Add(attribute);
    }

    /// <summary>Takes an attribute off. Follow it with <see cref="SupplyDefaults"/> unless another takes its place.</summary>
    internal void DetachAttribute(DomAttr attribute)
    {
        Document.Identities.Remove(attribute);
        Document.Edited(this);
        AttributeNodes.RemoveAt(attribute.Index);
        attribute.Attach(null);
    }

    /// <summary>Adds the defaults of the schema and the DTD that are absent.</summary>
    internal void SupplyDefaults()
    {
        foreach (DtdAttribute declared in Document.Dtd?.AttributesOf(TagName)?.Defaulted ?? Enumerable.Empty<DtdAttribute>())
        {
            if (IndexOfAttribute(declared.Name) < 0)
                AddDefault(NameOfDefault(declared.Name), declared.Default!);
        }

        for (int slot = 0; slot < Type?.Attributes.Count; slot++)
        {
            if (Document.SchemaSet.Complete(Type.Attributes[slot]) is { Default: { } value } use && IndexOfAttribute(use) < 0)
                AddDefault(use.Name, value);
        }

        foreach ((XmlName name, string value) in Document.Xsd?.DefaultsOf(this) ?? [])
        {
            if (IndexOfAttribute(name.Namespace, name.Local) < 0)
                AddDefault(name, value);
        }
    }

    /// <summary>
    /// Gives the element a document and a name, with the type and defaults that follow from them.
    /// For an element in the tree, go through <see cref="Renaming"/> or call <see cref="IdentityIndex.Invalidate"/>.
    /// </summary>
    internal void Rebind(DomDocument document, XmlName name)
    {
        AttributeList? attributes = AttributeCount > 0 || (HasChildNodes() && Position.Line > 0)
            ? AttributeNodes
            : _attributes as AttributeList;
        Parent?.Document.History?.Changing(this);
        if (document != Document)
            Document.History?.Leaving(this, document);
        Document.TagIndexes?.Rebinding(this, isRenamed: name != Name);
        if (document != Document)
            Document.Identities.Leaving(this);
        Shape = Shape with { Document = document, Name = name, Type = document.SchemaSet.FindElement(name), Plan = null };
        document.Version++;
        for (int i = (attributes?.Count ?? 0) - 1; i >= 0; i--)
        {
            DomAttr attribute = attributes![i];
            bool isKept = attribute.Specified;
            if (!isKept)
                attributes.RemoveAt(i);
            attribute.Attach(isKept ? this : null);
        }

        SupplyDefaults();
    }

    private void AddDefault(XmlName name, string value) =>
        AddAttribute(new DomAttr(Document, name, new(value)) { IsDefault = true });

    // A DTD knows no namespaces, so a default's prefix means whatever it does at this element.
    private XmlName NameOfDefault(string qualified)
    {
        var name = new XmlName(qualified, "", Name.IsNamespaceAware);
        if (name.DeclaredPrefix is not null || name.Prefix == "xml")
            return name.In(name.Prefix == "xml" ? NamespaceScope.Xml : NamespaceScope.Xmlns);

        for (DomNode? node = this; node is not null && name.Prefix.Length > 0; node = node.Parent)
        {
            if (node is DomElement element && element.IndexOfAttribute($"xmlns:{name.Prefix}") is >= 0 and int index)
                return name.In(element.AttributeValueAt(index));
        }

        return name;
    }
}
