using System.Text;
using System.Text.RegularExpressions;
using SchemaGen.Syntax;

namespace SchemaGen.Xsl;

/// <summary>
/// Writes text to a stream in the encoding that its XML declaration names, or in UTF-8. The first write must hold the whole
/// declaration.
/// </summary>
internal sealed partial class DeclaredEncodingWriter(Stream stream) : TextWriter
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private StreamWriter? _writer;

    public override Encoding Encoding => _writer?.Encoding ?? Utf8;

    /// <summary>An encoding for output, the legacy code pages included. UTF-8 has no byte order mark.</summary>
    public static Encoding? Find(string name) => DetectedEncoding.Find(name) is var found && found is UTF8Encoding ? Utf8 : found;

    public override void Write(char value) => Write([value]);

    public override void Write(ReadOnlySpan<char> buffer)
    {
        _writer ??= new(stream, EncodingOf(buffer), leaveOpen: true);
        _writer.Write(buffer);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            _writer?.Dispose();
        base.Dispose(disposing);
    }

    private static Encoding EncodingOf(ReadOnlySpan<char> start)
    {
        string name = Declaration().Match(start[..Math.Min(start.Length, 256)].ToString()).Groups[1].Value;
        if (name == "")
            return Utf8;

        Encoding found = Find(name) ?? throw new OutputException($"The result declares the encoding '{name}', which is unknown.");
        var encoding = (Encoding)found.Clone();
        encoding.EncoderFallback = new CharacterReferenceFallback();
        return encoding;
    }

    [GeneratedRegex("""^<\?xml\s[^>]*encoding\s*=\s*["']([^"']+)["']""")]
    private static partial Regex Declaration();
}
