using SchemaGen.Dom;

namespace SchemaGen;

/// <summary>How a <see cref="DocumentSet"/> is loaded.</summary>
public sealed class DocumentSetOptions
{
    /// <summary>
    /// Whether files that are unreadable, malformed or invalid are left out, for <see cref="DocumentSet.Validate"/> to list.
    /// The default is false: they stop the loading.
    /// </summary>
    public bool SkipInvalidFiles { get; set; }

    /// <summary>Told after each file, in order, from the threads that load them.</summary>
    public IProgress<DocumentSetProgress>? Progress { get; set; }

    /// <summary>How each document is read; null for the defaults.</summary>
    public DomOptions? Documents { get; set; }
}

/// <summary>How far the loading of a <see cref="DocumentSet"/> has come.</summary>
/// <param name="Done">How many files have been read.</param>
/// <param name="Total">How many there are.</param>
public readonly record struct DocumentSetProgress(int Done, int Total);
