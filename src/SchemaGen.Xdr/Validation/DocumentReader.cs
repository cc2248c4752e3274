using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>How to validate while reading.</summary>
internal sealed record ReaderSettings(SyntaxOptions Syntax, SchemaSet Schemas)
{
    /// <summary>When false, schemas still give defaults, types and IDs.</summary>
    public bool Validates { get; init; } = true;

    /// <summary>Whether to fill <see cref="DocumentReader.Extras"/>.</summary>
    public bool NotesExtras { get; init; }

    public int MaxErrors { get; init; } = ProblemList.DefaultLimit;

    public ValueCheck? ApplicationCheck { get; init; }

    /// <summary>Shared by documents whose schemas are the same whenever their roots have the same namespace.</summary>
    public TagRelay? Tags { get; init; }
}

/// <summary>
/// Reads and validates a document in one pass, picking up its inline schemas. Subclasses build something as it goes.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Performance", "CA1852", Justification = "Its subclasses are in the runtime, which the generator does not see.")]
internal partial class DocumentReader : IDisposable
{
    private readonly ReaderSettings _settings;
    private readonly ProblemList _problems;
    private readonly XdrValidator _validator;
    private SourceTreeBuilder? _inlineSchema;
    private SourceElement? _leadingSchema;
    private List<Problem>? _extras;
    private Problem? _fatal;
    private bool _hasBegun;
    private (string? Url, int FirstProblem) _stretch;

    public DocumentReader(TextSource source, ReaderSettings settings)
    {
        _settings = settings;
        _problems = new(settings.MaxErrors);
        Input = new(source);
        Tokens = new(Input, settings.Syntax, settings.Tags?.Take());
        References = new(settings.Syntax.IsStreaming);
        _validator = new(settings.Validates ? _problems : null, References)
        {
            ApplicationCheck = settings.ApplicationCheck,
            OnExtra = settings.NotesExtras ? NoteExtra : null,
        };
    }

    public bool IsFinished { get; private set; }

    public bool HasProblems => _fatal is not null || _problems.Count > 0;

    public List<Problem> Problems => _problems.InOrder(_fatal);

    /// <summary>The warnings for declared elements that are valid only as extras of an open model.</summary>
    public IReadOnlyList<Problem> Extras => _extras ?? [];

    /// <summary>False if the reading ended early, at something malformed or at a limit.</summary>
    public bool IsWhole => IsFinished && _fatal is null;

    /// <inheritdoc cref="XdrValidator.HasApplied"/>
    public bool HasSchemaApplied => _validator.HasApplied;

    /// <summary>True for SQL Server's output: an inline schema, then rows, with no root around them.</summary>
    public bool IsRootless { get; private set; }

    public XmlName? RootName { get; private set; }

    protected InputBuffer Input { get; }

    protected XmlTokenizer Tokens { get; }

    protected ReferenceChecker References { get; }

    /// <summary>Set from a hook to make <see cref="Read"/> return.</summary>
    protected bool IsPaused { get; set; }

    /// <summary>Reads until the end, a fatal problem or a pause.</summary>
    public void Read()
    {
        try
        {
            while (!ReadBuffered())
                Input.Fill();
        }
        catch (FatalProblemException e)
        {
            _fatal = e.Problem;
            IsFinished = true;
        }
    }

    /// <inheritdoc cref="Read"/>
    public async ValueTask ReadAsync(CancellationToken cancellation)
    {
        try
        {
            cancellation.ThrowIfCancellationRequested();
            while (!ReadBuffered())
                await Input.FillAsync(cancellation).ConfigureAwait(false);
        }
        catch (FatalProblemException e)
        {
            _fatal = e.Problem;
            IsFinished = true;
        }
    }

    public virtual void Dispose()
    {
        Tokens.Dispose();

        // A DTD or an inline schema gives tags a meaning that they have in no other document.
        if (IsWhole && Tokens.Dtd is null && _settings.Schemas.InlineSchemas.Count == 0)
            _settings.Tags?.Pass(Tokens.Known);
    }

    /// <summary>Returns what the element's IDs should belong to.</summary>
    protected virtual IIdOwner OnStartElement(TagPlan plan) => plan;

    /// <summary>Takes, in place of its three tokens, an element that has no attributes and holds only plain text.</summary>
    protected virtual void OnLeaf(TagPlan plan, string text)
    {
    }

    /// <summary>Takes every token but a start tag.</summary>
    protected virtual void OnToken(XmlToken token)
    {
    }

