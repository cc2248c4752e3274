namespace SchemaGen.Syntax;

/// <summary>
/// Shares the short strings that documents repeat: indentation, enumeration values, numbers, dates.
/// A collision only costs an allocation, so the cache needs no chains and its size has a bound.
/// </summary>
/// <param name="isSmall">
/// For a stream, which keeps few values: making one again costs less than finding it in a large table.
/// </param>
internal sealed class StringCache(bool isSmall)
{
    private const int LongestShared = 40;
    private const int HopelessMisses = 1024;
    private const int MissesPerHit = 8;
    private const int UnsharedValues = 256;

    private readonly int _largestTable = isSmall ? 1 << 8 : 1 << 14;
    private string?[] _table = new string?[64];
    private int _misses;
    private int _values;

    public string Get(ReadOnlySpan<char> text)
    {
        int misses = 0;
        return Share(text, ref misses);
    }

    /// <summary>
    /// Shares a value unless the place it comes from, which keeps the count, holds only unique ones such as IDs.
    /// </summary>
    public string Get(ReadOnlySpan<char> text, ref int netMisses)
    {
        // A small document has little to gain, and is read sooner without.
        if (_values >= UnsharedValues)
            return Share(text, ref netMisses);
        _values++;
        return text.ToString();
    }

    private string Share(ReadOnlySpan<char> text, ref int netMisses)
    {
        if (text.Length is 0 or > LongestShared || netMisses >= HopelessMisses)
            return text.ToString();

        ref string? entry = ref _table[Hash(text) & (_table.Length - 1)];
        if (entry is not null && text.SequenceEqual(entry.AsSpan()))
        {
            // A hit does not clear the count: a tag that is scanned again, after more input, hits its own unique values.
            netMisses = Math.Max(netMisses - MissesPerHit, 0);
            return entry;
        }

        netMisses++;
        string value = entry = text.ToString();
        if (++_misses > _table.Length && _table.Length < _largestTable)
            Grow();
        return value;
    }

    private void Grow()
    {
        string?[] larger = new string?[_table.Length * 4];
        foreach (string? entry in _table)
        {
            if (entry is not null)
                larger[Hash(entry.AsSpan()) & (larger.Length - 1)] = entry;
        }

        _table = larger;
    }

    private static int Hash(ReadOnlySpan<char> text)
    {
        const ulong Mixer = 0x9E3779B97F4A7C15;
        ulong hash = (ulong)text.Length;
        for (; text.Length >= 4; text = text.Slice(4))
        {
            ulong four = text[0] | ((ulong)text[1] << 16) | ((ulong)text[2] << 32) | ((ulong)text[3] << 48);
            hash = (hash ^ (hash >> 29) ^ four) * Mixer;
        }

        foreach (char c in text)
            hash = (hash * 131) + c;
        return (int)(((hash ^ (hash >> 32)) * Mixer) >> 40);
    }
}
