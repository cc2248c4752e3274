namespace SchemaGen.Syntax;

/// <summary>
/// Reads well-formed, namespace-aware XML a token at a time, keeping what is needed to write it back as it was.
/// System.Xml's readers discard that, and make a string of every value; see docs/architecture.md.
/// </summary>
internal sealed partial class XmlTokenizer : IAttributePositions, IDisposable
{
    private readonly SyntaxOptions _options;
    private readonly InputBuffer _document;
    private readonly StringCache _strings;
    private readonly ReferenceDecoder _references;
    private readonly StartTagScanner _tags;
    private OpenedEntity? _entity;
    private InputBuffer _input;
    private UnclosedTag[] _open = new UnclosedTag[8];
    private TagSyntax? _syntax;
    private string _lastBlank = "";
    private int _tagLength;
    private bool _closesItself;
    private bool _hasStarted;
    private bool _hasRoot;

    public XmlTokenizer(InputBuffer input, SyntaxOptions options, KnownTags? known = null)
    {
        Known = known ?? new();
        Namespaces = Known.NewScope();
        _options = options;
        _strings = new(isSmall: options.IsStreaming);
        _document = _input = input;
        _references = new(options);
        _tags = new(_strings, _references, Known);
    }

    /// <summary>Where the token starts; for a tag, where its name does.</summary>
    public TextPosition Position { get; private set; }

    /// <summary>The external entity that the token is in, or null.</summary>
    public string? Url => _input.Url;

    /// <inheritdoc cref="InputBuffer.HasRawLineEnds"/>
    public bool HasRawLineEnds => _input.HasRawLineEnds;

    /// <summary>How many elements are open.</summary>
    public int Depth { get; private set; }

    /// <summary>The start tag that was read last.</summary>
    public StartTag Tag { get; private set; } = null!;

    /// <inheritdoc cref="StartTagScanner.Values"/>
    public XmlText[] Values => _tags.Values;

    /// <summary>
    /// The token's text: for an instruction, what follows its name; for a DOCTYPE, all of it; for an end tag,
    /// the white space before its bracket. Blanks are left as the source has them.
    /// </summary>
    public XmlText Text { get; private set; }

    /// <summary>The name of an instruction or entity.</summary>
    public string Name { get; private set; } = "";

    public XmlDeclaration? Declaration { get; private set; }

    public Dtd? Dtd { get => _references.Dtd; set => _references.Dtd = value; }

    public ReferenceDecoder References => _references;

    public NamespaceScope Namespaces { get; }

    public KnownTags Known { get; }

    /// <summary>Lets further elements follow the first, as in SQL Server's output.</summary>
    public bool AllowsSeveralRoots { get; set; }

    /// <summary>Reads the content of an element, such as an entity's replacement text, instead of a document.</summary>
    public bool ReadsContent { get; set; }

    /// <summary>Whether to check text and give its token empty, for a reader that has no use for it.</summary>
    public bool SkipsText { get; set; }

    private bool IsAtTopLevel => Depth == 0 && !ReadsContent;

    public XmlToken Read()
    {
        if (_closesItself)
            return CloseEmptyElement();

        ReadOnlySpan<char> text = _input.Rest;
        Position = _input.BeginToken();
        XmlToken token = text switch
        {
            [] => ReadEnd(),
            [not '<', ..] => ReadText(text),
            [_] => Stall("a tag"),
            [_, '/', ..] => ReadEndTag(text),
            [_, '?', ..] => ReadInstruction(text),
            [_, '!', ..] => ReadDeclaredMarkup(text),
            _ => ReadStartTag(),
        };
        _hasStarted |= token != XmlToken.NeedInput;
        return token;
    }

    /// <summary>What <see cref="Read"/> does after a tag that closes itself.</summary>
    public XmlToken CloseEmptyElement()
    {
        _closesItself = false;
        Text = new("");
        return CloseElement();
    }

    /// <summary>
    /// Right after a start tag, takes the element's text and end tag in one step if both are as plain as they can be,
    /// which in most documents they mostly are. Otherwise it takes nothing and returns null.
    /// </summary>
    public string? TryReadLeaf()
    {
        ReadOnlySpan<char> text = _input.Rest;
        if (_closesItself || text is not [> ' ', ..] || CharSearch.SkipPlainText(text) is not (> 0 and int length))
            return null;

        TagPart name = _open[Depth - 1].Name;
        int close = length + 2 + name.Literal.Length;
        if (close >= text.Length || text[length] != '<' || text[length + 1] != '/' || text[close] != '>'
            || !text.Slice(length + 2).StartsWith(name.Literal.AsSpan()))
        {
            return null;
        }

        _input.Consume(close + 1);
        CloseElement();
        return _strings.Get(text.Slice(0, length), ref name.CacheMisses);
    }

