namespace SchemaGen.Dom;

public abstract partial class DomNode
{
    /// <summary>Adds a last child, taking it from where it was. A fragment gives its children.</summary>
    /// <returns>The child. A node of a read-only schema stays there, and its copy is returned.</returns>
    /// <exception cref="DomException">The child cannot go here.</exception>
    public DomNode AppendChild(DomNode newChild) => InsertBefore(newChild, null);

    /// <summary>
    /// Adds a child before another, or last if that is null, taking it from where it was. A fragment gives its children.
    /// </summary>
    /// <inheritdoc cref="AppendChild"/>
    public DomNode InsertBefore(DomNode newChild, DomNode? refChild)
    {
        newChild = Insertable(newChild);
        InsertionRules.Check(this, newChild, refChild, isReplacing: false);
        if (newChild != refChild)
            Place(newChild, refChild);
        return newChild;
    }

    /// <summary>Puts a node in the place of a child, with that child's indentation, and returns the old child.</summary>
    /// <exception cref="DomException">The new child cannot go here, or the old one is not a child.</exception>
    public DomNode ReplaceChild(DomNode newChild, DomNode oldChild)
    {
        ArgumentNullException.ThrowIfNull(oldChild);
        newChild = Insertable(newChild);
        InsertionRules.Check(this, newChild, oldChild, isReplacing: true);
        if (newChild == oldChild)
            return oldChild;

        DomNode? next = oldChild.Next == newChild ? newChild.Next : oldChild.Next;
        string? indentation = oldChild.Leading;
        oldChild.Unlink();
        Place(newChild, next)?.Leading = indentation;
        return oldChild;
    }

    /// <summary>Removes a child and returns it.</summary>
    /// <exception cref="DomException">It is not a child, or this node is read-only.</exception>
    public DomNode RemoveChild(DomNode oldChild)
    {
        InsertionRules.CheckRemoval(this, oldChild);
        oldChild.Unlink();
        return oldChild;
    }

    /// <summary>
    /// A writable copy without a parent: with the attributes, and with the descendants if <paramref name="deep"/>.
    /// </summary>
    public DomNode CloneNode(bool deep) => NodeCopier.Clone(this, deep);

    /// <summary>Joins adjacent text nodes and removes empty ones, here and below.</summary>
    public void Normalize() => TextRuns.Normalize(this);

    /// <summary>True in a DTD, in an entity's content and in the schemas that <see cref="Definition"/> leads to.</summary>
    internal bool IsReadOnly
    {
        get
        {
            for (DomNode? node = this; node is not null; node = node.Parent ?? (node as DomAttr)?.Owner)
            {
                if (node is not DomElement and (DomEntityReference or DomEntity or DomNotation or DomDocumentType
                    or DomDocument { IsFrozen: true } or DomAttr { IsOfDeclaration: true }
                    or DomDocumentFragment { ReadOnlyReason: not null }))
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>Refuses an edit to a copy that stands for a part of the document, where it would be lost.</summary>
    internal void RefuseIfCopy()
    {
        DomNode node = (this as DomAttr)?.Owner ?? this;
        if (Document.HasReadOnlyCopies && node.Top is DomDocumentFragment { ReadOnlyReason: { } why })
            throw new DomException(DomErrorCode.NoModificationAllowed, why);
    }

    internal void RequireWritable()
    {
        RefuseIfCopy();
        if (IsReadOnly)
        {
            throw new DomException(DomErrorCode.NoModificationAllowed, Document.IsFrozen
                ? $"'{NodeName}' is part of a schema that is in use, which is read-only. "
                    + "Load its document into another to get a writable copy."
                : $"'{NodeName}' is read-only, as are a DTD and the content of an entity.");
        }
    }

    /// <summary>Takes the node from its parent, if it has one.</summary>
    internal void Unlink()
    {
        if (Parent is not { } parent)
            return;

        TreeEditor.Remove(this);
        if (this is DomDocumentType)
            ((DomDocument)parent).UseDtd(null);
    }

    // MSXML's way to a writable schema is to add its root to another document.
    private DomNode Insertable(DomNode newChild)
    {
        ArgumentNullException.ThrowIfNull(newChild);
        return !IsW3C && newChild is not DomDocument && newChild.Document is { IsFrozen: true } schema && schema != Document
            && newChild.IsAttached
            ? Document.ImportNode(newChild, deep: true)
            : newChild;
    }

    // Returns the first node that was placed.
    private DomNode? Place(DomNode child, DomNode? before)
    {
        if (child is DomDocumentFragment)
        {
            DomNode? first = child.FirstChild;
            while (child.FirstChild is { } part)
                Place(part, before);
            return first;
        }

        child.Unlink();
        if (child.Document != Document)
            Adoption.Move(child, Document);
        TreeEditor.Insert(this, child, before);
        if (child is DomDocumentType doctype)
            Document.UseDtd(doctype.Dtd);
        return child;
    }
}
