using System.Collections;

namespace SchemaGen.Dom;

/// <summary>Nodes that can be found by name, such as an element's attributes. It is live.</summary>
public abstract partial class DomNamedNodeMap : IReadOnlyList<DomNode>
{
    private int _cursor;

    private protected DomNamedNodeMap()
    {
    }

    /// <summary>How many nodes there are.</summary>
    public abstract int Length { get; }

    /// <summary>The same as <see cref="Length"/>.</summary>
    public int Count => Length;

    /// <inheritdoc cref="DomNodeList.this[int]"/>
    [System.Runtime.CompilerServices.IndexerName("Nodes")]
    public DomNode this[int index] =>
        Item(index) ?? throw new ArgumentOutOfRangeException(nameof(index), index, $"The map has {Length} nodes.");

    /// <inheritdoc cref="DomNodeList.Item"/>
    public abstract DomNode? Item(int index);

    /// <summary>The node with a qualified name, or null.</summary>
    /// <param name="name">The qualified name.</param>
    public abstract DomNode? GetNamedItem(string name);

    /// <summary>The node with a namespace and a local name, or null.</summary>
    public virtual DomNode? GetNamedItemNS(string? namespaceUri, string localName) =>
        string.IsNullOrEmpty(namespaceUri) ? GetNamedItem(localName) : null;

    /// <summary>MSXML's form of <see cref="GetNamedItemNS"/>.</summary>
    public DomNode? GetQualifiedItem(string baseName, string? namespaceUri) => GetNamedItemNS(namespaceUri, baseName);

    /// <summary>Adds a node, and returns the one of that qualified name which it replaces, or null.</summary>
    public virtual DomNode? SetNamedItem(DomNode node) => throw ReadOnly();

    /// <summary>Adds a node, and returns the one of that namespace and local name which it replaces, or null.</summary>
    public virtual DomNode? SetNamedItemNS(DomNode node) => SetNamedItem(node);

    /// <summary>
    /// Removes a node and returns it. A default takes its place. If there is none: null, or
    /// <see cref="DomErrorCode.NotFound"/> in the W3C dialect.
    /// </summary>
    public DomNode? RemoveNamedItem(string name) => Remove(GetNamedItem(name)) ?? Missing(name);

    /// <inheritdoc cref="RemoveNamedItem"/>
    public DomNode? RemoveNamedItemNS(string? namespaceUri, string localName) =>
        Remove(GetNamedItemNS(namespaceUri, localName)) ?? Missing(localName);

    /// <summary>Removes a node and returns it; null if there is none.</summary>
    public DomNode? RemoveQualifiedItem(string baseName, string? namespaceUri) => Remove(GetNamedItemNS(namespaceUri, baseName));

    /// <inheritdoc cref="DomNodeList.NextNode"/>
    public DomNode? NextNode() => _cursor < Length ? Item(_cursor++) : null;

    /// <inheritdoc cref="DomNodeList.Reset"/>
    public void Reset() => _cursor = 0;

    /// <inheritdoc/>
    public IEnumerator<DomNode> GetEnumerator()
    {
        // The index stays put when the caller has just removed the node that was there.
        for (int i = 0; Item(i) is { } node;)
        {
            int length = Length;
            yield return node;
            i += Length < length && Item(i) != node ? 0 : 1;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private protected virtual bool ReportsMisses => false;

    /// <summary>Removes one of the map's nodes, if there is one, and returns it.</summary>
    private protected virtual DomNode? Remove(DomNode? node) => throw ReadOnly();

    private static DomException ReadOnly() => new(DomErrorCode.NoModificationAllowed, "What a DTD declares is read-only.");

    private DomNode? Missing(string name) =>
        ReportsMisses ? throw new DomException(DomErrorCode.NotFound, $"There is no attribute '{name}'.") : null;
}

internal sealed class AttributeMap(DomElement element) : DomNamedNodeMap
{
    public override int Length => element.AttributeCount;

    public override DomNode? Item(int index) => (uint)index < (uint)Length ? element.AttributeAt(index) : null;

    public override DomNode? GetNamedItem(string name) => element.GetAttributeNode(name);

    public override DomNode? GetNamedItemNS(string? namespaceUri, string localName) =>
        element.GetAttributeNodeNS(namespaceUri, localName);

    public override DomNode? SetNamedItem(DomNode node) => element.SetAttributeNode(AsAttribute(node));

    public override DomNode? SetNamedItemNS(DomNode node) => element.SetAttributeNodeNS(AsAttribute(node));

    private protected override bool ReportsMisses => element.IsW3C;

    private protected override DomNode? Remove(DomNode? node)
    {
        element.RequireWritable();
        return node is DomAttr attribute ? element.RemoveAttributeNode(attribute) : null;
    }

    private DomAttr AsAttribute(DomNode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        InsertionRules.RequireSameDocument(element, node);
        return node as DomAttr ?? throw new DomException(
            DomErrorCode.HierarchyRequest, $"An element's attributes cannot hold a node of type {node.NodeTypeString}.");
    }
}
