namespace SchemaGen.Xsl;

/// <summary>The constructs whose content is gathered, then made safe as a whole.</summary>
internal enum Section
{
    Comment,
    CData,
    Instruction,
    DocumentType,
}

/// <summary>Serialises a transform's result by the rules of WD-xsl. With no sink it gathers the whole result.</summary>
internal sealed class ResultWriter : IDisposable
{
    private const int ChunkLength = 16 << 10;

    private readonly CharBuffer _buffer = new();
    private readonly ResultTag _tag;
    private readonly TextWriter? _sink;
    private readonly List<string> _elements = [];
    private Stack<OpenSection>? _sections;
    private OpenSection? _section;
    private bool _tagIsOpen;
    private bool _breakIsPending;
    private bool _hasStarted;

    // 1 inside an attribute's value, and one more for each construct opened there, of which only the text is kept.
    private int _attributeDepth;

    public ResultWriter(TextWriter? sink)
    {
        _sink = sink;
        _tag = new(_buffer);
    }

    /// <summary>Asks for one line break before whatever is written next.</summary>
    public void Break() => _breakIsPending |= _attributeDepth == 0;

    /// <summary>Writes text from the source or from a script.</summary>
    public void Text(string text)
    {
        if (text.Length == 0)
            return;
        if (_attributeDepth > 0)
        {
            Escaping.AppendAttributeValue(_buffer, text);
            return;
        }

        StartContent();
        if (_section is null)
            Escaping.AppendText(_buffer, text);
        else if (_section.Kind == Section.DocumentType)
            Escaping.AppendAttributeValue(_buffer, text);
        else
            _buffer.Append(text);
    }

    /// <summary>Writes the stylesheet's own text.</summary>
    public void AuthoredText(string text)
    {
        if (_section is null || _attributeDepth > 0)
        {
            Text(text);
            return;
        }

        Markup(text);
        for (int at = 0; (at = text.IndexOf("--", at, StringComparison.Ordinal)) >= 0; at++)
            (_section.AuthoredHyphens ??= []).Add(_buffer.Length - _section.Start - text.Length + at);
    }

    /// <summary>Writes text without escaping it.</summary>
    public void Markup(string text)
    {
        if (text.Length > 0 && _attributeDepth == 0)
            StartContent();
        _buffer.Append(text);
    }

    /// <summary>Writes finished tags. An attribute's value keeps only text, so there they are left out.</summary>
    public void Tags(string tags)
    {
        if (_attributeDepth == 0)
            Markup(tags);
    }

    public void StartElement(in OutputName name)
    {
        if (EnterInAttribute())
            return;
        StartContent();
        _buffer.Append('<');
        _buffer.Append(name.Qualified);
        _elements.Add(name.Qualified);
        _tag.Open(name);
        _tagIsOpen = true;
    }

    /// <summary>Ends an element. One that got no content is self-closed only if <paramref name="mayBeEmptyTag"/>.</summary>
    public void EndElement(bool mayBeEmptyTag)
    {
        if (LeaveInAttribute())
            return;
        if (_tagIsOpen && mayBeEmptyTag)
        {
            _tag.Finish();
            _buffer.Append(" />");
            _tagIsOpen = _breakIsPending = false;
        }
        else
        {
            StartContent();
            _buffer.Append("</");
            _buffer.Append(_elements[^1]);
            _buffer.Append('>');
        }

        _elements.RemoveAt(_elements.Count - 1);
        _tag.CloseElement();
    }

    /// <summary>Writes an attribute of a literal element, directly after <see cref="StartElement"/>.</summary>
    public void LiteralAttribute(in OutputName name, string value)
    {
        if (_attributeDepth == 0)
            Attribute(name, value);
    }

    public void Attribute(in OutputName name, string value)
    {
        StartAttribute(name);
        Escaping.AppendAttributeValue(_buffer, value);
        EndAttribute();
    }

    /// <summary>Starts an attribute of the open element, or a pseudo-attribute of the open processing instruction.</summary>
    public void StartAttribute(in OutputName name)
    {
        if (_attributeDepth > 0)
            throw new OutputException($"The attribute '{name.Qualified}' is inside the value of another attribute.");

        if (_tagIsOpen)
        {
            _tag.StartAttribute(name);
        }
        else if (_section?.Kind == Section.Instruction)
        {
            _buffer.Append($"{(_buffer.Length > _section.Start ? " " : "")}{name.Qualified}=\"");
        }
        else if (_elements is [.., var element])
        {
            throw new OutputException(
                $"The attribute '{name.Qualified}' comes after content of <{element}>. Attributes must come first.");
        }
        else
        {
            throw new OutputException($"The attribute '{name.Qualified}' is outside any element.");
        }

        _attributeDepth = 1;
    }

    public void EndAttribute()
    {
        _attributeDepth = 0;
        if (_tagIsOpen)
            _tag.EndAttribute();
        else
            _buffer.Append('"');
    }

    /// <summary>Starts a comment, a CDATA section, a document type, or the instruction <paramref name="target"/>.</summary>
    public void StartSection(Section kind, string? target = null)
    {
        if (EnterInAttribute())
            return;
        StartContent();
        _buffer.Append(kind switch
        {
            Section.Comment => "<!--",
            Section.CData => "<![CDATA[",
            Section.Instruction => $"<?{target}",
            _ => "<!DOCTYPE ",
        });
        (_sections ??= []).Push(_section = new(kind, _buffer.Length));
    }

    public void EndSection()
    {
        if (LeaveInAttribute())
            return;

        OpenSection section = _section!;
        _breakIsPending &= section.Kind is Section.Comment or Section.CData;
        StartContent();
        string content = _buffer.Cut(section.Start);
        switch (section.Kind)
        {
            case Section.Comment:
                Escaping.AppendComment(_buffer, content, section.AuthoredHyphens);
                _buffer.Append("-->");
                break;
            case Section.CData:
                Escaping.AppendCData(_buffer, content);
                _buffer.Append("]]>");
                break;
            case Section.Instruction:
                Escaping.AppendInstruction(_buffer, content is "" or [' ' or '\t' or '\r' or '\n', ..] ? content : $" {content}");
                _buffer.Append("?>");
                break;
            default:
                _buffer.Append(content.AsSpan().Trim());
                _buffer.Append('>');
                break;
        }

        _sections!.Pop();
        _sections.TryPeek(out _section);
    }

    /// <summary>Ends the result. Returns all of it if there is no sink.</summary>
    public string Finish()
    {
        if (_hasStarted)
            StartContent();
        if (_sink is null)
            return _buffer.Cut(0);
        _sink.Write(_buffer.Span);
        return "";
    }

    public void Dispose() => _buffer.Dispose();

    private void StartContent()
    {
        if (_tagIsOpen)
        {
            _tag.Finish();
            _buffer.Append('>');
            _tagIsOpen = false;
        }

        if (_breakIsPending && _hasStarted)
            _buffer.Append(Escaping.LineBreak);
        _breakIsPending = false;
        _hasStarted = true;

        // No open tag or section is left to rewrite, so what is in the buffer is final.
        if (_buffer.Length >= ChunkLength && _sink is not null && _section is null)
        {
            _sink.Write(_buffer.Span);
            _buffer.Length = 0;
        }
    }

    private bool EnterInAttribute() => _attributeDepth > 0 && ++_attributeDepth > 0;

    private bool LeaveInAttribute() => _attributeDepth > 0 && --_attributeDepth > 0;

    private sealed record OpenSection(Section Kind, int Start)
    {
        public HashSet<int>? AuthoredHyphens { get; set; }
    }
}
