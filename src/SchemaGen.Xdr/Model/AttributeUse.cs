using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>An attribute as one element type has it.</summary>
/// <param name="Name">Its name in documents; the prefix is the schema's.</param>
/// <param name="Slot">Its place among the element type's attributes, or -1 for an extra one on an open type.</param>
/// <param name="Source">The <c>attribute</c> reference.</param>
internal sealed record AttributeUse(XmlName Name, int Slot, SourceElement? Source)
{
    /// <summary>Null while it is in another schema that has not been looked up.</summary>
    public AttributeType? Type { get; private init; }

    public ValueRule Rule { get; private init; } = ValueRule.Untyped;

    public bool IsRequired { get; init; }

    public string? Default { get; init; }

    public TypeName? Target { get; init; }

    public bool IsFixed => IsRequired && Default is not null;

    /// <summary>Joins what the reference says with what the definition says.</summary>
    public AttributeUse Of(AttributeType type) => this with
    {
        Type = type,
        Rule = type.Rule,
        IsRequired = IsRequired || type.IsRequired,
        Default = Default ?? type.Default,
        Target = Target ?? type.Target,
    };

    /// <summary>Why a value is not allowed, or null.</summary>
    public string? Check(string value) =>
        Rule.Check(value)
        ?? (IsFixed && !Rule.Matches(value, Default!) ? $"the schema fixes it at {XmlEscaping.Quote(Default!)}." : null);
}
