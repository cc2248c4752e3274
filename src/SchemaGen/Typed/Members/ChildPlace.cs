using SchemaGen.Dom;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

internal sealed class ChildPlace(ChildSlot slot) : ValuePlace(slot.Owner)
{
    public ChildSlot Slot => slot;

    public override ValueRule Rule => slot.Type?.Rule ?? ValueRule.Untyped;

    public override bool MustBePresent => Owner.Type.Model!.RequiredSymbols().Contains(slot.Kind.Slot);

    public override string? Read(DomElement element) => slot.FirstIn(element) is { } child ? NodeText.Own(child) : null;

    public override string? Read(XdrElement wrapper) => slot.TextIn(wrapper);

    public override DomNode NodeIn(DomElement element) => slot.FirstIn(element) ?? element;

    public override void Write(DomElement element, string text)
    {
        if (slot.FirstIn(element) is { } child)
            WriteChild(child, text);
        else
            ChildEditor.Insert(element, slot, CreateChild(element, text), index: 0);
    }

    public override void Remove(DomElement element) => ChildEditor.RemoveAll(element, slot);

    public override InvalidDocumentException Missing(DomElement element) => slot.Missing(element);

    public DomElement CreateChild(DomElement parent, string text)
    {
        var child = new DomElement(parent.Document, slot.NameIn(parent));
        WriteChild(child, text);
        return child;
    }

    public void WriteChild(DomElement child, string text)
    {
        Change(child, null, slot.Type, NodeText.Own(child), text, () => ValueEditor.SetText(child, text));
        if (Owner.Type.Schema!.IsQueryResult)
            NilElements.Unmark(child);
    }
}
