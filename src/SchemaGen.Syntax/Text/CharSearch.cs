using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace SchemaGen.Syntax;

/// <summary>
/// The searches that every character of a document goes through, eight or sixteen at a time.
/// A <c>SearchValues</c> or wider vectors would be compiled anew in each process, and be slower to start on a short value.
/// </summary>
internal static class CharSearch
{
    /// <summary>How many characters at the start are neither markup nor a tab or a line end.</summary>
    public static int SkipPlainText(ReadOnlySpan<char> text) => SkipPlain(text, '<', '<');

    /// <summary>As <see cref="SkipPlainText"/>, but stops at quotes too.</summary>
    public static int SkipPlainValue(ReadOnlySpan<char> text) => SkipPlain(text, '"', '\'');

    /// <summary>The index of the first space or control character from a start on, or the text's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipWord(ReadOnlySpan<char> text, int at)
    {
#if NET
        for (; at <= text.Length - Vector128<ushort>.Count; at += Vector128<ushort>.Count)
        {
            uint stops = Vector128.LessThanOrEqual(Load(text, at), Vector128.Create((ushort)' ')).ExtractMostSignificantBits();
            if (stops != 0)
                return at + BitOperations.TrailingZeroCount(stops);
        }
#endif
        while (at < text.Length && text[at] > ' ')
            at++;
        return at;
    }

    /// <summary>The index of the first control character or of one from the surrogates up, from a start on.</summary>
    public static int SkipSurelyLegal(ReadOnlySpan<char> text, int at)
    {
#if NET
        for (; at <= text.Length - Vector128<byte>.Count; at += Vector128<byte>.Count)
        {
            Vector128<ushort> highest = Vector128.Max(Load(text, at), Load(text, at + Vector128<ushort>.Count));
            Vector128<byte> chars = LoadAscii(text, at);
            Vector128<byte> legal = Vector128.GreaterThan(chars.AsSByte(), Vector128.Create((sbyte)(' ' - 1))).AsByte()
                | Vector128.Equals(chars, Vector128.Create((byte)'\t'))
                | Vector128.Equals(chars, Vector128.Create((byte)'\n'))
                | Vector128.Equals(chars, Vector128.Create((byte)'\r'));
            legal &= Vector128.LessThan(highest, Vector128.Create((ushort)'\uD800')).AsByte();
            if (legal != Vector128<byte>.AllBitsSet)
                break;
        }
#endif
        while (at < text.Length && text[at] is (>= ' ' and < '\uD800') or '\t' or '\n' or '\r')
            at++;
        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipPlain(ReadOnlySpan<char> text, char stop, char otherStop)
    {
        int at = 0;
#if NET
        for (; at <= text.Length - Vector128<byte>.Count; at += Vector128<byte>.Count)
        {
            Vector128<byte> chars = LoadAscii(text, at);
            Vector128<byte> stops = Vector128.LessThan(chars.AsSByte(), Vector128.Create((sbyte)' ')).AsByte()
                | Vector128.Equals(chars, Vector128.Create((byte)'<'))
                | Vector128.Equals(chars, Vector128.Create((byte)'>'))
                | Vector128.Equals(chars, Vector128.Create((byte)'&'))
                | Vector128.Equals(chars, Vector128.Create((byte)stop))
                | Vector128.Equals(chars, Vector128.Create((byte)otherStop));
            uint found = stops.ExtractMostSignificantBits();
            if (found != 0)
                return at + BitOperations.TrailingZeroCount(found);
        }
#endif
        while (at < text.Length && text[at] is >= ' ' and not ('<' or '>' or '&') && text[at] != stop && text[at] != otherStop)
            at++;
        return at;
    }

#if NET
    // The callers have checked that enough characters are left.
    private static Vector128<ushort> Load(ReadOnlySpan<char> text, int at) =>
        Vector128.LoadUnsafe(ref Unsafe.As<char, ushort>(ref MemoryMarshal.GetReference(text)), (nuint)at);

    // Sixteen characters, with DEL, which no search stops at, for each that is not ASCII.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> LoadAscii(ReadOnlySpan<char> text, int at)
    {
        var delete = Vector128.Create((ushort)0x7F);
        return Vector128.Narrow(
            Vector128.Min(Load(text, at), delete), Vector128.Min(Load(text, at + Vector128<ushort>.Count), delete));
    }
#endif
}
