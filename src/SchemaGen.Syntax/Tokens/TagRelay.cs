namespace SchemaGen.Syntax;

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
