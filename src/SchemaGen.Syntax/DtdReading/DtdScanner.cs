namespace SchemaGen.Syntax;

/// <summary>Reads the words of a DTD, stepping into and out of parameter entities between them.</summary>
internal sealed class DtdScanner(Dtd dtd, InputBuffer document, SyntaxOptions options, ReferenceDecoder references)
{
    private readonly Stack<OpenInput> _outer = new();
    private OpenInput _frame = new(document, IsExternal: false, IsSelfContained: true, IsGuarded: false);

    public Dtd Dtd => dtd;

    public SyntaxOptions Options => options;

    public ReferenceDecoder References => references;

    /// <summary>The entity being read. Constructs that must start and end in the same entity compare it.</summary>
    public InputBuffer Input => _frame.Input;

    /// <summary>The next character, or zero at the end of the entity.</summary>
    public char Next => Input.Rest is [var next, ..] ? next : '\0';

    /// <summary>True in an external file, where conditional sections and references inside declarations are allowed.</summary>
    public bool IsExternal => _frame.IsExternal;

    public bool IsInDocument => _outer.Count == 0;

    public bool IsInEntity => _frame.IsGuarded;

    /// <summary>True in the external subset or an entity used between declarations, which must hold whole constructs.</summary>
    public bool IsSelfContained => _frame.IsSelfContained;

    /// <summary>False after an entity that was not read, since it might have overridden what follows.</summary>
    public bool KeepsDeclarations => dtd.Unread is null || dtd.IsStandalone;

    public DtdPlace Place => DtdPlace.Of(Input);

    /// <summary>The file that relative system identifiers are resolved against here.</summary>
    public string? BaseUrl => Input.Url ?? options.Url;

    public bool Sees(string literal) => Input.Rest.StartsWith(literal.AsSpan());

    public bool Take(string literal)
    {
        bool found = Sees(literal);
        if (found)
            Input.Consume(literal.Length);
        return found;
    }

    public void Expect(string literal, string purpose)
    {
        if (!Take(literal))
            throw Expected($"'{literal}' {purpose}", literal == ">" ? MsxmlCode.ExpectingTagEnd : MsxmlCode.DeclarationSyntax);
    }

    /// <summary>Skips white space in the current entity only.</summary>
    public bool SkipPlainBlanks()
    {
        int count = XmlChars.SkipBlanks(Input.Rest, 0);
        Input.Consume(count);
        return count > 0;
    }

    /// <summary>Skips white space inside a declaration. Both edges of a parameter entity count as white space.</summary>
    public bool SkipBlanks()
    {
        for (bool skipped = false; ; skipped = true)
        {
            skipped |= SkipPlainBlanks();
            if (Input.Rest.IsEmpty && !IsSelfContained)
                Leave();
            else if (Input.Rest is ['%', var first, ..] && XmlChars.IsNameStart(first))
                EnterReference(isBetweenDeclarations: false);
            else
                return skipped;
        }
    }

    public void RequireBlanks(string after)
    {
        if (!SkipBlanks())
            throw Expected($"white space after {after}", MsxmlCode.MissingBlank);
    }

    public string ReadToken(string what)
    {
        int length = XmlChars.SkipNameChars(Input.Rest, 0);
        if (length == 0)
            throw Expected(what, MsxmlCode.BadNameStart);

        string token = Input.Rest.Slice(0, length).ToString();
        Input.Consume(length);
        return token;
    }

    public string ReadName(string what) =>
        XmlChars.IsNameStart(Next) ? ReadToken(what) : throw Expected(what, MsxmlCode.BadNameStart);

    /// <summary>Reads the name of an element or attribute.</summary>
    public string ReadQualifiedName(string what)
    {
        string name = ReadName(what);
        return XmlChars.IsQualifiedName(name.AsSpan())
            ? name
            : throw Input.Fail(-name.Length, MsxmlCode.ColonInName,
                $"'{name}' is not a valid name: a colon may only separate a prefix from a local name.");
    }

    /// <summary>Reads the name of an entity or notation.</summary>
    public string ReadLocalName(string what)
    {
        string name = ReadName(what);
        return !name.Contains(':')
            ? name
            : throw Input.Fail(-name.Length, MsxmlCode.ColonInName, $"'{name}' cannot be {what}, because it holds a colon.");
    }

