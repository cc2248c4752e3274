namespace SchemaGen.Syntax;

/// <summary>How to read XML.</summary>
internal sealed record SyntaxOptions
{
    public const int DefaultMaxDepth = 5000;
    public const long DefaultMaxEntityCharacters = 10_000_000;

    public static SyntaxOptions Default { get; } = new();

    /// <summary>True for XML 1.0 to the letter; false for MSXML's ways.</summary>
    public bool IsStrict { get; init; }

    public bool ProhibitsDtd { get; init; }

    /// <summary>
    /// Whether what is read is soon dropped, so that nothing should be remembered that grows with the document.
    /// </summary>
    public bool IsStreaming { get; init; }

    public int MaxDepth { get; init; } = DefaultMaxDepth;

    public long MaxEntityCharacters { get; init; } = DefaultMaxEntityCharacters;

    /// <summary>Reads external subsets and entities; with none, they are passed over.</summary>
    public IExternalReader? Externals { get; init; }

    /// <summary>Where the document is, for resolving what it refers to.</summary>
    public string? Url { get; init; }
}
