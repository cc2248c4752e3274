using SchemaGen.Generator.Options;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Binding;

/// <summary>How often a member occurs. The names are those of the runtime's methods that generated code calls.</summary>
internal enum Occurs
{
    Required,
    Optional,
    List,
}

/// <summary>An attribute, child or text on its way to being a property.</summary>
internal sealed record PropertySource
{
    public required ElementType Owner { get; init; }

    /// <summary>What options know it by; null for an element's own text.</summary>
    public MemberKey? Key { get; init; }

    /// <summary>The schema that declares it.</summary>
    public required NamedSchema Home { get; init; }

    /// <summary>Null if the schema refers to something undeclared.</summary>
    public required Declaration? Declaration { get; init; }

    public required Occurs Occurs { get; init; }

    /// <summary>Whether a valid document must have it; null for an element's own text.</summary>
    public bool? IsRequired { get; init; }

    public required NameRequest Request { get; init; }

    /// <summary>The call on the class's binding that finds it.</summary>
    public required string Place { get; init; }

    public required Documentation Documentation { get; init; }

    /// <summary>The type that <c>sg:references</c> says it points at.</summary>
    public TypeName? AnnotatedTarget { get; init; }

    /// <summary>Its place among its owner's attributes, children and text, in that order.</summary>
    public int Number => Key switch
    {
        null => Owner.Attributes.Count + Owner.Children.Count,
        { IsAttribute: true } attribute => attribute.Slot,
        { } child => Owner.Attributes.Count + child.Slot,
    };

    /// <summary>The property that reads it as <paramref name="type"/>, by the runtime's <paramref name="conversion"/>.</summary>
    public PropertyModel As(string type, string conversion)
    {
        string propertyType = Occurs switch
        {
            Occurs.List => ValueTypes.LiveList(type),
            Occurs.Optional => $"{type}?",
            _ => type,
        };
        return new(Request, propertyType, $"{Place}.{conversion}().{Occurs}()", MemberContract.Of(this, type, conversion))
        {
            Key = Key,
            ItemType = Occurs == Occurs.List ? type : null,
        };
    }
}