    public TextRange AttributeNameRange(int index)
    {
        if (index >= _syntax!.Styles.Length)
            return Position.Spanning(_syntax.Name.Qualified.Length);

        int length = _syntax.Attributes[index].Qualified.Length;
        return _input.PositionAt(_tags.ValueOffset(index) - _tagLength - 1 - _syntax.Styles[index].Assignment.Length - length)
            .Spanning(length);
    }

    public TextPosition AttributeValuePosition(int index) =>
        index < _syntax!.Styles.Length ? _input.PositionAt(_tags.ValueOffset(index) - _tagLength) : Position;

    public FatalProblemException Fail(TextRange range, MsxmlCode code, string message) =>
        new(Catalogue.MalformedXml.At(range, message, code) with { Url = Url });

    /// <summary>Counts the defaults that a schema gives the start tag that was read last.</summary>
    public void CountDefaults(List<string> values) =>
        _references.Guard.CountDefaults(values.Count, values.Sum(value => (long)value.Length), _input, 1 - _tagLength);

    public void Dispose() => _document.Dispose();

    private XmlToken ReadStartTag()
    {
        long expanded = _references.Guard.Expanded;
        int faults = _references.Faults?.Count ?? 0;
        if (_tags.Scan(_input, out _tagLength) is not { } syntax)
        {
            _references.Rewind(expanded, faults);
            return Stall("a start tag");
        }

        if (IsAtTopLevel && _hasRoot && !AllowsSeveralRoots)
            throw _input.Fail(1, MsxmlCode.MultipleRoots, $"A document has one root element, but '{syntax.Name}' is a second.");
        if (Depth >= _options.MaxDepth)
        {
            throw _input.Fail(1, MsxmlCode.Aborted,
                $"Elements are nested more than {_options.MaxDepth} deep (DomOptions.MaxElementDepth).", Catalogue.LimitExceeded);
        }

        Position = Position.Shift(1);
        _input.Consume(_tagLength);
        OpenElement(_tags.Name!, syntax);
        Tag = NamespaceBinder.Bind(syntax, Namespaces, this);
        return XmlToken.StartTag;
    }

    private void OpenElement(TagPart name, TagSyntax syntax)
    {
        if (Depth == _open.Length)
            Array.Resize(ref _open, Depth * 2);
        _open[Depth++] = new(name, Namespaces.Depth, Position.Line);
        _hasRoot = true;
        _closesItself = syntax.ClosesItself;
        _syntax = syntax;
    }

    private XmlToken ReadEndTag(ReadOnlySpan<char> text)
    {
        string? expected = Depth > (_entity?.Depth ?? 0) ? _open[Depth - 1].Name.Literal : null;
        int end = 2 + (expected?.Length ?? 0);
        int close = end;
        if (expected is null || close >= text.Length || text[close] != '>' || !text.Slice(2).StartsWith(expected.AsSpan()))
        {
            end = XmlChars.SkipNameChars(text, 2);
            close = XmlChars.SkipBlanks(text, end);
            if (close == text.Length)
                return Stall("an end tag");

            string found = text.Slice(2, end - 2).ToString();
            if (expected is null)
                throw _input.Fail(2, MsxmlCode.UnexpectedEndTag, $"The end tag '{found}' has no start tag.");
            if (found != expected)
            {
                throw _input.Fail(2, MsxmlCode.EndTagMismatch,
                    $"The end tag '{found}' does not match the start tag '{expected}' on line {_open[Depth - 1].Line}.");
            }

            if (text[close] != '>')
                throw _input.Fail(close, MsxmlCode.ExpectingTagEnd, $"Expected '>' to close the end tag '{found}'.");
        }

        Position = Position.Shift(2);
        Text = new(close == end ? "" : _strings.Get(text.Slice(end, close - end)));
        _input.Consume(close + 1);
        return CloseElement();
    }

    private XmlToken CloseElement()
    {
        Namespaces.LeaveTo(_open[--Depth].NamespaceDepth);
        return XmlToken.EndTag;
    }

