namespace SchemaGen.Syntax;

/// <summary>Enumerates the tokens of a list such as IDREFS without allocating.</summary>
internal ref struct BlankSeparated(ReadOnlySpan<char> text)
{
    private readonly ReadOnlySpan<char> _text = text;
    private int _end;

    public BlankSeparated(string text)
        : this(text.AsSpan())
    {
    }

    public ReadOnlySpan<char> Current { get; private set; }

    /// <summary>Where <see cref="Current"/> starts in the text.</summary>
    public readonly int Offset => _end - Current.Length;

    public static List<string> Split(string text)
    {
        List<string> tokens = [];
        foreach (ReadOnlySpan<char> token in new BlankSeparated(text))
            tokens.Add(token.Length == text.Length ? text : token.ToString());
        return tokens;
    }

    public readonly BlankSeparated GetEnumerator() => this;

    public bool MoveNext()
    {
        ReadOnlySpan<char> all = _text;
        int start = XmlChars.SkipBlanks(all, _end);
        int end = CharSearch.SkipWord(all, start);
        while (end < all.Length && !XmlChars.IsBlank(all[end]))
            end = CharSearch.SkipWord(all, end + 1);
        _end = end;
        Current = all.Slice(start, end - start);
        return end > start;
    }
}
