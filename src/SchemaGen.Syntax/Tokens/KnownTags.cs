namespace SchemaGen.Syntax;

/// <summary>
/// The ways of writing a tag that a scanner has met. A small document is read far faster with those of an earlier one.
/// </summary>
internal sealed class KnownTags
{
    private long _documents;

    public SpanMap<TagPart> Names { get; } = [];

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
    }
}

/// <summary>Passes known tags from one document to the next. They serve one reader at a time; another starts afresh.</summary>
internal sealed class TagRelay
{
    private const int MostPartsKept = 4000;

    private KnownTags? _idle;

    public KnownTags Take() => Interlocked.Exchange(ref _idle, null) ?? new();

    public void Pass(KnownTags tags)
    {
        if (tags.Parts.Count > MostPartsKept)
            return;

        foreach (TagPart part in tags.Parts)
            part.CacheMisses = 0;
        Volatile.Write(ref _idle, tags);
    }
}
