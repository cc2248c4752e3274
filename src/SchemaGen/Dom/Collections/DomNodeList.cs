using System.Collections;

namespace SchemaGen.Dom;

/// <summary>An ordered list of nodes. Lists of children are live; the results of queries are snapshots.</summary>
public abstract class DomNodeList : IReadOnlyList<DomNode>
{
    private int _cursor;

    private protected DomNodeList()
    {
    }

    /// <summary>How many nodes there are.</summary>
    public abstract int Length { get; }

    /// <summary>The same as <see cref="Length"/>.</summary>
    public int Count => Length;

    /// <summary>The node at an index.</summary>
    /// <param name="index">The index, from 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is none.</exception>
    [System.Runtime.CompilerServices.IndexerName("Nodes")]
    public DomNode this[int index] =>
        Item(index) ?? throw new ArgumentOutOfRangeException(nameof(index), index, $"The list has {Length} nodes.");

    /// <summary>The node at an index, or null if there is none.</summary>
    /// <param name="index">The index, from 0.</param>
    public abstract DomNode? Item(int index);

    /// <summary>Moves this list's cursor on and returns the node there; null at the end.</summary>
    public virtual DomNode? NextNode() => Item(_cursor) is { } node && ++_cursor > 0 ? node : null;

    /// <summary>Moves the cursor of <see cref="NextNode"/> back before the first node.</summary>
    public virtual void Reset() => _cursor = 0;

    /// <inheritdoc/>
    public virtual IEnumerator<DomNode> GetEnumerator()
    {
        for (int i = 0; Item(i) is { } node; i++)
            yield return node;
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal sealed class SnapshotNodeList(List<DomNode> nodes) : DomNodeList
{
    public override int Length => nodes.Count;

    public override DomNode? Item(int index) => (uint)index < (uint)nodes.Count ? nodes[index] : null;
}
