namespace SchemaGen.Syntax;

/// <summary>
/// A run of a start tag between two values: the name, an attribute up to its opening quote, or the close.
/// Parts link to those that have followed them, so a familiar tag is matched by comparing, not by parsing.
/// </summary>
internal sealed class TagPart(TagPart? previous, string literal)
{
    private const int MostSuccessors = 12;

    private TagPart? _firstSuccessor;
    private TagPart? _alternative;

    /// <summary>Counts for <see cref="StringCache"/>: the attribute's values, or the element's text.</summary>
    public int CacheMisses;

    public TagPart? Previous { get; } = previous;

    public string Literal { get; } = literal;

    /// <summary>The element's or attribute's name; null on the close.</summary>
    public XmlName? Name { get; init; }

    public AttributeStyle? Style { get; init; }

    /// <summary>On the close, the whole tag.</summary>
    public TagSyntax? Syntax { get; set; }

    /// <summary>On a name, the name that came next when it last had to be looked up.</summary>
    public TagPart? LikelyNextName { get; set; }

    public TagPart? FindSuccessor(ReadOnlySpan<char> text)
    {
        int tried = 0;
        for (TagPart? part = _firstSuccessor; part is not null; part = part._alternative)
        {
            if (text.StartsWith(part.Literal.AsSpan()))
                return part;
            if (++tried == MostSuccessors)
                part._alternative = null;
        }

        return null;
    }

    public TagPart AddSuccessor(TagPart part)
    {
        part._alternative = _firstSuccessor;
        return _firstSuccessor = part;
    }

    public void Forget()
    {
        _firstSuccessor = null;
        _alternative = null;
        LikelyNextName = null;
    }
}
