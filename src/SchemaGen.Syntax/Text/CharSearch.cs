using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace SchemaGen.Syntax;

/// <summary>
/// The searches that every character of a document goes through, eight characters at a time.
/// A <c>SearchValues</c> would do, but is compiled anew in each process and is slower to start on a short value.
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
        for (; at <= text.Length - Vector128<ushort>.Count; at += Vector128<ushort>.Count)
        {
            Vector128<ushort> chars = Load(text, at);
            Vector128<ushort> legal =
                Vector128.LessThan(chars - Vector128.Create((ushort)' '), Vector128.Create((ushort)('\uD800' - ' ')))
                | Vector128.Equals(chars, Vector128.Create((ushort)'\t'))
                | Vector128.Equals(chars, Vector128.Create((ushort)'\n'))
                | Vector128.Equals(chars, Vector128.Create((ushort)'\r'));
            if (legal != Vector128<ushort>.AllBitsSet)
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
        for (; at <= text.Length - Vector128<ushort>.Count; at += Vector128<ushort>.Count)
        {
            Vector128<ushort> chars = Load(text, at);
            Vector128<ushort> stops = Vector128.LessThan(chars, Vector128.Create((ushort)' '))
                | Vector128.Equals(chars, Vector128.Create((ushort)'<'))
                | Vector128.Equals(chars, Vector128.Create((ushort)'>'))
                | Vector128.Equals(chars, Vector128.Create((ushort)'&'))
                | Vector128.Equals(chars, Vector128.Create((ushort)stop))
                | Vector128.Equals(chars, Vector128.Create((ushort)otherStop));
            if (stops != Vector128<ushort>.Zero)
                return at + BitOperations.TrailingZeroCount(stops.ExtractMostSignificantBits());
        }
#endif
        while (at < text.Length && text[at] is >= ' ' and not ('<' or '>' or '&') && text[at] != stop && text[at] != otherStop)
            at++;
        return at;
    }

#if NET
    // The callers have checked that eight characters are left.
    private static Vector128<ushort> Load(ReadOnlySpan<char> text, int at) =>
        Vector128.LoadUnsafe(ref Unsafe.As<char, ushort>(ref MemoryMarshal.GetReference(text)), (nuint)at);
#endif
}
