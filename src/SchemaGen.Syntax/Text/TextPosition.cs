namespace SchemaGen.Syntax;

/// <summary>A place in a file. Lines and columns count from 1; the default value is no place.</summary>
internal readonly record struct TextPosition(int Line, int Column)
{
    public static TextPosition Start => new(1, 1);

    public TextPosition Shift(int columns) => Line == 0 ? this : new(Line, Column + columns);

    /// <summary>The position that follows <paramref name="text"/> when it is written here.</summary>
    public TextPosition After(ReadOnlySpan<char> text)
    {
        if (Line == 0)
            return this;

        TextPosition position = this;
        for (int at; (at = text.IndexOfAny('\r', '\n')) >= 0;)
        {
            bool pair = text[at] == '\r' && at + 1 < text.Length && text[at + 1] == '\n';
            text = text.Slice(at + (pair ? 2 : 1));
            position = new(position.Line + 1, 1);
        }

        return position.Shift(text.Length);
    }

    public TextRange Spanning(int length) => new(this, Shift(length));
}

/// <summary>A stretch of a file, its end excluded.</summary>
internal readonly record struct TextRange(TextPosition Start, TextPosition End);
