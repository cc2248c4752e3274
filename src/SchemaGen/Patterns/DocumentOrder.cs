using System.Runtime.InteropServices;
using SchemaGen.Dom;

namespace SchemaGen.Patterns;

/// <summary>
/// Sorts the results of a query by marking the paths to them and walking only those, which is linear at any depth.
/// Branches that lie far apart among their siblings are left to <see cref="NodeOrder"/>.
/// </summary>
internal static class DocumentOrder
{
    private const int MostWalkedForEach = 16;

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
        for (int i = 1; i < nodes.Length; i++)
        {
            if (nodes[i].Parent is not { } parent || parent != nodes[0].Parent || !NodeOrder.Precedes(nodes[i - 1], nodes[i]))
                return false;
        }

        return true;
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
            DomNode? earlier = mark.LastBranch;
            mark.Branches++;
            mark.LastBranch = node;
            mark.HasAttribute |= node is DomAttr;
            if (earlier is not null)
                CollectionsMarshal.GetValueRefOrNullRef(marks, node).EarlierBranch = earlier;
            node = parent;
        }
    }

    private static void PushBranches(DomNode parent, Mark mark, Dictionary<DomNode, Mark> marks, List<DomNode> pending)
    {
        int start = pending.Count;
        if (mark.HasAttribute)
            pending.AddRange(parent.Attributes!.Where(marks.ContainsKey));

        if (parent.HasFoldedChildren)
            AddFoldedBranches((DomElement)parent, marks, pending);
        else
            AddLinkedBranches(parent, mark, marks, pending, start);
        pending.Reverse(start, pending.Count - start);
    }

    private static void AddFoldedBranches(DomElement parent, Dictionary<DomNode, Mark> marks, List<DomNode> pending)
    {
        for (var children = new ChildScan(parent); children.MoveNext();)
        {
            if (children.Current.ReadyNode is { } child && marks.ContainsKey(child))
                pending.Add(child);
        }
    }

    private static void AddLinkedBranches(
        DomNode parent, Mark mark, Dictionary<DomNode, Mark> marks, List<DomNode> pending, int start)
    {
        int firstChild = pending.Count;
        DomNode? child = Tree.FirstChild(parent, withText: false);
        for (long steps = (long)mark.Branches * MostWalkedForEach; steps > 0 && child is not null; steps--)
        {
            if (marks.ContainsKey(child))
                pending.Add(child);
            child = pending.Count - start < mark.Branches ? Tree.NextSibling(child) : null;
        }

        if (child is not null)
        {
            pending.RemoveRange(firstChild, pending.Count - firstChild);
            for (DomNode? branch = mark.LastBranch; branch is not null; branch = marks[branch].EarlierBranch)
            {
                if (branch is not DomAttr)
                    pending.Add(branch);
            }

            NodeOrder.Sort(CollectionsMarshal.AsSpan(pending)[firstChild..]);
        }
    }

    private struct Mark
    {
        public DomNode? LastBranch;

        /// <summary>The branch of this node's parent that was marked before it.</summary>
        public DomNode? EarlierBranch;
        public int Branches;
        public bool Selected;
        public bool HasAttribute;
    }
}
