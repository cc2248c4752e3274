using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>A node and its zero-based place in the list being tested or iterated.</summary>
internal readonly record struct Focus(DomNode Node, int Index, int Count)
{
    public Focus(DomNode node)
        : this(node, 0, 1)
    {
    }
}
