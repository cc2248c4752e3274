using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Copies subtrees. It only reads the source, so any number of threads may copy from one document.</summary>
/// <param name="target">The document that the copies belong to.</param>
/// <param name="operation">What user data handlers are told; null to tell them nothing.</param>
internal sealed class NodeCopier(DomDocument target, DomUserDataOperation? operation)
{
    private readonly Dictionary<ElementShape, ElementShape> _shapes = new(ReferenceEqualityComparer.Instance);
    private readonly List<(DomNode Source, DomNode Copy)> _withUserData = [];

    /// <summary>False where the copy keeps the source's types, defaults, spellings and positions.</summary>
    private bool IsForeign => operation != DomUserDataOperation.Cloned;

    public static DomNode Clone(DomNode source, bool deep) =>
        new NodeCopier(source is DomDocument document ? document.EmptyCopy(deep) : source.Document, DomUserDataOperation.Cloned)
            .Run(source, deep);

    public static DomNode Import(DomNode source, DomDocument target, bool deep) =>
        new NodeCopier(target, DomUserDataOperation.Imported).Run(source, deep);

    public static void CopyContent(DomNode source, DomNode parent) =>
        new NodeCopier(parent.Document, null).CopyChildren(source, parent);

    private DomNode Run(DomNode source, bool deep)
    {
        DomNode copy = CopyAlone(source);
        copy.Leading = null;
        if (source is not DomAttr && (deep || source is DomEntityReference))
            CopyChildren(source, copy);
        else
            (copy as DomElement)?.Trailing = null;

        if (IsForeign && (source.Document.Dtd ?? target.Dtd) is not null)
            Adoption.SettleReferences(copy, source.Document.Dtd, keepsMeaning: !target.IsW3C);
        if (copy is DomElement or DomDocumentFragment)
            target.Identities.Watch(copy);
        foreach ((DomNode from, DomNode to) in _withUserData)
            UserData.Notify(operation!.Value, from, to);
        return copy;
    }

    private void CopyChildren(DomNode root, DomNode rootCopy)
    {
        DomNode source = root;
        DomNode copy = rootCopy;
        while (true)
        {
            if (source.TryGetInlineText(out XmlText text))
            {
                copy.StoreInlineText(Spelt(text));
            }
            else if (source.FirstBuiltChild is { } child)
            {
                source = child;
                copy = AddCopy(child, copy);
                continue;
            }

            while (source != root && source.Next is null)
            {
                source = source.Parent!;
                copy = copy.Parent!;
            }

            if (source == root)
                return;
            copy = AddCopy(source.Next!, copy.Parent!);
            source = source.Next!;
        }
    }

    private DomNode AddCopy(DomNode source, DomNode parent)
    {
        DomNode copy = CopyAlone(source);
        copy.Leading = source.Leading;
        TreeEditor.Link(parent, copy, null);
        if (source == source.Document.Layout.AddedRoot && parent is DomDocument)
            target.Layout.AddedRoot = (DomElement)copy;
        return copy;
    }

    private DomNode CopyAlone(DomNode source)
    {
        DomNode copy = source switch
        {
            DomElement element => CopyElement(element),
            DomAttr attribute => new DomAttr(target, attribute.AttributeName, new(""))
            {
                Style = attribute.Style,
                IsChosenAsId = attribute.IsChosenAsId && !IsForeign,
            },
            DomCDataSection section => new DomCDataSection(target, section.Stored),
            DomText text => new DomText(target, Spelt(text.Stored)),
            DomComment comment => new DomComment(target, comment.Stored),
            DomProcessingInstruction instruction => new DomProcessingInstruction(target, instruction.Target, instruction.Stored),
            DomEntityReference => new DomEntityReference(target, source.NodeName),
            DomDocumentFragment => new DomDocumentFragment(target),
            DomDocumentType doctype => new DomDocumentType(target, doctype.Dtd, doctype.Source, doctype.EntityReader),
            DomEntity entity => new DomEntity(target, entity.Entity, null),
            DomNotation notation => new DomNotation(target, notation.Notation, null),
            _ => target,
        };
        if (!IsForeign)
            copy.Position = source.Position;
        if (source is DomAttr)
            CopyChildren(source, copy);
        if (operation is not null && UserData.Has(source))
            _withUserData.Add((source, copy));
        return copy;
    }

    private DomElement CopyElement(DomElement source)
    {
        if (!IsForeign && source.BareValues is { } values)
            return new(ShapeFor(source.Shape, keepsPlan: true), values.Length == 0 ? null : [.. values]);

        var copy = new DomElement(ShapeFor(source.Shape, keepsPlan: false), null);
        for (int i = 0; i < source.AttributeCount; i++)
        {
            DomAttr attribute = source.AttributeAt(i);
            if (IsForeign && !attribute.Specified && !KeepsDefault(attribute, source))
                continue;

            var added = (DomAttr)CopyAlone(attribute);
            added.IsDefault = attribute.IsDefault && !IsForeign;
            copy.AttributeNodes.Insert(copy.AttributeCount, added);
            added.Attach(copy);
        }

        if (IsForeign)
            copy.SupplyDefaults();
        return copy;
    }

    private bool KeepsDefault(DomAttr attribute, DomElement owner) =>
        operation == DomUserDataOperation.Imported && !target.IsW3C
        && Adoption.IsDefaultLost(attribute, target.Dtd, owner.TagName);

    private ElementShape ShapeFor(ElementShape shape, bool keepsPlan)
    {
        if (!IsForeign && !keepsPlan)
            return shape with { Document = target, Plan = null };
        if (!_shapes.TryGetValue(shape, out ElementShape? copy))
        {
            _shapes[shape] = copy = IsForeign
                ? shape with { Document = target, Plan = null, Type = target.SchemaSet.FindElement(shape.Name) }
                : shape with { Document = target };
        }

        return copy;
    }

    // A spelling may refer to entities that only the source's DTD declares.
    private XmlText Spelt(XmlText text) => IsForeign ? new(text.Value) : text;
}
