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

    protected override void InsertAt(int index, T item)
    {
        var last = (DomElement?)ChildFilter.Elements.LastIn(Parent);
        ChildEditor.InsertAfter(Parent, index == Count ? last : ChildPlacement.ElementBefore(At(index)), item.Node, RowName());
    }

    protected override void Replace(DomElement child, T item) => ChildEditor.Replace(child, item.Node, RowName());

    private protected override void AddAll(T[] items)
    {
        JoinRules.Check(Parent, Array.ConvertAll(items, item => item.Node), []);
        base.AddAll(items);
    }

    private XmlName RowName() => Relocation.NameAt(Parent, container.RowNamespace, T.Binding.Type.Name, fallbackPrefix: "");

    private sealed class RowFilter : ElementFilter
    {
        public override bool Matches(ElementShape child, ElementShape? parent) => child.Type == T.Binding.Type;
    }
}
