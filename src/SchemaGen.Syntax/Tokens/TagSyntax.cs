namespace SchemaGen.Syntax;

/// <summary>How one attribute is written, apart from its name and value.</summary>
/// <param name="Before">The white space before the name.</param>
/// <param name="Assignment">The equals sign, with any white space around it.</param>
/// <param name="Quote">The quote character.</param>
internal sealed record AttributeStyle(string Before, string Assignment, char Quote)
{
    public static AttributeStyle Plain { get; } = new(" ", "=", '"');
}

/// <summary>Everything in a start tag but its values. Tags that are written alike share one.</summary>
internal sealed class TagSyntax(
    XmlName name, XmlName[] attributes, AttributeStyle[] styles, string beforeClose, bool closesItself)
{
    /// <summary>The names here are not yet bound to namespaces.</summary>
    public XmlName Name { get; } = name;

    /// <summary>The attributes as written, followed by those that the DTD supplies.</summary>
    public XmlName[] Attributes { get; } = attributes;

    /// <summary>One for each attribute that is written.</summary>
    public AttributeStyle[] Styles { get; } = styles;

    /// <summary>The white space before the closing bracket.</summary>
    public string BeforeClose { get; } = beforeClose;

    public bool ClosesItself { get; } = closesItself;

    public bool DeclaresNamespaces { get; } = Array.Exists(attributes, attribute => attribute.DeclaredPrefix is not null);

    /// <summary>The DTD's declaration for each attribute, or null if it has none for this element.</summary>
    public DtdAttribute?[]? Declared { get; init; }

    /// <summary>The names as they were last resolved.</summary>
    public StartTag? Resolved { get; set; }

    /// <summary>The <see cref="NamespaceScope.Version"/> in which <see cref="Resolved"/> was last known to hold.</summary>
    public long ResolvedVersion { get; set; }
}

/// <summary>A <see cref="TagSyntax"/> whose names are bound to namespaces.</summary>
internal sealed class StartTag(TagSyntax syntax, XmlName name, XmlName[] attributes)
{
    public TagSyntax Syntax { get; } = syntax;

    public XmlName Name { get; } = name;

    public XmlName[] Attributes { get; } = attributes;

    /// <summary>Whatever the layer above has worked out for this tag, so that it does so once.</summary>
    public object? Plan { get; set; }
}
