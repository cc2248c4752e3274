using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace SchemaGen.Saving;

/// <summary>Gathers the many short pieces of markup, for each of which a StreamWriter would check more than it copies.</summary>
internal sealed class BufferedWriter(TextWriter destination) : TextWriter
{
    private char[] _buffer = ArrayPool<char>.Shared.Rent(4096);
    private int _length;

    public override Encoding Encoding => destination.Encoding;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override void Write(char value)
    {
        if (_length == _buffer.Length)
            Flush();
        _buffer[_length++] = value;
    }

    public override void Write(string? value) => Write(value.AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override void Write(ReadOnlySpan<char> buffer)
    {
        if (buffer.TryCopyTo(_buffer.AsSpan(_length)))
        {
            _length += buffer.Length;
            return;
        }

        Flush();
        destination.Write(buffer);
    }

    /// <summary>Passes on what it holds. Disposing does not, as after a failure that would only fail again.</summary>
    public override void Flush()
    {
        destination.Write(_buffer, 0, _length);
        _length = 0;
    }

    protected override void Dispose(bool disposing)
    {
        if (_buffer.Length > 0)
            ArrayPool<char>.Shared.Return(_buffer);
        _buffer = [];
        _length = 0;
        base.Dispose(disposing);
    }
}
