using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Typed;

/// <summary>The live list of a document's ordinary rows.</summary>
internal sealed class RowList<T>(RowContainer container) : ChildList<T>(container.Element, s_rows)
    where T : XdrElement<T>, IGeneratedElement<T>
{
    private static readonly RowFilter s_rows = new();

    protected override T Read(DomElement child) => T.Binding.Create(child);

    protected override bool Is(DomElement child, T item) => child == item.Node;

    protected override void InsertAt(int index, T item)
    {
        DomNode? predecessor = index == Count ? ChildFilter.Elements.LastIn(Parent) : At(index).PreviousSibling;
        while (predecessor is not (null or DomElement))
            predecessor = predecessor.PreviousSibling;
        ChildEditor.InsertAfter(Parent, (DomElement?)predecessor, item.Node, RowName());
    }

    protected override void Replace(DomElement child, T item) => ChildEditor.Replace(child, item.Node, RowName());

    private XmlName RowName() => Relocation.NameAt(Parent, container.RowNamespace, T.Binding.Type.Name, fallbackPrefix: "");

    private sealed class RowFilter : ElementFilter
    {
        public override bool Matches(ElementShape child, ElementShape? parent) => child.Type == T.Binding.Type;
    }
}
