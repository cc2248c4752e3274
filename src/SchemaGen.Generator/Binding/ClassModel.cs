using SchemaGen.Generator.Options;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Binding;

/// <summary>A class to generate. <see cref="Items"/> is set when the class is itself the list of its only child.</summary>
internal sealed record ClassModel(string Name, ElementType Type, List<PropertyModel> Properties, PropertyModel? Items);

/// <summary>A property to generate.</summary>
/// <param name="Request">Holds its name.</param>
/// <param name="Type">Its C# type.</param>
/// <param name="Binding">The calls on the class's binding that make its accessor.</param>
/// <param name="Documentation">Its doc comment.</param>
internal sealed record PropertyModel(NameRequest Request, string Type, string Binding, Documentation Documentation)
{
    /// <summary>The attribute or child whose one value, or whose values in turn, it gives.</summary>
    public MemberKey? Key { get; init; }

    /// <summary>How the class's binding reaches it by number; null if it needs an accessor of its own.</summary>
    public NumberedMember? Numbered { get; init; }

    /// <summary>For a live list, which has no setter, the type of its items.</summary>
    public string? ItemType { get; init; }

    /// <summary>For a reference, the property that gives its IDs as text. Its name is a suffix to this one's.</summary>
    public PropertyModel? RawText { get; init; }

    public string Name => Request.Name;
}

/// <summary>A property that the class's binding reads and writes by number.</summary>
/// <param name="Number">Its place among the attributes, the children and the text, in that order.</param>
/// <param name="Form">What follows <c>Get</c> and <c>Set</c> in the names of the binding's methods.</param>
/// <param name="ValueType">The C# type of one value.</param>
internal sealed record NumberedMember(int Number, string Form, string ValueType);

/// <summary>
/// A doc comment. <see cref="Prose"/> is the schema author's text; <see cref="Facts"/> is ours, and already XML.
/// </summary>
internal sealed record Documentation(string? Prose, string Facts)
{
    /// <summary>When reading throws <c>InvalidDocumentException</c>; null if it does not.</summary>
    public string? ReadFault { get; init; }

    /// <summary>When writing throws <c>ArgumentException</c>; null if it does not.</summary>
    public string? WriteFault { get; init; }
}
