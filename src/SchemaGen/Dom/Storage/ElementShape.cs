using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Dom;

/// <summary>
/// Everything about an element but its values and its place in the tree. Elements that are written alike
/// share one, which is why keeping a file's layout costs almost no memory. An edit swaps it for a copy.
/// </summary>
internal sealed record ElementShape(DomDocument Document, XmlName Name, ElementType? Type)
{
    /// <summary>Names the bare attribute values; null for an element that was made or rebound in code.</summary>
    public TagPlan? Plan { get; init; }

    /// <summary>How each attribute that the source gives is written.</summary>
    public AttributeStyle[] Styles { get; init; } = [];

    public DtdAttribute?[]? DtdDeclarations { get; init; }

    public string? Leading { get; init; }

    public string? Trailing { get; init; }

    /// <summary>The white space before the start tag's bracket.</summary>
    public string BeforeClose { get; init; } = "";

    /// <summary>The white space before the end tag's bracket.</summary>
    public string InEndTag { get; init; } = "";

    /// <summary>Whether to write <c>&lt;a/&gt;</c> when it is empty.</summary>
    public bool ClosesItself { get; init; } = true;

    /// <summary>False for an element that was read from a source, and for its copies.</summary>
    public bool IsMadeInCode { get; init; }

    /// <summary>
    /// True for a recordset's row that was added or edited, which saving holds to more than a row that was read.
    /// </summary>
    public bool IsEditedRow { get; init; }

    public DtdAttribute? DtdDeclarationAt(int index) => index < DtdDeclarations?.Length ? DtdDeclarations[index] : null;
}