    // Returns false when it needs more input.
    private bool ReadBuffered()
    {
        XmlTokenizer tokens = Tokens;
        XmlToken token = XmlToken.NeedInput;
        bool ignoresText = IgnoresText;
        for (IsPaused = false; !IsPaused && !IsFinished;)
        {
            // A plain tag starts with its indentation.
            if (token != XmlToken.Blank && _inlineSchema is null)
                ReadPlainTags();
            if (IsPaused)
                break;

            tokens.SkipsText = ignoresText && _inlineSchema is null && _validator.IgnoresText;
            token = tokens.Read();
            switch (token)
            {
                case XmlToken.NeedInput:
                    return false;
                case XmlToken.StartTag:
                    StartElement();
                    break;
                case XmlToken.EndTag:
                    _validator.EndElement();
                    break;
                case XmlToken.Blank or XmlToken.Text or XmlToken.CData:
                    _validator.Text(tokens.Text.Value, token == XmlToken.Blank, tokens.Position);
                    break;
                case XmlToken.DocumentType:
                    _validator.Dtd = tokens.Dtd;
                    break;
                case XmlToken.EntityStart or XmlToken.EntityEnd:
                    NameFileOfProblems();
                    break;
                case XmlToken.EndOfInput:
                    if (_settings.Schemas.Provider.ExpectsRows)
                        BindLeadingSchema();
                    _validator.EndDocument();
                    IsFinished = true;
                    break;
            }

            if (token != XmlToken.StartTag)
                OnToken(token);
            if (_inlineSchema is not null && _inlineSchema.Add(token, tokens))
                EndInlineSchema();
        }

        return true;
    }

    // The validator knows only positions, so each stretch of an external entity gives its problems their file.
    private void NameFileOfProblems()
    {
        for (int i = _stretch.FirstProblem; _stretch.Url is not null && i < _problems.Count; i++)
            _problems[i] = _problems[i] with { Url = _stretch.Url };
        _stretch = (Tokens.Url, _problems.Count);
    }

    private void NoteExtra(Problem warning)
    {
        _extras ??= [];
        _extras.Add(warning with { Url = Tokens.Url });
    }

    private void StartElement()
    {
        StartTag tag = Tokens.Tag;
        if (Tokens.Depth == 1)
            StartTopLevel(tag.Name);
        if (_inlineSchema is null && XdrNamespaces.IsSchemaElement(tag.Name) && XdrSchema.CanBeInline(tag))
            _inlineSchema = new();

        TagPlan plan = tag.Plan as TagPlan ?? NewPlan(tag);
        if (plan.IsPlainLeaf && _inlineSchema is null && tag.Syntax.BeforeClose.Length == 0 && Tokens.TryReadLeaf() is { } text)
        {
            OnLeaf(plan, text);
            _validator.Leaf(plan, text.AsSpan(), Tokens.Position);
        }
        else
        {
            _validator.StartElement(plan, Tokens.Values, Tokens.Position, Tokens, OnStartElement(plan));
        }
    }

    private TagPlan NewPlan(StartTag tag)
    {
        var plan = new TagPlan(tag.Name, tag.Attributes, _settings.Schemas, Tokens.Position.Spanning(tag.Name.Qualified.Length));
        tag.Plan = plan;

        // A tree keeps each plan, with its own list of the defaults.
        if (!_settings.Syntax.IsStreaming && plan.Names.Length > plan.GivenCount)
            Tokens.CountDefaults([.. plan.Uses.Skip(plan.GivenCount).Select(use => use!.Default!)]);
        return plan;
    }

    private void StartTopLevel(XmlName name)
    {
        if (!_hasBegun)
        {
            _hasBegun = true;
            RootName = name;
            _settings.Schemas.Provider.BeginDocument(name, Tokens.Position.Spanning(name.Qualified.Length));
            if (Tokens.Known.RootNamespace is { } earlier && earlier != name.Namespace)
                ForgetPlans();
            Tokens.Known.RootNamespace = name.Namespace;
        }
        else
        {
            BindLeadingSchema();
        }
    }

    private void BindLeadingSchema()
    {
        if (_leadingSchema is not { } schema)
            return;
        _leadingSchema = null;
        IsRootless = true;
        Bind(schema);
    }

    private void EndInlineSchema()
    {
        SourceElement schema = _inlineSchema!.Root!;
        _inlineSchema = null;
        if (Tokens.Depth > 0 || IsRootless)
        {
            Bind(schema);
            return;
        }

        // A schema that is the root is only a document, unless rows turn out to follow it.
        _leadingSchema = schema;
        Tokens.AllowsSeveralRoots = !_settings.Syntax.IsStrict;
    }

    private void Bind(SourceElement source)
    {
        string uri = XdrSchema.InlineNamespaceOf(source)!;
        XdrSchema schema = _settings.Schemas.Provider.Inline(uri, source, _settings.Syntax.Url);
        ForgetPlans();
        _settings.Schemas.AddInline(uri, schema, source.Range);
    }

    private void ForgetPlans()
    {
        Tokens.Known.Forget();
        Tokens.Tag.Plan = null;
    }
}
