using SchemaGen.Syntax;

namespace SchemaGen.Dom;

public sealed partial class DomElement
{
    /// <summary>Sets an attribute by its qualified name. The value is literal text.</summary>
    /// <exception cref="DomException">The name is malformed, or the element is read-only.</exception>
    public void SetAttribute(string name, string value)
    {
        if (GetAttributeNode(name) is { } existing)
        {
            existing.Value = value;
            return;
        }

        XmlName plain = NameRules.Plain(Document, name, isAttribute: true);
        if (!IsW3C && plain is { Prefix.Length: > 0, Namespace: "" } && LookupNamespaceUri(plain.Prefix) is { } uri)
            SetAttributeNS(uri, name, value);
        else
            Put(new(Document, plain, new(value ?? "")), null);
    }

    /// <summary>Sets an attribute by its namespace and local name, and gives it the prefix. The value is literal text.</summary>
    /// <exception cref="DomException">
    /// The name is malformed or does not suit the namespace, or the element is read-only.
    /// </exception>
    public void SetAttributeNS(string? namespaceUri, string qualifiedName, string value)
    {
        XmlName name = NameRules.InNamespace(namespaceUri, qualifiedName, isAttribute: true);
        if (Namesake(name) is not { } existing)
        {
            Put(new(Document, name, new(value ?? "")), null);
            return;
        }

        existing.Value = value;
        if (existing.Name != qualifiedName || !existing.AttributeName.IsNamespaceAware)
            Renaming.Rename(existing, name);
    }

    /// <summary>Adds an attribute, and returns the one of that qualified name which it replaces, or null.</summary>
    /// <exception cref="DomException">The attribute belongs to another element, or this one is read-only.</exception>
    public DomAttr? SetAttributeNode(DomAttr newAttr)
    {
        ArgumentNullException.ThrowIfNull(newAttr);
        return Put(newAttr, GetAttributeNode(newAttr.Name) ?? Namesake(newAttr.AttributeName));
    }

    /// <summary>Adds an attribute, and returns the one of that namespace and local name which it replaces, or null.</summary>
    /// <exception cref="DomException">The attribute belongs to another element, or this one is read-only.</exception>
    public DomAttr? SetAttributeNodeNS(DomAttr newAttr)
    {
        ArgumentNullException.ThrowIfNull(newAttr);
        return Put(newAttr, Namesake(newAttr.AttributeName));
    }

    /// <summary>Removes an attribute, if it is there. A default takes its place.</summary>
    public void RemoveAttribute(string name) => RemoveIfAny(GetAttributeNode(name));

    /// <inheritdoc cref="RemoveAttribute"/>
    public void RemoveAttributeNS(string? namespaceUri, string localName) =>
        RemoveIfAny(GetAttributeNodeNS(namespaceUri, localName));

    /// <summary>Removes an attribute and returns it. A default takes its place.</summary>
    /// <exception cref="DomException">It is not this element's, or the element is read-only.</exception>
    public DomAttr RemoveAttributeNode(DomAttr oldAttr)
    {
        ArgumentNullException.ThrowIfNull(oldAttr);
        RemoveIfAny(Own(oldAttr, oldAttr.Name));
        return oldAttr;
    }

    /// <summary>Makes an attribute an ID that <see cref="DomDocument.GetElementById"/> finds, or takes that back.</summary>
    /// <exception cref="DomException">The element does not have the attribute, or is read-only.</exception>
    public void SetIdAttribute(string name, bool isId) => ChooseId(Own(GetAttributeNode(name), name), isId);

    /// <inheritdoc cref="SetIdAttribute"/>
    public void SetIdAttributeNS(string? namespaceUri, string localName, bool isId) =>
        ChooseId(Own(GetAttributeNodeNS(namespaceUri, localName), localName), isId);

    /// <inheritdoc cref="SetIdAttribute"/>
    public void SetIdAttributeNode(DomAttr idAttr, bool isId)
    {
        ArgumentNullException.ThrowIfNull(idAttr);
        ChooseId(Own(idAttr, idAttr.Name), isId);
    }

    private void ChooseId(DomAttr attribute, bool isId)
    {
        Document.Identities.Remove(attribute);
        attribute.IsChosenAsId = isId;
        Document.Edited(this);
        Document.Identities.Add(attribute);
    }

    private DomAttr Own(DomAttr? attribute, string name)
    {
        RequireWritable();
        return attribute?.Owner == this
            ? attribute
            : throw new DomException(DomErrorCode.NotFound, $"'{name}' is not an attribute of this '{TagName}'.");
    }

    // The attribute that could not be written beside one of this name.
    private DomAttr? Namesake(XmlName name) =>
        (name is { Namespace: "", Prefix.Length: > 0 } ? null : GetAttributeNodeNS(name.Namespace, name.Local))
        ?? (GetAttributeNode(name.Qualified) is { } twin && !(twin.AttributeName.IsNamespaceAware && name.IsNamespaceAware)
            ? twin
            : null);

    private void RemoveIfAny(DomAttr? attribute)
    {
        RequireWritable();
        if (attribute is null)
            return;

        DetachAttribute(attribute);
        SupplyDefaults();
    }

    private DomAttr? Put(DomAttr attribute, DomAttr? replaced)
    {
        RequireWritable();
        InsertionRules.RequireSameDocument(this, attribute);
        if (attribute.Owner == this)
            return attribute;
        if (attribute.Owner is not null || attribute.IsOfDeclaration)
        {
            throw new DomException(DomErrorCode.InUseAttribute,
                $"The attribute '{attribute.Name}' belongs to another node. Remove it there, or clone it.");
        }

        if (!IsW3C && Name.Namespace.Length > 0 && attribute.AttributeName.DeclaredPrefix == Name.Prefix
            && attribute.Value != Name.Namespace)
        {
            throw NameRules.Fault(
                $"'{attribute.Name}' cannot declare '{attribute.Value}', because '{TagName}' itself is in '{Name.Namespace}'.");
        }

        if (attribute.Document != Document)
            Adoption.Move(attribute, Document);
        if (replaced is not null)
            DetachAttribute(replaced);

        // Of two attributes that differ in namespace only, the level 1 methods find the later.
        AddAttribute(attribute, replaced?.Index ?? (IsW3C ? IndexOfAttribute(attribute.Name) : -1));
        return replaced;
    }
}
