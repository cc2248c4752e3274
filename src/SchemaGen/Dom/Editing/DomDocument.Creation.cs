using SchemaGen.Syntax;

namespace SchemaGen.Dom;

public sealed partial class DomDocument
{
    /// <summary>Makes an element in no namespace, with its default attributes.</summary>
    /// <exception cref="DomException">The name is malformed.</exception>
    public DomElement CreateElement(string tagName) => new(this, NameRules.Plain(this, tagName, isAttribute: false));

    /// <summary>Makes an element in a namespace, with its default attributes.</summary>
    /// <exception cref="DomException">The name is malformed or does not suit the namespace.</exception>
    public DomElement CreateElementNS(string? namespaceUri, string qualifiedName) =>
        new(this, NameRules.InNamespace(namespaceUri, qualifiedName, isAttribute: false));

    /// <summary>Makes an empty attribute in no namespace.</summary>
    /// <exception cref="DomException">The name is malformed.</exception>
    public DomAttr CreateAttribute(string name) => new(this, NameRules.Plain(this, name, isAttribute: true), new(""));

    /// <summary>Makes an empty attribute in a namespace.</summary>
    /// <exception cref="DomException">The name is malformed or does not suit the namespace.</exception>
    public DomAttr CreateAttributeNS(string? namespaceUri, string qualifiedName) =>
        new(this, NameRules.InNamespace(namespaceUri, qualifiedName, isAttribute: true), new(""));

    /// <summary>Makes a text node.</summary>
    public DomText CreateTextNode(string data) => new(this, new(NodeValues.Assigned(this, data ?? "")));

    /// <summary>Makes a CDATA section.</summary>
    public DomCDataSection CreateCDataSection(string data) => new(this, new(NodeValues.Assigned(this, data ?? "")));

    /// <summary>Makes a comment.</summary>
    public DomComment CreateComment(string data) => new(this, new(NodeValues.Assigned(this, data ?? "")));

    /// <summary>Makes an empty fragment.</summary>
    public DomDocumentFragment CreateDocumentFragment() => new(this);

    /// <summary>Makes a processing instruction or, with the target <c>xml</c>, an XML declaration.</summary>
    /// <exception cref="DomException">The target or the declaration is malformed.</exception>
    public DomProcessingInstruction CreateProcessingInstruction(string target, string data) =>
        NameRules.Checked(target) != "xml" && target.Equals("xml", StringComparison.OrdinalIgnoreCase)
            ? throw new DomException(DomErrorCode.InvalidCharacter,
                $"The target '{target}' is reserved. The XML declaration is spelt 'xml'.", MsxmlCode.BadDeclaration)
            : new(this, target, NodeValues.InstructionData(target, data ?? ""));

    /// <summary>Makes a reference to an entity, with a copy of its content if the DTD declares it.</summary>
    /// <exception cref="DomException">The name is malformed.</exception>
    public DomEntityReference CreateEntityReference(string name)
    {
        var reference = new DomEntityReference(this, NameRules.Checked(name));
        reference.Fill();
        return reference;
    }

    /// <summary>Makes a node as MSXML's <c>createNode</c> does. Nodes that have no name ignore it.</summary>
    /// <exception cref="DomException">That kind of node cannot be made, or the name does not suit it.</exception>
    public DomNode CreateNode(DomNodeType type, string? name, string? namespaceUri)
    {
        name = name ?? "";
        bool isPlain = string.IsNullOrEmpty(namespaceUri);

        // MSXML ignores the namespace that is given for a namespace declaration.
        bool isDeclaration = name == "xmlns" || name.StartsWith("xmlns:", StringComparison.Ordinal);
        if (type == DomNodeType.Attribute && isDeclaration && !isPlain && !IsW3C)
            namespaceUri = NamespaceScope.Xmlns;

        return type switch
        {
            DomNodeType.Element => isPlain ? CreateElement(name) : CreateElementNS(namespaceUri, name),
            DomNodeType.Attribute => isPlain ? CreateAttribute(name) : CreateAttributeNS(namespaceUri, name),
            DomNodeType.Text => CreateTextNode(""),
            DomNodeType.CDataSection => CreateCDataSection(""),
            DomNodeType.Comment => CreateComment(""),
            DomNodeType.DocumentFragment => CreateDocumentFragment(),
            DomNodeType.ProcessingInstruction => CreateProcessingInstruction(name, name == "xml" ? "version=\"1.0\"" : ""),
            DomNodeType.EntityReference => isPlain && !name.Contains(':')
                ? CreateEntityReference(name)
                : throw NameRules.Fault("An entity reference has neither prefix nor namespace."),
            _ => throw new DomException(DomErrorCode.NotSupported, $"CreateNode cannot make a node of type {type}."),
        };
    }

