using System.Buffers;
using System.Text;

namespace SchemaGen.Syntax;

/// <summary>
/// Decodes a stream, which stays open. Bytes that do not decode become <see cref="DetectedEncoding.Undecodable"/>.
/// </summary>
internal sealed class StreamSource(Stream stream, Encoding? chosenEncoding, bool isStrict) : TextSource
{
    private const int BytesToDetectEncoding = 1024;

    private byte[] _bytes = ArrayPool<byte>.Shared.Rent(16 * 1024);
    private int _start;
    private int _end;
    private bool _streamEnded;
    private bool _isExhausted;
    private DetectedEncoding? _encoding;
    private Decoder? _decoder;

    public override bool IsExhausted => _isExhausted;

    public override DetectedEncoding? Encoding => _encoding;

    private bool NeedsBytes => !_streamEnded && (_decoder is null || _start == _end);

    public override void Fetch()
    {
        if (NeedsBytes)
            Received(stream.Read(_bytes, _end, _bytes.Length - _end));
    }

    public override async Task FetchAsync(CancellationToken cancellation)
    {
        if (!NeedsBytes)
            return;
#if NET
        Received(await stream.ReadAsync(_bytes.AsMemory(_end), cancellation).ConfigureAwait(false));
#else
        Received(await stream.ReadAsync(_bytes, _end, _bytes.Length - _end, cancellation).ConfigureAwait(false));
#endif
    }

    public override int Take(char[] destination, int start, int count)
    {
        if (_decoder is null)
            return 0;

        _decoder.Convert(
            _bytes, _start, _end - _start, destination, start, count, _streamEnded, out int used, out int made, out _);
        _start += used;
        if (_start == _end)
        {
            _start = _end = 0;
            _isExhausted = _streamEnded;
        }

        return made;
    }

    public override void Dispose()
    {
        if (_bytes.Length > 0)
            ArrayPool<byte>.Shared.Return(_bytes);
        _bytes = [];
        base.Dispose();
    }

    private void Received(int count)
    {
        _end += count;
        _streamEnded = count == 0;
        if (_decoder is null && (_streamEnded || _end >= BytesToDetectEncoding || HoldsFirstTag()))
        {
            _encoding = DetectedEncoding.Of(_bytes, _end, chosenEncoding, isStrict);
            _decoder = _encoding.CreateDecoder();
            _start = _encoding.Mark.Length;
        }
    }

    // Three more bytes finish the '>' in the widest encoding.
    private bool HoldsFirstTag() => Array.IndexOf(_bytes, (byte)'>', 0, _end) is >= 0 and int close && close + 3 < _end;
}
