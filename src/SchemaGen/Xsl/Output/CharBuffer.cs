using System.Buffers;
using System.Runtime.CompilerServices;

namespace SchemaGen.Xsl;

/// <summary>A growing run of characters in pooled memory. Unlike a StringBuilder it can be read back as one span.</summary>
internal sealed class CharBuffer : IDisposable
{
    private const int LongestString = 0x3FFFFFDF;

    private char[] _chars = ArrayPool<char>.Shared.Rent(4096);

    public int Length { get; set; }

    public ReadOnlySpan<char> Span => _chars.AsSpan(0, Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(char c)
    {
        if (Length == _chars.Length)
            Grow(1);
        _chars[Length++] = c;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<char> text)
    {
        if (text.Length > _chars.Length - Length)
            Grow(text.Length);
        text.CopyTo(_chars.AsSpan(Length));
        Length += text.Length;
    }

    public void Remove(int start, int count)
    {
        Span[(start + count)..].CopyTo(_chars.AsSpan(start));
        Length -= count;
    }

    /// <summary>Removes the characters from <paramref name="start"/> on, and returns them.</summary>
    public string Cut(int start)
    {
        string text = new(Span[start..]);
        Length = start;
        return text;
    }

    public void Dispose()
    {
        ArrayPool<char>.Shared.Return(_chars);
        _chars = [];
    }

    private void Grow(int more)
    {
        long needed = (long)Length + more;
        if (needed > LongestString)
            throw new OutputException("The result is longer than a string can be. Transform to a stream or a writer.");

        char[] larger = ArrayPool<char>.Shared.Rent((int)Math.Min(Math.Max(needed, 2L * _chars.Length), LongestString));
        Span.CopyTo(larger);
        ArrayPool<char>.Shared.Return(_chars);
        _chars = larger;
    }
}
