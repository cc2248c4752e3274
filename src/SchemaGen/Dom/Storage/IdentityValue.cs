using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>An attribute, or an element's text, that holds an ID or references.</summary>
/// <param name="Element">The element.</param>
/// <param name="Index">The attribute's index; -1 for the text.</param>
/// <param name="Kind">ID, IDREF or IDREFS.</param>
internal readonly record struct IdentityValue(DomElement Element, int Index, DataKind Kind)
{
    /// <summary>Read only when needed: a long list that is being edited has to be joined for it.</summary>
    public string Text => Index < 0 ? NodeText.Own(Element) : Element.AttributeValueAt(Index);

    public Referrer Referrer => new(Element, Index < 0 ? null : Element.AttributeNameAt(Index));

    /// <summary>What an attribute or an element's text holds; null for any other value.</summary>
    public static IdentityValue? In(DomNode holder) => holder switch
    {
        DomAttr { Owner: { } owner, Kind: >= DataKind.Id and var kind } attribute => new(owner, attribute.Index, kind),
        DomElement { Type.Rule: { IsIdentity: true } rule } element => new(element, -1, rule.Kind),
        _ => null,
    };

    public static IEnumerable<IdentityValue> AllOf(DomElement element)
    {
        for (int i = 0; i < element.AttributeCount; i++)
        {
            if (element.AttributeKindAt(i) is >= DataKind.Id and var kind)
                yield return new(element, i, kind);
        }

        if (In(element) is { } text)
            yield return text;
    }

    public static IEnumerable<string> IdsOf(DomElement element)
    {
        foreach (IdentityValue value in AllOf(element))
        {
            if (value.Kind == DataKind.Id && XmlChars.Trim(value.Text) is { Length: > 0 } id)
                yield return id;
        }
    }

    /// <summary>The elements of a subtree that may have an ID or a reference, in document order.</summary>
    public static IEnumerable<DomElement> PossibleHoldersIn(DomNode root) => FoldedWalk.BuiltElements(root);
}
