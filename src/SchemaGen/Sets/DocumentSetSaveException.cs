namespace SchemaGen;

/// <summary>
/// A set could not be saved, because of the disk or because a file changed on it. Every file is whole, and the edits are still
/// in the set, so it can be saved again.
/// </summary>
public sealed class DocumentSetSaveException : IOException
{
    internal DocumentSetSaveException(
        string reason, IReadOnlyList<string> written, IReadOnlyList<string> notWritten, Exception? cause)
        : base($"{reason} Written: {Listed(written)}. Not written: {Listed(notWritten)}.", cause)
    {
        Written = written;
        NotWritten = notWritten;
    }

    /// <summary>The files that have their new content. It is empty unless taking a file back failed too.</summary>
    public IReadOnlyList<string> Written { get; }

    /// <summary>The files that were to be written, and are as they were.</summary>
    public IReadOnlyList<string> NotWritten { get; }

    private static string Listed(IReadOnlyList<string> paths) =>
        paths.Count == 0 ? "nothing" : string.Join(", ", paths.Select(path => $"'{path}'"));
}
