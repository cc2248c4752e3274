namespace SchemaGen.Syntax;

/// <summary>Reads the files that a DTD names, within what the caller allows.</summary>
internal interface IExternalReader
{
    /// <summary>
    /// The file's text, or null to pass over it. A refusal is thrown at the start of <paramref name="referrer"/>.
    /// </summary>
    ExternalText? Read(string systemId, string? baseUrl, InputBuffer referrer, bool holdsDeclarations);
}

/// <summary>The decoded text of an external subset or entity.</summary>
internal sealed record ExternalText(string Text, string Url)
{
    /// <summary>The encoding that its bytes were in.</summary>
    public DetectedEncoding? Encoding { get; init; }

    /// <summary>Its text declaration, known once it has been opened.</summary>
    public XmlDeclaration? Declaration { get; private set; }

    /// <summary>Opens the text after its declaration.</summary>
    public InputBuffer Open()
    {
        var input = new InputBuffer(Text, null, Url);
        if (XmlDeclaration.Starts(input.Rest))
        {
            input.BeginToken();
            int length = MarkupScanner.Instruction(input, isStrict: true, out _);
            if (length < 0)
                throw input.Fail(0, MsxmlCode.UnexpectedEnd, "The entity ends inside its declaration.");
            Declaration = XmlDeclaration.Parse(Text.Substring(5, length - 7),
                (offset, code, message) => input.Fail(5 + offset, code, message), isTextDeclaration: true);
            input.Consume(length);
        }

        return input;
    }
}
