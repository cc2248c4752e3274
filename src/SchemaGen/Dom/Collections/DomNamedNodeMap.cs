using System.Collections;

namespace SchemaGen.Dom;

/// <summary>Nodes that can be found by name, such as an element's attributes. It is live.</summary>
public abstract partial class DomNamedNodeMap : IReadOnlyList<DomNode>
{
    private protected DomNamedNodeMap()
    {
    }

    /// <summary>How many nodes there are.</summary>
    public abstract int Length { get; }

    /// <summary>The same as <see cref="Length"/>.</summary>
    public int Count => Length;

    /// <inheritdoc cref="DomNodeList.this[int]"/>
    [System.Runtime.CompilerServices.IndexerName("Nodes")]
    public DomNode this[int index] => Item(index) ?? throw new ArgumentOutOfRangeException(nameof(index), index, $"The map has {Length} nodes.");

    /// <inheritdoc cref="DomNodeList.Item"/>
    public abstract DomNode? Item(int index);

    /// <summary>The node with a qualified name, or null.</summary>
    /// <param name="name">The qualified name.</param>
    public abstract DomNode? GetNamedItem(string name);

    /// <inheritdoc/>
    public IEnumerator<DomNode> GetEnumerator()
    {
        for (int i = 0; Item(i) is { } node; i++)
            yield return node;
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal sealed class AttributeMap(DomElement element) : DomNamedNodeMap
{
    public override int Length => element.AttributeCount;

    public override DomNode? Item(int index) => (uint)index < (uint)Length ? element.AttributeAt(index) : null;

    public override DomNode? GetNamedItem(string name) => element.GetAttributeNode(name);
}
