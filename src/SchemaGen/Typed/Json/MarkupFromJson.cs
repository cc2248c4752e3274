using System.Text;
using System.Text.Json;
using SchemaGen.Dom;
using SchemaGen.Loading;
using SchemaGen.Syntax;

namespace SchemaGen.Typed;

/// <summary>XML text that knows which JSON value each of its parts came from.</summary>
internal sealed class MarkupFromJson
{
    private const int DeepestIndent = 32;

    private readonly StringBuilder _text = new();
    private readonly List<(int Offset, JsonPlace Place)> _origins = [(0, JsonPlace.Root)];

    public void Append(string markup) => _text.Append(markup);

    /// <summary>Says where all that follows came from.</summary>
    public void From(JsonPlace place) => _origins.Add((_text.Length, place));

    public void NewLine(int depth) => _text.Append(Environment.NewLine).Append(' ', 2 * Math.Min(depth, DeepestIndent));

    public void Text(string text) => CopiedMarkup.AppendText(_text, text);

    public void Attribute(string name, string value) => CopiedMarkup.AppendAttribute(_text.Append(' '), name, value);

    /// <summary>Loads the text, which makes every check that a file gets.</summary>
    /// <exception cref="JsonException">The document is invalid.</exception>
    public T Load<T>(Func<string, T> parse)
    {
        string text = _text.ToString();
        try
        {
            return parse(text);
        }
        catch (InvalidDocumentException e)
        {
            int offset = OffsetOf(text, new(e.LineNumber, e.LinePosition));
            throw _origins.FindLast(origin => origin.Offset <= offset).Place.Error(e.Errors[0].Reason, e);
        }
    }

    private static int OffsetOf(string text, TextPosition position)
    {
        int lineStart = 0;
        for (int line = 1; line < position.Line; line++)
            lineStart = text.IndexOf('\n', lineStart) + 1;
        return lineStart + Math.Max(position.Column - 1, 0);
    }
}
