using SchemaGen.Generator.Options;
using SchemaGen.Syntax;

namespace SchemaGen.Generator.Generation;

/// <summary>A listed file: its text where that can be trusted, otherwise its bytes.</summary>
internal sealed class SourceFile
{
    private readonly byte[]? _bytes;

    public SourceFile(string path, string text, ItemMetadata metadata)
    {
        Path = path;
        Text = text;
        Metadata = metadata;
    }

    public SourceFile(string path, byte[] bytes, ItemMetadata metadata)
        : this(path, Decode(bytes), metadata) => _bytes = bytes;

    public string Path { get; }

    /// <summary>Good enough for searching; <see cref="Open"/> is what reports a wrong encoding.</summary>
    public string Text { get; }

    public ItemMetadata Metadata { get; }

    public bool IsNamedAsSchema => IsSchemaName(Path);

    public static bool IsSchemaName(string path) => path.EndsWith(".xdr", StringComparison.OrdinalIgnoreCase);

    /// <summary>The encoding that a file starts in; UTF-8 if it declares one that is not known.</summary>
    public static DetectedEncoding EncodingOf(byte[] bytes, int count, out bool isKnown)
    {
        try
        {
            isKnown = true;
            return DetectedEncoding.Of(bytes, count, null, isStrict: false);
        }
        catch (FatalProblemException)
        {
            isKnown = false;
            return new(System.Text.Encoding.UTF8, []);
        }
    }

    public TextSource Open() =>
        _bytes is null ? new StringSource(Text) : new StreamSource(new MemoryStream(_bytes), null, isStrict: false);

    private static string Decode(byte[] bytes) => EncodingOf(bytes, bytes.Length, out _).Decode(bytes);
}
