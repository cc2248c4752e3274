using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

internal sealed class AttributePlace(ElementBinding owner, AttributeUse use) : ValuePlace(owner)
{
    private readonly ElementType _type = owner.Type;

    public override ValueRule Rule => use.Rule;

    public override bool MustBePresent => use.IsRequired || use.Default is not null;

    // A wrapped DOM element may be typed by another copy of the schema, whose slots are not ours.
    public override string? Read(DomElement element) =>
        element.Type == _type ? element.AttributeValueInSlot(use)
        : IndexIn(element) is >= 0 and int index ? element.AttributeValueAt(index)
        : use.Default;

    public override DomNode NodeIn(DomElement element) =>
        IndexIn(element) is >= 0 and int index ? element.AttributeAt(index) : element;

    public override void Write(DomElement element, string text)
    {
        string? old = Read(element);
        if (text != old)
        {
            text = AdoValues.Spell(use.Type, text);
            if (AdoValues.FaultIn(use.Type, text) is { } fault)
                throw new ArgumentException(ValidityMessages.BadValue(element.Name, use.Name, text, fault));
        }

        Change(element, use.Name, use.Type, old, text, () => ValueEditor.SetAttribute(element, NameIn(element), text));
        if (PendingUpdate.HoldsChanges(element))
            PendingUpdate.Unforce(element, use.Name.Local);
    }

    public override DomNode? BuiltNodeIn(DomElement element) =>
        element.BareValues is null && IndexIn(element) is >= 0 and int index ? element.AttributeAt(index) : null;

    public override bool ChecksWholeList(DomElement element, int count) => use.IsFixed || base.ChecksWholeList(element, count);

    public override void Remove(DomElement element)
    {
        element.RefuseIfCopy();
        if (IndexIn(element) is >= 0 and int index)
        {
            element.DetachAttribute(element.AttributeAt(index));
            element.SupplyDefaults();
        }
    }

    public override InvalidDocumentException Missing(DomElement element) =>
        InvalidDocumentException.At(
            element,
            Catalogue.MissingAttribute,
            $"'{element.TagName}' lacks the required attribute '{use.Name}'.",
            MsxmlCode.RequiredAttribute);

    protected override string? FaultIn(string text) =>
        base.FaultIn(text)
        ?? (use.IsFixed && text != use.Default && XmlChars.IsBlank(text)
            ? $"the schema fixes it at {XmlEscaping.Quote(use.Default!)}."
            : use.Check(text));

    private int IndexIn(DomElement element) => element.IndexOfAttribute(use);

    // A recordset's row keeps the letter case that it gives a column.
    private XmlName NameIn(DomElement element) =>
        _type.Schema!.IsRowset && IndexIn(element) is >= 0 and int index ? element.AttributeNameAt(index) : use.Name;
}
