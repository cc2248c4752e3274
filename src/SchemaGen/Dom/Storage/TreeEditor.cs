using System.Diagnostics;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>The changes that every edit is made of. They keep the document's indexes in step and check nothing.</summary>
internal static class TreeEditor
{
    /// <summary>Inserts a parentless node of the same document; last, if <paramref name="before"/> is null.</summary>
    public static void Insert(DomNode parent, DomNode child, DomNode? before)
    {
        Debug.Assert(child.Parent is null && child.Document == parent.Document, "The child is not free to join this parent.");
        Debug.Assert(before is null || before.Parent == parent, "The place is not in this parent.");
        parent.RefuseIfCopy();
        using (Changing(parent))
        {
            Link(parent, child, before);
            parent.Document.History?.Inserted(child);
            parent.Document.ChildIndexes?.Inserted(child);
            parent.Document.TagIndexes?.Inserted(child);
        }

        if (child is DomElement element)
            parent.Document.EditLog.NoteInserted(element);
        parent.Document.Identities.AddSubtree(child);
        parent.Document.Observer?.Arrived(child);
    }

    /// <summary>Takes a node from its parent. Its indentation goes with it.</summary>
    public static void Remove(DomNode child)
    {
        DomNode parent = child.Parent!;
        parent.RefuseIfCopy();
        parent.Document.Identities.RemoveSubtree(child);
        parent.Document.Observer?.Leaving(child);
        using (Changing(parent))
        {
            parent.Document.History?.Removing(child);
            parent.Document.TagIndexes?.Removing(child);
            parent.Document.ChildIndexes?.Removing(child);
            DomNode first = parent.FirstBuiltChild!;
            (child.Next ?? first).Previous = child.Previous;
            if (child == first)
                parent.StoreFirstChild(child.Next);
            else
                child.Previous!.Next = child.Next;
            child.Parent = null;
            child.Next = null;
            child.Previous = null;
            child.Leading = null;
        }
    }

    /// <summary>Replaces the children of an element or attribute with text. The old ones stay usable, detached.</summary>
    public static void SetText(DomNode parent, string text)
    {
        while (parent.FirstBuiltChild is { } first)
            Remove(first.Previous!);
        using (Changing(parent))
        {
            if (text.Length == 0)
                parent.StoreNothing();
            else
                parent.StoreInlineText(new(text));
            (parent as DomElement)?.Trailing = null;
            parent.Document.ChildIndexes?.Forget(parent);
        }
    }

    /// <summary>
    /// Put around any change to a node's value, so that IDs and references follow it and a default becomes specified.
    /// </summary>
    public static Change Changing(DomNode node)
    {
        DomNode? holder = node;
        while (holder is not (null or DomElement or DomAttr))
            holder = holder.Parent;

        node.Document.Edited(holder as DomElement ?? (holder as DomAttr)?.Owner);
        if (node is DomDocument document)
            document.EditLog.Abandon();
        if (holder is not null)
            node.Document.Identities.Remove(holder);
        return new(holder);
    }

    /// <summary>Links a node in and nothing more, for building a tree that no index knows yet.</summary>
    public static void Link(DomNode parent, DomNode child, DomNode? before)
    {
        DomNode? first = parent.FirstChild;
        child.Parent = parent;
        child.Next = before;
        if (first is null)
        {
            child.Previous = child;
            parent.StoreFirstChild(child);
            return;
        }

        DomNode successor = before ?? first;
        child.Previous = successor.Previous;
        successor.Previous = child;
        if (before == first)
            parent.StoreFirstChild(child);
        else
            child.Previous!.Next = child;
    }

    /// <summary><see cref="Link"/> at the end, in as few steps as the parser's hot loop needs.</summary>
    public static void Append(DomNode parent, DomElement child)
    {
        child.Parent = parent;
        if (parent.FirstLinkedElement is { Previous: { } last } first)
        {
            child.Previous = last;
            last.Next = child;
            first.Previous = child;
        }
        else
        {
            Link(parent, child, null);
        }
    }

    /// <summary>Replaces a text node's data.</summary>
    public static void SetData(DomCharacterData node, string data) => SetData(node, new XmlText(data));

    /// <inheritdoc cref="SetData(DomCharacterData, string)"/>
    public static void SetData(DomCharacterData node, XmlText data)
    {
        using (Changing(node))
            node.Stored = data;
    }

    /// <summary>Changes how a node's own text is written, where it keeps the source's spelling, and not what it says.</summary>
    public static void Respell(DomNode node, Func<string, string> change)
    {
        if (node is DomCharacterData data)
            data.Stored = Respelt(data.Stored);
        else if (node is DomProcessingInstruction instruction)
            instruction.Stored = Respelt(instruction.Stored);
        else if (node.TryGetInlineText(out XmlText inline))
            node.StoreInlineText(Respelt(inline));

        XmlText Respelt(XmlText text) => text.Spelling is { } spelling ? new(text.Value, change(spelling)) : text;
    }

    /// <summary>A change in progress.</summary>
    public readonly ref struct Change(DomNode? holder)
    {
        public void Dispose()
        {
            (holder as DomAttr)?.IsDefault = false;
            holder?.Document.Identities.Add(holder);
        }
    }
}
