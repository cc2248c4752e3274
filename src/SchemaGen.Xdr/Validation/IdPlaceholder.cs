using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Stands in a stream's table for the IDs that one value refers to before they come.</summary>
internal sealed class IdPlaceholder(TypeName? target) : IIdOwner
{
    private static readonly XmlName s_noName = new("", "");

    /// <summary>The type that their owners must have, if any.</summary>
    public TypeName? Target { get; } = target;

    /// <summary>How many of the value's references are not yet known to be sound.</summary>
    public int Outstanding { get; set; }

    public XmlName Name => s_noName;

    public ElementType? Type => null;
}
