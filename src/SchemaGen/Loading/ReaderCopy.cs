using System.Text;
using System.Xml;
using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Loading;

/// <summary>What an <see cref="XmlReader"/> gives, as text, and where the reader says that each part of that text was.</summary>
internal sealed class ReaderCopy
{
    private readonly XmlReader _reader;
    private readonly StringBuilder _text = new();
    private readonly XmlNamespaceManager _declared = new(new NameTable());
    private readonly List<(int Line, int Column)> _written = [];
    private readonly List<TextPosition> _origins = [];
    private TextPosition _end = TextPosition.Start;
    private int _measured;

    /// <summary>Reads to the end, or only the element that the reader is on if that is inside a larger document.</summary>
    /// <exception cref="InvalidDocumentException">The reader finds the document malformed.</exception>
    public ReaderCopy(XmlReader reader)
    {
        ArgumentNullException.ThrowIfNull(reader);
        _reader = reader;
        try
        {
            CopyAll();
        }
        catch (XmlException e)
        {
            Problem problem = Catalogue.MalformedXml.At(new TextPosition(e.LineNumber, e.LinePosition), e.Message);
            throw new InvalidDocumentException([new ParseError(problem, null)]);
        }
    }

    public string Text => _text.ToString();

    /// <summary>The reader's position for one in <see cref="Text"/>; no place if the reader has no line numbers.</summary>
    public TextPosition OriginOf(TextPosition position)
    {
        int index = _written.BinarySearch((position.Line, position.Column));
        if (index < 0)
            index = ~index - 1;
        if (index < 0 || _origins[index].Line == 0)
            return default;

        (int line, int column) = _written[index];
        return position.Line == line
            ? _origins[index].Shift(position.Column - column)
            : new(_origins[index].Line + position.Line - line, position.Column);
    }

    public Problem AtOrigin(Problem problem) =>
        problem with { Range = new(OriginOf(problem.Range.Start), OriginOf(problem.Range.End)) };

    private void CopyAll()
    {
        if (_reader.ReadState == ReadState.Initial)
            _reader.Read();
        _reader.MoveToElement();
        bool isPart = _reader.Depth > 0;
        if (isPart && _reader.MoveToContent() != XmlNodeType.Element)
            throw new InvalidOperationException("The reader is inside a document, and not at an element.");

        int depth = _reader.Depth;
        bool hasMore = _reader.ReadState == ReadState.Interactive;
        while (hasMore)
        {
            bool endsPart = isPart && _reader.Depth == depth
                && (_reader.IsEmptyElement || _reader.NodeType == XmlNodeType.EndElement);
            CopyNode();
            hasMore = _reader.Read() && !endsPart;
        }
    }

    private void CopyNode()
    {
        switch (_reader.NodeType)
        {
            case XmlNodeType.Element:
                CopyStartTag();
                break;
            case XmlNodeType.EndElement:
                Open("</").Append(_reader.Name).Append('>');
                _declared.PopScope();
                break;
            case XmlNodeType.Whitespace when _reader.Depth == 0:
                Open("").Append(_reader.Value);
                break;
            case XmlNodeType.CDATA when !_reader.Value.Contains("]]>", StringComparison.Ordinal) && !_reader.Value.Contains('\r'):
                Open("<![CDATA[").Append(_reader.Value).Append("]]>");
                break;
            case XmlNodeType.Text or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace or XmlNodeType.CDATA:
                CopiedMarkup.AppendText(Open(""), _reader.Value);
                break;
            case XmlNodeType.Comment:
                Open("<!--").Append(Without("-->")).Append("-->");
                break;
            case XmlNodeType.ProcessingInstruction or XmlNodeType.XmlDeclaration:
                Open("<?").Append(_reader.Name).Append(_reader.Value.Length > 0 ? " " : "").Append(Without("?>")).Append("?>");
                break;
            case XmlNodeType.EntityReference:
                Open("&").Append(_reader.Name).Append(';');
                break;
            case XmlNodeType.DocumentType:
                CopyDocumentType();
                break;
        }
    }

    // A reader over a tree can give what no file could hold.
    private string Without(string end) => _reader.Value.Contains(end, StringComparison.Ordinal)
        ? throw new XmlException($"A comment or instruction cannot hold '{end}'.")
        : _reader.Value;

    private void CopyStartTag()
    {
        Open("<").Append(_reader.Name);
        _declared.PushScope();
        List<(string Prefix, string Uri)> used = [(_reader.Prefix, _reader.NamespaceURI)];
        while (_reader.MoveToNextAttribute())
        {
            if (_reader.NamespaceURI == NamespaceScope.Xmlns)
                _declared.AddNamespace(_reader.Prefix.Length == 0 ? "" : _reader.LocalName, _reader.Value);
            else if (_reader.Prefix.Length > 0)
                used.Add((_reader.Prefix, _reader.NamespaceURI));

            bool isOnNewLine = _reader is IXmlLineInfo info && info.LineNumber > _origins[^1].Line;
            CopiedMarkup.AppendAttribute(Open(isOnNewLine ? "\n" : " "), _reader.Name, _reader.Value);
        }

        // A part of a document may use prefixes that were declared above it.
        foreach ((string prefix, string uri) in used.Where(name => _declared.LookupNamespace(name.Prefix) != name.Uri))
        {
            _declared.AddNamespace(prefix, uri);
            CopiedMarkup.AppendAttribute(_text.Append(' '), prefix.Length == 0 ? "xmlns" : $"xmlns:{prefix}", uri);
        }

        _reader.MoveToElement();
        _text.Append(_reader.IsEmptyElement ? "/>" : ">");
        if (_reader.IsEmptyElement)
            _declared.PopScope();
    }

    private void CopyDocumentType()
    {
        Open("<!DOCTYPE ").Append(_reader.Name);
        if (_reader.GetAttribute("SYSTEM") is { Length: > 0 } system)
        {
            char quote = system.Contains('"') ? '\'' : '"';
            _text.Append(_reader.GetAttribute("PUBLIC") is { Length: > 0 } id ? $" PUBLIC \"{id}\" " : " SYSTEM ");
            _text.Append(quote).Append(system).Append(quote);
        }

        if (_reader.Value.Length > 0)
            _text.Append(" [").Append(_reader.Value).Append(']');
        _text.Append('>');
    }

    // A reader's position is that of the name or text after a node's opening characters.
    private StringBuilder Open(string opening)
    {
        _end = _end.After(_text.ToString(_measured, _text.Length - _measured));
        bool isSeparator = opening is " " or "\n";
        TextPosition start = isSeparator ? _end.After(opening) : _end;
        TextPosition origin = _reader is IXmlLineInfo info && info.HasLineInfo()
            ? new(info.LineNumber, Math.Max(1, info.LinePosition - (isSeparator ? 0 : opening.Length)))
            : default;
        _written.Add((start.Line, start.Column));
        _origins.Add(origin);
        _measured = _text.Length;
        return _text.Append(opening);
    }
}
