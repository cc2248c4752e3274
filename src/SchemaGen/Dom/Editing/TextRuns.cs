using System.Text;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Works on text nodes that stand next to each other.</summary>
internal static class TextRuns
{
    public static void Normalize(DomNode root)
    {
        if (root.IsReadOnly)
            return;

        for (DomNode? node = root;
            node is not null;
            node = node is DomEntityReference ? node.NextAfterSubtree(root) : node.NextBuiltInSubtree(root))
        {
            if (node is not DomEntityReference)
                JoinChildren(node);
            for (int i = 0; node is DomElement { BareValues: null } element && i < element.AttributeCount; i++)
                JoinChildren(element.AttributeAt(i));
        }
    }

    /// <summary>
    /// The text and CDATA that can be reached from a node without passing anything but the edge of an entity reference.
    /// </summary>
    public static List<DomText> Around(DomText text)
    {
        List<DomText> run = [.. Neighbours(text, forwards: false)];
        run.Reverse();
        return [.. run, text, .. Neighbours(text, forwards: true)];
    }

    public static DomText? Replace(DomText text, string content)
    {
        // Text inside an entity is read-only, so the reference is replaced as a whole.
        List<DomNode> run = [.. Around(text).Select(Outermost).Distinct()];
        (run[0].Parent ?? run[0]).RequireWritable();
        foreach (DomNode reference in run.OfType<DomEntityReference>())
        {
            for (DomNode? node = reference; node is not null; node = node.NextInSubtree(reference))
            {
                if (node is not (DomText or DomEntityReference))
                    node.RequireWritable();
            }
        }

        DomText? kept = content.Length == 0 ? null : run.Contains(text) ? text : new(text.Document, new(""));
        if (kept is { Parent: null } && kept != text)
            TreeEditor.Insert(run[0].Parent!, kept, run[0]);
        run.FindAll(node => node != kept).ForEach(node => node.Unlink());
        if (kept is not null)
            TreeEditor.SetData(kept, content);
        return kept;
    }

    private static DomNode Outermost(DomNode node)
    {
        while (node.Parent is DomEntityReference reference)
            node = reference;
        return node;
    }

    private static IEnumerable<DomText> Neighbours(DomNode node, bool forwards)
    {
        while (true)
        {
            DomNode? next;
            while ((next = forwards ? node.Next : node.PreviousSibling) is null && node.Parent is DomEntityReference)
                node = node.Parent;
            while (next is DomEntityReference && (forwards ? next.FirstChild : next.LastChild) is { } inner)
                next = inner;

            if (next is DomText text)
                yield return text;
            else if (next is not DomEntityReference)
                yield break;
            node = next;
        }
    }

    private static void JoinChildren(DomNode parent)
    {
        for (DomNode? child = parent.FirstBuiltChild, next; child is not null; child = next)
        {
            next = child.Next;
            if (child.NodeType != DomNodeType.Text)
                continue;

            var text = (DomText)child;
            if (next?.NodeType == DomNodeType.Text)
            {
                var joined = new StringBuilder(text.Data);
                for (; next?.NodeType == DomNodeType.Text; next = text.Next)
                {
                    joined.Append(XmlChars.NormalizeLineEnds(next.Leading ?? "")).Append(next.NodeValue);
                    TreeEditor.Remove(next);
                }

                TreeEditor.SetData(text, joined.ToString());
            }

            if (text.Length == 0)
                TreeEditor.Remove(text);
        }
    }
}
