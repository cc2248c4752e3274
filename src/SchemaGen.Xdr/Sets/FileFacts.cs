using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>A record's key, trimmed, and where it stands.</summary>
internal readonly record struct KeyFact(RecordKind Kind, string Key, TextPosition Position);

/// <summary>The keys and references of one file of a set, in document order.</summary>
/// <param name="path">What problems call the file.</param>
/// <param name="layer">0 in the set's own folder; otherwise the number of its base folder, from 1.</param>
internal sealed class FileFacts(string path, int layer)
{
    public string Path { get; } = path;

    public int Layer { get; } = layer;

    public List<KeyFact> Keys { get; } = [];

    /// <summary>Without those that mean "none". Those of a base file are not collected.</summary>
    public ReferenceFacts References { get; } = new();

    /// <summary>False if the file may hold more keys than these, because it could not be read to its end.</summary>
    public bool IsWhole { get; set; } = true;
}
