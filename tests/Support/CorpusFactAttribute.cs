namespace SchemaGen.Testing;

/// <summary>A test that skips visibly where the corpus is absent.</summary>
internal sealed class CorpusFactAttribute : FactAttribute
{
    public CorpusFactAttribute() => Skip = SkipReason;

    // .ci/run knows these skips by their reason.
    internal static string SkipReason => Repository.HasCorpus ? null : "Needs the corpus in ../shared.";
}

/// <inheritdoc cref="CorpusFactAttribute"/>
internal sealed class CorpusTheoryAttribute : TheoryAttribute
{
    public CorpusTheoryAttribute() => Skip = CorpusFactAttribute.SkipReason;
}