    private XmlToken ReadText(ReadOnlySpan<char> text)
    {
        int length = XmlChars.SkipBlanks(text, 0);
        if (length == text.Length && !_input.IsComplete)
            return XmlToken.NeedInput;
        if (length == text.Length || text[length] == '<')
        {
            if (!text.Slice(0, length).SequenceEqual(_lastBlank.AsSpan()))
                _lastBlank = _strings.Get(text.Slice(0, length));
            Text = new(_lastBlank);
            _input.Consume(length);
            return XmlToken.Blank;
        }

        if (IsAtTopLevel)
        {
            throw _input.Fail(length, MsxmlCode.InvalidAtTopLevel, _hasRoot
                ? "Text cannot follow the root element."
                : $"An XML document starts with '<', not with {XmlChars.Describe(text[length])}.");
        }

        length = CharSearch.SkipPlainText(text);
        while (length < text.Length && text[length] is '\n' or '\t')
            length += 1 + CharSearch.SkipPlainText(text.Slice(length + 1));
        if (length == text.Length || text[length] != '<' || Depth == 0)
            return ReadTextWithReferences(text, plainLength: length);

        string plain = SkipsText ? "" : _strings.Get(text.Slice(0, length), ref _open[Depth - 1].Name.CacheMisses);
        Text = _input.HasOddLineFeed(plain) ? new(plain, plain) : new(plain);
        _input.Consume(length);
        return XmlToken.Text;
    }

    private XmlToken ReadTextWithReferences(ReadOnlySpan<char> text, int plainLength)
    {
        // An entity reference ends the token; looking past it for '<' would be quadratic in a run of them.
        int length = plainLength;
        while (true)
        {
            int found = text.Slice(length).IndexOfAny('<', '&');
            length = found < 0 ? text.Length : length + found;
            if (found < 0 && !_input.IsComplete)
                return XmlToken.NeedInput;
            if (found < 0 || text[length] == '<')
                break;

            // A character reference is read once, when the text is decoded.
            Reference reference = text.Slice(length) is [_, '#', ..] ? default : Reference.Read(text.Slice(length));
            if (reference.Entity is not null && length == 0)
                return OpenEntity(reference);
            if (reference.Entity is not null)
                break;
            length += Math.Max(reference.Length, 1);
        }

        if (SkipsText)
            ReferenceDecoder.CheckText(_input, length);
        Text = SkipsText ? new("") : ReferenceDecoder.DecodeText(_input, length);
        _input.Consume(length);
        return XmlToken.Text;
    }

    private XmlToken OpenEntity(Reference reference)
    {
        Name = reference.Entity!;
        DtdEntity? entity = _references.FindEntity(Name, _input, 0);
        InputBuffer replacement = new("", Position, Url);
        if (entity is { Value: { } value })
        {
            _references.Guard.Enter(entity, value, Dtd, _input, 0);
            replacement = new(value, Position, Url);
        }
        else if (entity?.ReadExternal(_options.Externals, _input, holdsDeclarations: false) is { } external)
        {
            _references.Guard.Enter(entity, external.Text, Dtd, _input, 0);
            replacement = external.Open();
        }
        else
        {
            if (entity is not null && !ReadsContent)
                Dtd!.Unread ??= entity.SystemId;
            entity = null;
        }

        _input.Consume(reference.Length);
        _entity = new(_entity, _input, Depth, IsGuarded: entity is not null);
        _input = replacement;
        return XmlToken.EntityStart;
    }

    private XmlToken ReadInstruction(ReadOnlySpan<char> text)
    {
        int length = MarkupScanner.Instruction(_input, _options.IsStrict, out string target);
        if (length < 0)
            return Stall("a processing instruction");

        Name = target;
        int dataStart = 2 + target.Length;
        string data = text.Slice(dataStart, length - 2 - dataStart).ToString();
        Text = new(NormalizeLineEnds(data.Substring(XmlChars.SkipBlanks(data.AsSpan(), 0))), data);
        bool isDeclaration = target.Equals("xml", StringComparison.OrdinalIgnoreCase);
        if (isDeclaration && (_hasStarted || ReadsContent || target != "xml"))
        {
            throw _input.Fail(0, MsxmlCode.BadDeclaration,
                "The XML declaration must be spelt '<?xml' and be the very first thing in the file, with nothing before it, "
                    + "not even white space.");
        }

        if (isDeclaration)
            Declaration = XmlDeclaration.Parse(data, (offset, code, message) => _input.Fail(dataStart + offset, code, message));

        _input.Consume(length);
        return isDeclaration ? XmlToken.Declaration : XmlToken.Instruction;
    }

