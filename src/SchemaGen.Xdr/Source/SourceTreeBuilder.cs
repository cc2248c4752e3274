using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Collects the tokens of one element into a <see cref="SourceElement"/>.</summary>
internal sealed class SourceTreeBuilder
{
    private SourceElement? _open;
    private bool _qualifiesAttributes;
    private bool _isWholeFile;

    public SourceElement? Root { get; private set; }

    /// <summary>Reads a whole file. Throws <see cref="FatalProblemException"/> if it is malformed.</summary>
    public static SourceElement Read(TextSource source, SyntaxOptions options)
    {
        var builder = new SourceTreeBuilder { _isWholeFile = true };
        var input = new InputBuffer(source);
        using var tokens = new XmlTokenizer(input, options);
        for (XmlToken token; (token = tokens.Read()) != XmlToken.EndOfInput;)
        {
            if (token == XmlToken.NeedInput)
                input.Fill();
            else
                builder.Add(token, tokens);
        }

        return builder.Root!;
    }

    /// <summary>Takes a token; returns true when it closes the root.</summary>
    public bool Add(XmlToken token, XmlTokenizer tokens)
    {
        switch (token)
        {
            case XmlToken.StartTag:
                Open(tokens);
                break;
            case XmlToken.EndTag:
                _open = _open!.Parent;
                return _open is null;
            case XmlToken.Blank:
                _open?.Children.Add(new SourceText(XmlChars.NormalizeLineEnds(tokens.Text.Value), tokens.Position));
                break;
            case XmlToken.Text or XmlToken.CData:
                _open?.Children.Add(new SourceText(tokens.Text.Value, tokens.Position));
                break;
            case XmlToken.Comment:
                _open?.Children.Add(new SourceComment(tokens.Text.Value, tokens.Position));
                break;
        }

        return false;
    }

    private void Open(XmlTokenizer tokens)
    {
        SourceElement element = _open = new(tokens.Tag.Name, tokens.Position, _open);
        XmlName[] names = tokens.Tag.Attributes;

        if (Root is null)
            _qualifiesAttributes = IsFromWorkbook(tokens.Tag);
        for (int i = 0; i < names.Length; i++)
        {
            TextRange nameRange = tokens.AttributeNameRange(i);
            TextPosition start = tokens.AttributeValuePosition(i);
            XmlName name = _qualifiesAttributes ? Unqualified(names[i], names, (Root ?? element).Name.Namespace) : names[i];
            element.Attributes.Add(
                new(name, tokens.Values[i].Value, nameRange, new(start, start.After(tokens.Values[i].Source.AsSpan()))));
        }

        if (Root is not null)
            return;

        Root = element;
        if (!_isWholeFile)
            DeclareInherited(element, tokens.Namespaces);
    }

    // An Excel workbook, known by its s:id, qualifies every attribute of its schemas. They are read as plain ones.
    private static bool IsFromWorkbook(StartTag schema)
    {
        foreach (XmlName name in schema.Attributes)
        {
            if (name.Is(schema.Name.Namespace, "id") && name.Prefix.Length > 0)
                return true;
        }

        return false;
    }

    private static XmlName Unqualified(XmlName name, XmlName[] all, string schemaNamespace) =>
        name.Namespace == schemaNamespace && !Array.Exists(all, other => other.Qualified == name.Local)
            ? new(name.Local, "")
            : name;

    // An inline schema must stand alone, so it takes along the declarations of its ancestors.
    private static void DeclareInherited(SourceElement root, NamespaceScope scope)
    {
        string[] declared = [.. root.Attributes.Select(attribute => attribute.Name.DeclaredPrefix).OfType<string>()];
        foreach (string prefix in scope.Prefixes.Except(declared))
        {
            root.Attributes.Add(new(
                new XmlName(prefix.Length == 0 ? "xmlns" : $"xmlns:{prefix}", NamespaceScope.Xmlns), scope.Lookup(prefix)!));
        }
    }
}
