namespace SchemaGen.Syntax;

internal enum PlainTagKind
{
    /// <summary>A whole start tag, or one that closes itself, with nothing in it but the name.</summary>
    Start,

    End,

    /// <summary>A start tag up to the blank after its name. Only the indentation is taken; the tag is scanned.</summary>
    Opening,
}

/// <summary>A tag without attributes and the white space before it, which one comparison matches.</summary>
internal sealed class PlainTag(string literal, Indent indent, PlainTagKind kind, TagPart name, TagSyntax? syntax)
{
    /// <summary>The indentation and the tag.</summary>
    public string Literal { get; } = literal;

    public Indent Indent { get; } = indent;

    public PlainTagKind Kind { get; } = kind;

    public TagPart Name { get; } = name;

    /// <summary>Null unless it is a <see cref="PlainTagKind.Start"/>.</summary>
    public TagSyntax? Syntax { get; } = syntax;

    /// <summary>What closes an element of this name.</summary>
    public string EndTag { get; } = "</" + name.Literal + ">";

    /// <summary>The tag that came next when it last had to be looked up.</summary>
    public PlainTag? Next { get; set; }

    /// <summary>What <see cref="Next"/> was before that.</summary>
    public PlainTag? OtherNext { get; set; }
}