    /// <summary>Steps over an opening quote, and returns the length of the text up to the closing one.</summary>
    public int OpenLiteral(string what)
    {
        if (Next is not ('"' or '\''))
            throw Expected($"{what} in quotes", MsxmlCode.MissingQuote);

        int length = Input.Rest.Slice(1).IndexOf(Next);
        if (length < 0)
            throw Unclosed(what);
        Input.Consume(1);
        return length;
    }

    /// <summary>Steps into the parameter entity whose reference comes next.</summary>
    public void EnterReference(bool isBetweenDeclarations)
    {
        if (!isBetweenDeclarations && !IsExternal)
        {
            throw Input.Fail(0, MsxmlCode.DeclarationSyntax,
                "In the internal subset, a parameter entity can be used only between declarations.");
        }

        InputBuffer referrer = Input;
        DtdPlace place = Place;
        string name = referrer.Rest.Slice(1, XmlChars.SkipNameChars(referrer.Rest, 1) - 1).ToString();
        if (!XmlChars.IsName(name.AsSpan()) || referrer.Rest.Slice(name.Length + 1) is not [';', ..])
        {
            throw referrer.Fail(
                0, MsxmlCode.MissingSemicolon, "'%' must start a reference such as %name;. Write the character itself as &#37;.");
        }

        dtd.ToleratesUndeclaredEntities = !dtd.IsStandalone;
        DtdEntity? entity = FindParameterEntity(name);
        ExternalText? external = entity is { Value: null }
            ? entity.ReadExternal(options.Externals, referrer, holdsDeclarations: true)
            : null;
        if ((entity?.Value ?? external?.Text) is { } text)
        {
            references.Guard.Enter(entity!, text, null, referrer, 0);
            Enter(new(external?.Open() ?? new(text, place.Position, place.Url), IsExternal || external is not null,
                isBetweenDeclarations, IsGuarded: true));
        }
        else
        {
            dtd.Unread ??= entity?.SystemId;
        }

        referrer.Consume(name.Length + 2);
    }

    public void EnterExternalSubset(ExternalText subset) =>
        Enter(new(subset.Open(), IsExternal: true, IsSelfContained: true, IsGuarded: false));

    /// <summary>Steps out of an entity that has ended.</summary>
    public void Leave()
    {
        Input.ThrowIfAtIllegalCharacter();
        if (_frame.IsGuarded)
            references.Guard.Leave();
        _frame = _outer.Pop();
        dtd.IsInExternalMarkup = !IsInDocument;
    }

    /// <summary>Notes a validity fault if a construct did not end in the entity where it began.</summary>
    public void CheckNesting(InputBuffer start, string construct)
    {
        if (start != Input)
            dtd.AddFault(Place, $"This {construct} must start and end in the same parameter entity.");
    }

    public FatalProblemException Expected(string what, MsxmlCode code = MsxmlCode.DeclarationSyntax)
    {
        if (!Input.Rest.IsEmpty)
            return Input.Fail(0, code, $"Expected {what}, but found {XmlChars.Describe(Next)}.");

        Input.ThrowIfAtIllegalCharacter();
        return Input.Fail(0, MsxmlCode.UnexpectedEnd, $"Expected {what}, but the {(IsInEntity ? "entity" : "file")} ends.");
    }

    public FatalProblemException Unclosed(string construct)
    {
        Input.ThrowIfAtIllegalCharacter();
        return Input.Fail(0, MsxmlCode.UnexpectedEnd, $"The input ends inside {construct} that starts here.");
    }

    private DtdEntity? FindParameterEntity(string name)
    {
        if (dtd.ParameterEntities.TryGetValue(name, out DtdEntity? entity))
            return entity;

        string message = $"The parameter entity '%{name};' is not declared before this point.";
        if (dtd.IsStandalone && IsInDocument && dtd.Unread is null)
            throw Input.Fail(0, MsxmlCode.UndefinedEntity, message);
        dtd.AddFault(Place, message);
        return null;
    }

    private void Enter(OpenInput frame)
    {
        _outer.Push(_frame);
        _frame = frame;
        dtd.IsInExternalMarkup = true;
    }

    private readonly record struct OpenInput(InputBuffer Input, bool IsExternal, bool IsSelfContained, bool IsGuarded);
}