    private XmlToken ReadDeclaredMarkup(ReadOnlySpan<char> text)
    {
        const string CDataStart = "<![CDATA[";
        if (text.StartsWith("<!--".AsSpan()))
        {
            return MarkupScanner.Comment(_input) is >= 0 and int length
                ? TakeLiteral(XmlToken.Comment, 4, length)
                : Stall("a comment");
        }

        if (text.StartsWith("<!DOCTYPE".AsSpan()))
            return ReadDocumentType(text);
        if (text.Length < CDataStart.Length && !_input.IsComplete)
            return XmlToken.NeedInput;
        if (!text.StartsWith(CDataStart.AsSpan()))
            throw _input.Fail(0, MsxmlCode.DeclarationSyntax, "'<!' must start a comment, a CDATA section or the DOCTYPE.");
        if (IsAtTopLevel)
            throw _input.Fail(0, MsxmlCode.InvalidAtTopLevel, "A CDATA section must be inside the root element.");
        return text.IndexOf("]]>".AsSpan()) is >= 0 and int close
            ? TakeLiteral(XmlToken.CData, CDataStart.Length, close + 3)
            : Stall("a CDATA section");
    }

    // Comments and CDATA sections both close with three characters.
    private XmlToken TakeLiteral(XmlToken token, int opening, int length)
    {
        string source = _input.Rest.Slice(opening, length - opening - 3).ToString();
        string value = NormalizeLineEnds(source);
        Text = new(value, (object)value == source && !_input.HasOddLineFeed(source) ? null : source);
        _input.Consume(length);
        return token;
    }

    private XmlToken ReadDocumentType(ReadOnlySpan<char> text)
    {
        if (_options.ProhibitsDtd)
            throw _input.Fail(0, MsxmlCode.Failure, "The document has a DOCTYPE, which ProhibitDtd forbids.");
        if (_hasRoot || ReadsContent)
            throw _input.Fail(0, MsxmlCode.InvalidAtTopLevel, "The DOCTYPE must come before the root element.");
        if (Dtd is not null)
            throw _input.Fail(0, MsxmlCode.SecondDocumentType, "A document has one DOCTYPE at most.");

        int length = MarkupScanner.DocumentType(text);
        if (length < 0 && !_input.IsComplete)
            return XmlToken.NeedInput;

        // What the DTD says of a tag is kept with the tag.
        Known.Forget();

        // A DOCTYPE that never ends is read too, to find where it goes wrong.
        Dtd = new Dtd { IsStandalone = Declaration is { IsStandalone: true } };
        DtdReader.Read(Dtd, _input, _options, _references);
        Text = new(text.Slice(0, text.Length - _input.Rest.Length).ToString());
        return XmlToken.DocumentType;
    }

    private XmlToken ReadEnd()
    {
        if (!_input.IsComplete)
            return XmlToken.NeedInput;

        _input.ThrowIfAtIllegalCharacter();
        if (Depth > (_entity?.Depth ?? 0))
        {
            UnclosedTag open = _open[Depth - 1];
            throw _input.Fail(0, MsxmlCode.UnclosedElements,
                $"The {(_entity is null ? "file" : "entity")} ends before the element '{open.Name.Literal}' of line "
                    + $"{open.Line} is closed.");
        }

        if (_entity is { } ended)
        {
            _input = ended.OuterInput;
            _entity = ended.Outer;
            if (ended.IsGuarded)
                _references.Guard.Leave();
            return XmlToken.EntityEnd;
        }

        return _hasRoot || ReadsContent
            ? XmlToken.EndOfInput
            : throw _input.Fail(0, MsxmlCode.MissingRoot, _hasStarted ? "The file has no root element." : "The file is empty.",
                Catalogue.EmptyFile);
    }

    private XmlToken Stall(string construct)
    {
        if (!_input.IsComplete)
            return XmlToken.NeedInput;

        _input.ThrowIfAtIllegalCharacter();
        throw _input.Fail(0, MsxmlCode.UnexpectedEnd, $"The input ends inside {construct} that starts here.");
    }

    private string NormalizeLineEnds(string text) => _input.HasRawLineEnds ? XmlChars.NormalizeLineEnds(text) : text;

    private readonly record struct UnclosedTag(TagPart Name, int NamespaceDepth, int Line);

    private sealed record OpenedEntity(OpenedEntity? Outer, InputBuffer OuterInput, int Depth, bool IsGuarded);
}
