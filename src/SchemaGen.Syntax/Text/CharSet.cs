namespace SchemaGen.Syntax;

/// <summary>Characters to search for: vectorised at run time, plain inside the compiler, which lacks SearchValues.</summary>
internal readonly struct CharSet(string members)
{
#if NET
    private readonly System.Buffers.SearchValues<char> _members = System.Buffers.SearchValues.Create(members);

    public int IndexIn(ReadOnlySpan<char> text) => text.IndexOfAny(_members);

    /// <summary>How many characters at the start of the text are in the set.</summary>
    public int Skip(ReadOnlySpan<char> text) => text.IndexOfAnyExcept(_members) is >= 0 and int found ? found : text.Length;
#else
    private readonly bool[] _members = [.. Enumerable.Range(0, members.Max() + 1).Select(code => members.Contains((char)code))];

    public int IndexIn(ReadOnlySpan<char> text) => Find(text, member: true) is int found && found < text.Length ? found : -1;

    /// <summary>How many characters at the start of the text are in the set.</summary>
    public int Skip(ReadOnlySpan<char> text) => Find(text, member: false);

    private int Find(ReadOnlySpan<char> text, bool member)
    {
        int i = 0;
        while (i < text.Length && (text[i] < _members.Length && _members[text[i]]) != member)
            i++;
        return i;
    }
#endif
}
