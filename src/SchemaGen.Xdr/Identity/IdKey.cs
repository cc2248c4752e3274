namespace SchemaGen.Xdr;

/// <summary>
/// An ID in 64 bits. Up to nine ASCII characters are the key themselves, so comparing them reads no other memory.
/// Any other ID has a flag and a hash in the upper half, and in the lower half where its table keeps the characters.
/// </summary>
internal readonly struct IdKey
{
    private const int LongestPacked = 9;
    private const int CharacterBits = 7;
    private const ulong LongFlag = 1UL << 63;

    // Unknown to a document's author, who could otherwise choose IDs that collide.
    private static readonly ulong s_seed = BitConverter.ToUInt64(Guid.NewGuid().ToByteArray(), 0) | 1;

    private readonly ulong _bits;

    private IdKey(ulong bits) => _bits = bits;

    public bool IsLong => _bits >= LongFlag;

    /// <summary>Where a long ID's characters are.</summary>
    public int Offset => (int)_bits;

    // IDs often count upwards. Adding the last character outside the hash puts neighbours side by side in a table.
    public int Hash => IsLong ? (int)(_bits >> 32) : Mix(_bits >> CharacterBits) + (int)(_bits & 127);

    public static IdKey Of(ReadOnlySpan<char> id)
    {
        if (id.Length is 0 or > LongestPacked)
            return OfLong(id);

        ulong bits = 0;
        int seen = 0;
        foreach (char c in id)
        {
            bits = (bits << CharacterBits) | c;
            seen |= c | (c - 1);
        }

        return seen is >= 0 and < 128 ? new(bits) : OfLong(id);
    }

    public IdKey At(int offset) => new(_bits | (uint)offset);

    /// <summary>The ID that is not long.</summary>
    public string Unpack()
    {
        Span<char> id = stackalloc char[LongestPacked];
        int start = id.Length;
        for (ulong bits = _bits; bits != 0; bits >>= CharacterBits)
            id[--start] = (char)(bits & 127);
        return id.Slice(start).ToString();
    }

    /// <summary>Whether the IDs are equal or, if they are long, their hashes.</summary>
    public bool MayEqual(IdKey other) => _bits == other._bits || (IsLong && (_bits ^ other._bits) >> 32 == 0);

    private static IdKey OfLong(ReadOnlySpan<char> id)
    {
        int hash = id.IsEmpty ? 0 : SeededHash(id.Slice(0, id.Length - 1)) + id[id.Length - 1];
        return new(LongFlag | ((ulong)(uint)hash << 32));
    }

    private static int Mix(ulong bits)
    {
        bits *= s_seed;
        return (int)(((bits ^ (bits >> 32)) * 0x9E3779B97F4A7C15) >> 32);
    }

    // Characters enter the lower half only, so what becomes of a difference between two IDs depends on the seed.
    private static int SeededHash(ReadOnlySpan<char> text)
    {
        ulong hash = s_seed + (ulong)text.Length;
        for (; text.Length >= 2; text = text.Slice(2))
        {
            hash = (hash ^ (text[0] | ((uint)text[1] << 16))) * s_seed;
            hash ^= hash >> 32;
        }

        return Mix(text.IsEmpty ? hash : hash ^ text[0]);
    }
}
