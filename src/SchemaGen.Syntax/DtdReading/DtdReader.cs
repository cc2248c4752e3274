namespace SchemaGen.Syntax;

/// <summary>Reads a DOCTYPE declaration and its subsets.</summary>
internal sealed class DtdReader(DtdScanner scanner)
{
    // The entity in which each open INCLUDE section began.
    private readonly Stack<InputBuffer> _sections = new();

    /// <summary>Fills <paramref name="dtd"/> from the declaration that starts the input, and consumes it.</summary>
    public static void Read(Dtd dtd, InputBuffer input, SyntaxOptions options, ReferenceDecoder references)
    {
        var scanner = new DtdScanner(dtd, input, options, references);
        var reader = new DtdReader(scanner);
        scanner.Take("<!DOCTYPE");
        scanner.RequireBlanks("'<!DOCTYPE'");
        dtd.Name = scanner.ReadQualifiedName("the name of the root element");
        if (scanner.SkipBlanks() && scanner.Next is not ('[' or '>'))
        {
            (dtd.PublicId, dtd.SystemId) = EntityDeclarations.ReadExternalId(scanner, needsSystemId: true);
            dtd.ToleratesUndeclaredEntities = !dtd.IsStandalone;
            scanner.SkipBlanks();
        }

        if (scanner.Take("["))
        {
            ReadOnlySpan<char> start = input.Rest;
            reader.ReadSubset();
            dtd.InternalSubset = XmlChars.NormalizeLineEnds(start.Slice(0, start.Length - input.Rest.Length).ToString());
            scanner.Expect("]", "to close the internal subset");
            scanner.SkipPlainBlanks();
        }

        if (scanner.Next == '>' && dtd.SystemId is not null)
            reader.ReadExternalSubset(dtd.SystemId);
        scanner.Expect(">", "to close the DOCTYPE");
        DtdChecks.Run(dtd);
    }

    private void ReadExternalSubset(string systemId)
    {
        if (scanner.Options.Externals?.Read(systemId, scanner.BaseUrl, scanner.Input, holdsDeclarations: true) is not { } subset)
        {
            scanner.Dtd.Unread ??= systemId;
            return;
        }

        scanner.EnterExternalSubset(subset);
        ReadSubset();
        LeaveEntity();
    }

    private void ReadSubset()
    {
        InputBuffer subset = scanner.Input;
        while (true)
        {
            scanner.SkipPlainBlanks();
            if (scanner.Input == subset && (subset.Rest.IsEmpty || (scanner.IsInDocument && scanner.Next == ']')))
                return;

            scanner.Input.BeginToken();
            if (scanner.Input.Rest.IsEmpty)
                LeaveEntity();
            else if (scanner.Next == '%')
                scanner.EnterReference(isBetweenDeclarations: true);
            else
                ReadMarkup();
        }
    }

    private void LeaveEntity()
    {
        if (scanner.IsSelfContained && _sections.Count > 0 && (_sections.Peek() == scanner.Input || !scanner.IsInEntity))
            throw scanner.Expected("']]>' to close the conditional section");
        scanner.Leave();
    }

    private void ReadMarkup()
    {
        if (scanner.Sees("<!--"))
        {
            scanner.Input.Consume(
                MarkupScanner.Comment(scanner.Input) is >= 0 and int length ? length : throw scanner.Unclosed("a comment"));
        }
        else if (scanner.Sees("<?"))
        {
            SkipInstruction();
        }
        else if (scanner.Sees("<!["))
        {
            OpenSection();
        }
        else if (_sections.Count > 0 && scanner.Sees("]]>"))
        {
            CloseSection();
        }
        else
        {
            ReadDeclaration();
        }
    }

    private void ReadDeclaration()
    {
        InputBuffer start = scanner.Input;
        if (scanner.Take("<!ELEMENT"))
        {
            ElementDeclarations.Read(scanner);
        }
        else if (scanner.Take("<!ATTLIST"))
        {
            AttributeDeclarations.Read(scanner);
        }
        else if (scanner.Take("<!ENTITY"))
        {
            EntityDeclarations.ReadEntity(scanner);
        }
        else if (scanner.Take("<!NOTATION"))
        {
            EntityDeclarations.ReadNotation(scanner);
        }
        else
        {
            throw start.Fail(0, MsxmlCode.DeclarationSyntax,
                $"Expected <!ELEMENT, <!ATTLIST, <!ENTITY or <!NOTATION, but found {Excerpt(start.Rest)}.");
        }

        scanner.SkipBlanks();
        scanner.CheckNesting(start, "declaration");
        scanner.Expect(">", "to close the declaration");
    }

    private static string Excerpt(ReadOnlySpan<char> text) =>
        XmlEscaping.Quote(text.Slice(0, Math.Min(text.Length, 12)).ToString());

    private void SkipInstruction()
    {
        int length = MarkupScanner.Instruction(scanner.Input, scanner.Options.IsStrict, out string target);
        if (length < 0)
            throw scanner.Unclosed("a processing instruction");
        if (target.Equals("xml", StringComparison.OrdinalIgnoreCase))
        {
            throw scanner.Input.Fail(
                0, MsxmlCode.BadDeclaration,
                "The XML declaration must be spelt '<?xml' and be the very first thing in its file.");
        }

        scanner.Input.Consume(length);
    }

    private void OpenSection()
    {
        InputBuffer start = scanner.Input;
        if (!scanner.IsExternal)
            throw start.Fail(0, MsxmlCode.DeclarationSyntax, "A conditional section is allowed only in the external subset.");

        scanner.Take("<![");
        scanner.SkipBlanks();
        bool isIncluded = scanner.Take("INCLUDE");
        if (!isIncluded && !scanner.Take("IGNORE"))
            throw scanner.Expected("INCLUDE or IGNORE");
        scanner.SkipBlanks();
        scanner.CheckNesting(start, "conditional section");
        scanner.Expect("[", "to open the conditional section");
        if (isIncluded)
            _sections.Push(start);
        else
            SkipIgnored();
    }

    private void CloseSection()
    {
        InputBuffer start = _sections.Pop();
        if (start != scanner.Input && scanner.IsSelfContained && scanner.IsInEntity)
        {
            throw scanner.Input.Fail(
                0, MsxmlCode.DeclarationSyntax, "This ']]>' closes a conditional section that began in another entity.");
        }

        scanner.CheckNesting(start, "conditional section");
        scanner.Take("]]>");
    }

    private void SkipIgnored()
    {
        for (int depth = 1; depth > 0;)
        {
            if (scanner.Take("<!["))
                depth++;
            else if (scanner.Take("]]>"))
                depth--;
            else if (!scanner.Input.Rest.IsEmpty)
                scanner.Input.Consume(1);
            else if (!scanner.IsSelfContained)
                scanner.Leave();
            else
                throw scanner.Expected("']]>' to close the conditional section");
        }
    }
}
