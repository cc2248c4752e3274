namespace SchemaGen.Syntax;

/// <summary>White space before a tag, with its lines counted once for all the places where it stands.</summary>
internal sealed class Indent
{
    public Indent(string text)
    {
        Text = text;
        TextPosition end = TextPosition.Start.After(text.AsSpan());
        LineEnds = end.Line - 1;
        LastLineLength = end.Column - 1;
        FirstLineEnd = text.AsSpan().TrimStart(" \t".AsSpan()) switch
        {
            ['\r', '\n', ..] => "\r\n",
            ['\r', ..] => "\r",
            ['\n', ..] => "\n",
            _ => null,
        };
    }

    public string Text { get; }

    public int LineEnds { get; }

    /// <summary>How much of it is on the tag's line.</summary>
    public int LastLineLength { get; }

    public string? FirstLineEnd { get; }
}
