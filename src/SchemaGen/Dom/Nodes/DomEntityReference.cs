using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>A reference to an entity. Its children, which are read-only, are the entity's content.</summary>
public sealed partial class DomEntityReference : DomNode
{
    private DomDocument _document;

    internal DomEntityReference(DomDocument document, string name)
    {
        _document = document;
        NodeName = name;
    }

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.EntityReference;

    /// <inheritdoc/>
    public override string NodeName { get; }

    /// <inheritdoc/>
    public override string BaseName => NodeName;

    /// <summary>The entity that it refers to; null if the document does not declare it.</summary>
    public override DomNode? Definition => _document.Doctype?.Entities.GetNamedItem(NodeName);

    internal override DomDocument Document => _document;

    internal override string? Leading { get; set; }

    internal override void SetDocument(DomDocument document) => _document = document;

    /// <summary>False if it is empty only because its entity is undeclared in a DTD, or is a file that was not read.</summary>
    internal bool HasKnownContent(Dtd? dtd) =>
        HasChildNodes() || dtd?.FindEntity(NodeName) is { Value: not null } or { External: not null };

    /// <summary>Replaces the children with a copy of the entity's content.</summary>
    internal void Fill()
    {
        while (FirstChild is { } child)
            TreeEditor.Remove(child);

        if (Reference.Read($"&{NodeName};") is { Entity: null, Fault: null, CodePoint: var predefined })
            TreeEditor.Link(this, new DomText(_document, new(((char)predefined).ToString())), null);
        else if (Definition is { } entity)
            NodeCopier.CopyContent(entity, this);
    }

    /// <summary>Puts the children, of which there must be some, in the reference's place, and returns the first.</summary>
    internal DomNode Dissolve()
    {
        DomNode first = FirstChild!;
        string? leading = Leading;
        while (FirstChild is { } child)
        {
            string? own = leading + child.Leading;
            leading = null;
            TreeEditor.Remove(child);
            child.Leading = own.Length > 0 ? own : null;
            TreeEditor.Insert(Parent!, child, this);
        }

        TreeEditor.Remove(this);
        return first;
    }
}
