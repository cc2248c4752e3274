using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Stands in a stream's table for the IDs that one kind of reference has named before they came.</summary>
/// <param name="Name">The element that refers.</param>
/// <param name="Attribute">The attribute that refers; null for the element's text.</param>
/// <param name="Target">The type that the IDs' owners must have, if any.</param>
internal sealed record IdPlaceholder(XmlName Name, XmlName? Attribute, TypeName? Target) : IIdOwner
{
    public ElementType? Type => null;
}
