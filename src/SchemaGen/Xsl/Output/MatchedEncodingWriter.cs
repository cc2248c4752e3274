using System.Text;
using SchemaGen.Saving;
using SchemaGen.Syntax;

namespace SchemaGen.Xsl;

/// <summary>
/// Passes a result to a writer that makes bytes: its XML declaration names that writer's encoding, and a character that the
/// encoding lacks becomes a reference. The first write must hold the whole declaration.
/// </summary>
internal sealed class MatchedEncodingWriter : TextWriter
{
    private const string Opening = "<?xml";

    private readonly TextWriter _destination;
    private readonly Encoding? _narrow;
    private string _halfPair = "";
    private bool _hasBegun;

    public MatchedEncodingWriter(TextWriter destination)
    {
        _destination = destination;
        if (!DetectedEncoding.IsUnicode(Encoding))
        {
            _narrow = (Encoding)Encoding.Clone();
            _narrow.EncoderFallback = new CharacterReferenceFallback();
        }
    }

    public override Encoding Encoding => _destination.Encoding;

    public override void Write(char value) => Write([value]);

    public override void Write(ReadOnlySpan<char> buffer)
    {
        if (!_hasBegun && XmlDeclaration.Starts(buffer) && buffer.IndexOf("?>") is >= 0 and int end
            && WriterDeclaration.For(buffer[Opening.Length..end].ToString(), Encoding) is { } data)
        {
            _destination.Write(Opening + data);
            buffer = buffer[end..];
        }

        _hasBegun = true;
        if (_narrow is null)
        {
            _destination.Write(buffer);
            return;
        }

        // A write may end between the two halves of a character.
        string text = string.Concat(_halfPair, buffer);
        int whole = text.Length > 0 && char.IsHighSurrogate(text[^1]) ? text.Length - 1 : text.Length;
        _halfPair = text[whole..];
        _destination.Write(_narrow.GetString(_narrow.GetBytes(text, 0, whole)));
    }
}
