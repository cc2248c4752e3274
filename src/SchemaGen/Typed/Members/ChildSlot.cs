using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>
/// One kind of child of a generated class. Children are found by name, because open content may have them in any order.
/// </summary>
internal sealed class ChildSlot(ElementBinding owner, ChildKind kind) : ElementFilter
{
    private const int MostWalked = 1024;
    private const int FirstFarSlot = 6;

    private readonly bool _isFarIn = kind is { Slot: >= FirstFarSlot, Name.Namespace: null, Type: not null };
    private readonly ElementType _ownerType = owner.Type;
    private readonly ElementType? _ownType = kind.Name.Namespace is null ? kind.Type : null;

    public ElementBinding Owner { get; } = owner;

    public ChildKind Kind { get; } = kind;

    /// <summary>The child's declaration, in this schema or another.</summary>
    public ElementType? Type =>
        field ??= Kind.Type
            ?? Owner.Schema.Imports.GetValueOrDefault(Kind.Name.Namespace ?? "")?.Model.FindElement(Kind.Name.Local);

    public override bool Matches(ElementShape child, ElementShape? parent) => _ownType is not null && parent!.Type == _ownerType
        ? child.Type == _ownType && child.Name.Namespace == parent.Name.Namespace
        : child.Name.Is(Kind.Name.Namespace ?? parent!.Name.Namespace, Kind.Name.Local);

    public DomElement? FirstIn(XdrElement wrapper)
    {
        ChildView child = Find(wrapper);
        return child.Exists ? child.ReadyNode ?? FirstIn(wrapper.Node) : null;
    }

    /// <summary>The text of the first such child, which need not have a node.</summary>
    public string? TextIn(XdrElement wrapper) => Find(wrapper).Text;

    public DomElement? FirstIn(DomElement parent)
    {
        for (var children = new ChildScan(parent); children.MoveNext();)
        {
            if (Matches(children.Shape, parent.Shape))
                return children.Node;
            if (children.Index == MostWalked)
                return (DomElement?)ItemIn(parent, 0);
        }

        return null;
    }

    /// <summary>The name that such a child has in a parent.</summary>
    public XmlName NameIn(DomElement parent) => Kind.Name.Namespace is { } other
        ? Relocation.NameAt(parent, other, Kind.Name.Local, Kind.Prefix)
        : new(
            parent.Name.Prefix.Length == 0 ? Kind.Name.Local : $"{parent.Name.Prefix}:{Kind.Name.Local}",
            parent.Name.Namespace);

    public InvalidDocumentException Missing(DomElement parent) =>
        InvalidDocumentException.At(
            parent,
            Catalogue.IncompleteContent,
            $"'{parent.TagName}' lacks the required element '{Kind.Name}'.",
            MsxmlCode.IncompleteContent);

    private ChildView Find(XdrElement wrapper)
    {
        DomElement parent = wrapper.Node;
        if (_isFarIn && parent.Type == _ownerType)
        {
            // An outdated table is not renewed: between edits, the walk is quicker.
            ChildTable table = wrapper.ChildTable ??= new(parent, Owner, MostWalked);
            if (table.IsCurrentFor(parent))
                return table[Kind.Slot];
        }

        for (var children = new ChildScan(parent); children.MoveNext();)
        {
            if (Matches(children.Shape, parent.Shape))
                return children.Current;
            if (children.Index == MostWalked)
                return new((DomElement?)ItemIn(parent, 0));
        }

        return default;
    }
}
