using SchemaGen.Dom;

namespace SchemaGen.Scripting;

/// <summary>
/// A list with its own <c>nextNode</c> position. The DOM's lists are shared between threads, so theirs cannot serve.
/// </summary>
internal class NodeCursor(IReadOnlyList<DomNode> nodes)
{
    private int _next;

    public int Length => nodes.Count;

    public DomNode? Item(int index) => index >= 0 && index < nodes.Count ? nodes[index] : null;

    public DomNode? NextNode() => _next < nodes.Count ? nodes[_next++] : null;

    public void Reset() => _next = 0;
}

internal sealed class MapCursor(DomNamedNodeMap map) : NodeCursor(map)
{
    public DomNamedNodeMap Map { get; } = map;
}
