using System.Runtime.InteropServices;
using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>Sorts nodes, which carry no order of their own, by marking the paths to them and walking only those.</summary>
internal static class DocumentOrder
{
    /// <summary>Puts the nodes from <paramref name="start"/> on in document order, and drops duplicates.</summary>
    public static void Sort(List<DomNode> nodes, int start)
    {
        DropRepeats(nodes, start);
        if (nodes.Count - start < 2 || AreSiblingsInOrder(CollectionsMarshal.AsSpan(nodes)[start..]))
            return;

        Dictionary<DomNode, Mark> marks = new(nodes.Count - start, ReferenceEqualityComparer.Instance);
        List<DomNode> pending = [];
        for (int i = start; i < nodes.Count; i++)
            MarkPath(nodes[i], marks, pending);

        nodes.RemoveRange(start, nodes.Count - start);
        pending.Reverse();
        while (pending.Count > 0)
        {
            DomNode node = pending[^1];
            pending.RemoveAt(pending.Count - 1);
            Mark mark = marks[node];
            if (mark.Selected)
                nodes.Add(node);
            if (mark.Branches == 1)
                pending.Add(mark.LastBranch!);
            else if (mark.Branches > 1)
                PushBranches(node, mark, marks, pending);
        }
    }

    private static void DropRepeats(List<DomNode> nodes, int start)
    {
        int kept = start;
        for (int i = start; i < nodes.Count; i++)
        {
            if (i == start || nodes[i] != nodes[kept - 1])
                nodes[kept++] = nodes[i];
        }

        nodes.RemoveRange(kept, nodes.Count - kept);
    }

    /// <summary>The usual case, after <c>..</c> or a union of children.</summary>
    private static bool AreSiblingsInOrder(ReadOnlySpan<DomNode> nodes)
    {
        DomNode? sibling = nodes[0];
        foreach (DomNode node in nodes)
        {
            if (node.ParentNode != nodes[0].ParentNode)
                return false;
            while (sibling is not null && sibling != node)
                sibling = sibling.NextSibling;
        }

        return sibling is not null;
    }

    private static void MarkPath(DomNode node, Dictionary<DomNode, Mark> marks, List<DomNode> roots)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(marks, node, out bool known).Selected = true;
        while (!known)
        {
            if (Tree.Parent(node) is not { } parent)
            {
                roots.Add(node);
                return;
            }

            ref Mark mark = ref CollectionsMarshal.GetValueRefOrAddDefault(marks, parent, out known);
            mark.Branches++;
            mark.LastBranch = node;
            mark.HasAttribute |= node is DomAttr;
            node = parent;
        }
    }

    private static void PushBranches(DomNode parent, Mark mark, Dictionary<DomNode, Mark> marks, List<DomNode> pending)
    {
        int start = pending.Count;
        if (mark.HasAttribute)
            pending.AddRange(parent.Attributes!.Where(marks.ContainsKey));
        DomNode? first = Tree.FirstChild(parent, withText: false);
        for (DomNode? child = first; child is not null && pending.Count - start < mark.Branches; child = Tree.NextSibling(child))
        {
            if (marks.ContainsKey(child))
                pending.Add(child);
        }

        pending.Reverse(start, pending.Count - start);
    }

    private struct Mark
    {
        public DomNode? LastBranch;
        public int Branches;
        public bool Selected;
        public bool HasAttribute;
    }
}