    /// <inheritdoc cref="CreateNode(DomNodeType, string, string)"/>
    public DomNode CreateNode(int type, string? name, string? namespaceUri) => CreateNode((DomNodeType)type, name, namespaceUri);

    /// <summary>Makes a node from a type's number or its <see cref="DomNode.NodeTypeString"/>, in any letter case.</summary>
    /// <inheritdoc cref="CreateNode(DomNodeType, string, string)"/>
    public DomNode CreateNode(string type, string? name, string? namespaceUri) =>
        Enum.TryParse(type, ignoreCase: true, out DomNodeType known) && !type.Contains(',')
        ? CreateNode(known, name, namespaceUri)
        : throw new DomException(DomErrorCode.NotSupported, $"'{type}' is not a type of node.");

    /// <summary>
    /// Copies a node of any document into this one, without a parent. In the W3C dialect, defaults and entities become
    /// this document's; in MSXML's, those that its DTD would change are written out.
    /// </summary>
    /// <exception cref="DomException">The node is a document or a DOCTYPE.</exception>
    public DomNode ImportNode(DomNode importedNode, bool deep)
    {
        RequireMovable(importedNode);
        return NodeCopier.Import(importedNode, this, deep);
    }

    /// <summary>
    /// Takes a node of any document from its place and makes it this document's. Defaults and entities are treated as
    /// by <see cref="ImportNode"/>.
    /// </summary>
    /// <exception cref="DomException">The node is a document or a DOCTYPE, or is read-only.</exception>
    public DomNode AdoptNode(DomNode source)
    {
        RequireMovable(source);
        (source is DomEntityReference ? source.Parent : source)?.RequireWritable();
        if (source is DomAttr { Owner: { } owner } attribute)
            owner.RemoveAttributeNode(attribute);
        source.Unlink();
        if (source.Document != this)
            Adoption.Move(source, this);
        UserData.Notify(DomUserDataOperation.Adopted, source, null);
        return source;
    }

    /// <summary>
    /// Renames an element or attribute in place, and returns it. It takes the type and defaults of the new name.
    /// </summary>
    /// <exception cref="DomException">
    /// The node is of another kind or document or is read-only, or the name is malformed.
    /// </exception>
    public DomNode RenameNode(DomNode node, string? namespaceUri, string qualifiedName)
    {
        ArgumentNullException.ThrowIfNull(node);
        if (node.Document != this && node is not DomDocument)
            throw new DomException(DomErrorCode.WrongDocument, $"'{node.NodeName}' belongs to another document.");
        if (node is not (DomElement or DomAttr))
            throw new DomException(DomErrorCode.NotSupported, $"A node of type {node.NodeTypeString} cannot be renamed.");

        node.RequireWritable();
        Renaming.Rename(node, NameRules.InNamespace(namespaceUri, qualifiedName, node is DomAttr));
        UserData.Notify(DomUserDataOperation.Renamed, node, null);
        return node;
    }

    /// <summary>Puts other declarations in force, with their defaults and IDs.</summary>
    internal void UseDtd(Dtd? dtd)
    {
        Dtd = dtd;
        Identities.Invalidate();
        foreach (DomElement element in ElementsInSubtree())
        {
            element.Rebind(this, element.Name);

            // A spelling may refer to an entity that is no longer declared.
            foreach (DomNode attribute in element.Attributes)
            {
                if (attribute.InlineText is { } value)
                    attribute.StoreInlineText(new(value));
            }
        }
    }

    private static void RequireMovable(DomNode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        if (node is DomDocument or DomDocumentType)
        {
            throw new DomException(
                DomErrorCode.NotSupported, $"A node of type {node.NodeTypeString} cannot be imported or adopted.");
        }
    }
}
