using System.Text;
using SchemaGen.Generator.Binding;

namespace SchemaGen.Generator.Emit;

/// <summary>Writes indented C# with line feeds, whatever the machine.</summary>
internal sealed class CodeWriter
{
    private const int CommentWidth = 110;

    private readonly StringBuilder _text = new();
    private bool _isAtBlockStart = true;

    public int Depth { get; set; }

    public void Line(string line)
    {
        if (line.Length > 0)
            _text.Append(' ', Depth * 4).Append(line);
        _text.Append('\n');
        _isAtBlockStart = false;
    }

    public void Continuation(string line) => Line($"    {line}");

    /// <summary>An empty line, unless a block has just begun.</summary>
    public void Gap()
    {
        if (!_isAtBlockStart)
            Line("");
    }

    public void Open(string header)
    {
        Line(header);
        Line("{");
        Depth++;
        _isAtBlockStart = true;
    }

    public void Close(string after = "")
    {
        Depth--;
        Line($"}}{after}");
    }

    public void Summary(string xml) => Line($"/// <summary>{xml}</summary>");

    /// <summary>Starts a member with its doc comment. The author's words are the summary where there are any.</summary>
    public void Document(Documentation documentation)
    {
        Gap();
        Describe(documentation);
        Throws("SchemaGen.Dom.InvalidDocumentException", documentation.ReadFault);
        Throws("System.ArgumentException", documentation.WriteFault);
    }

    public override string ToString() => _text.ToString();

    private void Throws(string exception, string? cause)
    {
        if (cause is not null)
            Line($"/// <exception cref=\"global::{exception}\">{cause}</exception>");
    }

    private void Describe(Documentation documentation)
    {
        if (documentation.Prose is null)
        {
            Summary(documentation.Facts);
            return;
        }

        string prose = Descriptions.Escape(documentation.Prose);
        if (prose.Length <= CommentWidth)
        {
            Summary(prose);
        }
        else
        {
            Line("/// <summary>");
            for (int start = 0, end; start < prose.Length; start = end + 1)
            {
                end = start + CommentWidth < prose.Length && prose.IndexOf(' ', start + CommentWidth - 10) is >= 0 and int space
                    ? space
                    : prose.Length;
                Line($"/// {prose.Substring(start, end - start)}");
            }

            Line("/// </summary>");
        }

        Line($"/// <remarks>{documentation.Facts}</remarks>");
    }
}
