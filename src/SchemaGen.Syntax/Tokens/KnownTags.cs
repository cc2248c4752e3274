namespace SchemaGen.Syntax;

/// <summary>
/// The ways of writing a tag that a scanner has met. A small document is read far faster with those of an earlier one.
/// </summary>
internal sealed class KnownTags
{
    private long _documents;

    public KnownTags() => Plain = new(Names);

    public SpanMap<TagPart> Names { get; } = [];

    public PlainTags Plain { get; }

    public List<TagPart> Parts { get; } = [];

    /// <summary>The namespace of the root of the document that these were last used for.</summary>
    public string? RootNamespace { get; set; }

    /// <summary>A scope whose versions no earlier document had, so that no tag takes its old binding for a current one.</summary>
    public NamespaceScope NewScope() => new(firstVersion: (_documents++ << 40) + 1);

    public void Forget()
    {
        foreach (TagPart name in Names.Values)
            name.Forget();
        Names.Clear();
        Parts.Clear();
        Plain.Forget();
    }
}
