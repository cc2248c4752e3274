namespace SchemaGen.Syntax;

/// <summary>Scans start tags. Names and punctuation are checked the first time that a tag is written that way.</summary>
internal sealed class StartTagScanner(StringCache strings, ReferenceDecoder references, KnownTags known)
{
    // Bounds the memory of a stream whose tags never repeat.
    private const int MostPartsRemembered = 20_000;

    private const int MostGuesses = 3;

    private int[] _valueOffsets = new int[8];
    private XmlText[] _values = new XmlText[8];

    /// <summary>The name of the last tag scanned.</summary>
    public TagPart? Name { get; private set; }

    /// <summary>The last tag's values, in the order of its attributes. The array is reused and may be longer.</summary>
    public XmlText[] Values => _values;

    /// <summary>Where in the last tag an attribute's value starts.</summary>
    public int ValueOffset(int index) => _valueOffsets[index];

    /// <summary>Scans the tag that starts the input; null if the input ends first.</summary>
    public TagSyntax? Scan(InputBuffer input, out int length)
    {
        length = 0;
        ReadOnlySpan<char> text = input.Rest;
        if (ScanName(input, text) is not { } name)
            return null;

        int at = 1 + name.Literal.Length;
        TagPart part = name;
        for (int count = 0; ; count++)
        {
            if ((part.FindSuccessor(text.Slice(at)) ?? ScanPart(input, text, at, part)) is not { } next)
                return null;

            part = next;
            at += part.Literal.Length;
            if (part.Style is null)
                break;

            if (count == _values.Length)
                Reserve(count * 2);
            _valueOffsets[count] = at;
            at = ScanValue(input, text, at, part, out _values[count]);
            if (at < 0)
                return null;
        }

        length = at;
        Name = name;
        TagSyntax syntax = part.Syntax ??= Complete(input, part);
        if (syntax.Declared is { } declared)
            ApplyDtd(input, syntax, declared);
        return syntax;
    }

    private TagPart? ScanName(InputBuffer input, ReadOnlySpan<char> text)
    {
        if (known.Parts.Count > MostPartsRemembered)
            known.Forget();

        // Where an optional element is left out, the one that usually follows it is likely to come.
        TagPart? guess = Name?.LikelyNextName;
        for (int tried = 0; guess is not null && tried < MostGuesses; tried++, guess = guess.LikelyNextName)
        {
            string likely = guess.Literal;
            if (text.Length > likely.Length + 1 && text[likely.Length + 1] is ' ' or '>' or '/'
                && text.Slice(1).StartsWith(likely.AsSpan()))
            {
                return guess;
            }
        }

        TagPart? found = LookUpName(input, text);
        Name?.LikelyNextName = found;
        return found;
    }

    private TagPart? LookUpName(InputBuffer input, ReadOnlySpan<char> text)
    {
        int end = XmlChars.SkipNameChars(text, 1);
        if (end == text.Length)
            return null;
        if (known.Names.TryFind(text.Slice(1, end - 1), out TagPart? familiar))
            return familiar;

        XmlName name = CheckedName(input, text, 1, end, "an element");
        var part = new TagPart(null, name.Qualified) { Name = name };
        known.Parts.Add(part);
        return known.Names[name.Qualified] = part;
    }

    private TagPart? ScanPart(InputBuffer input, ReadOnlySpan<char> text, int start, TagPart previous)
    {
        int nameStart = XmlChars.SkipBlanks(text, start);
        if (nameStart == text.Length)
            return null;
        if (text[nameStart] is '>' or '/')
        {
            int close = text[nameStart] == '/' ? nameStart + 1 : nameStart;
            if (close == text.Length)
                return null;
            if (text[close] != '>')
                throw input.Fail(close, MsxmlCode.ExpectingTagEnd, "Expected '>' after '/'.");
            return Remember(new TagPart(previous, strings.Get(text.Slice(start, close + 1 - start))));
        }

        if (nameStart == start)
        {
            throw previous.Style is not null && XmlChars.IsNameStart(text[start])
                ? input.Fail(start, MsxmlCode.MissingBlank, "White space must separate attributes.")
                : input.Fail(start, MsxmlCode.BadNameChar,
                    $"Expected white space, '>' or '/>' after {(previous.Style is null ? "the name" : "the value of")} "
                        + $"'{previous.Name}', but found {XmlChars.Describe(text[start])}.");
        }

        int nameEnd = XmlChars.SkipNameChars(text, nameStart);
        int equals = XmlChars.SkipBlanks(text, nameEnd);
        if (equals == text.Length)
            return null;
        XmlName name = CheckedName(input, text, nameStart, nameEnd, "an attribute");
        if (text[equals] != '=')
        {
            throw input.Fail(equals, MsxmlCode.MissingEquals,
                $"Expected '=' after the attribute '{name}', but found {XmlChars.Describe(text[equals])}.");
        }

        int quote = XmlChars.SkipBlanks(text, equals + 1);
        if (quote == text.Length)
            return null;
        if (text[quote] is not ('"' or '\''))
        {
            throw input.Fail(quote, MsxmlCode.MissingQuote,
                $"The value of '{name}' must be in straight quotes, but starts with {XmlChars.Describe(text[quote])}.");
        }

        var style = new AttributeStyle(
            strings.Get(text.Slice(start, nameStart - start)), strings.Get(text.Slice(nameEnd, quote - nameEnd)), text[quote]);
        return Remember(new TagPart(previous, strings.Get(text.Slice(start, quote + 1 - start))) { Name = name, Style = style });
    }

    // Returns the offset after the closing quote, or -1 if the input ends first.
    private int ScanValue(InputBuffer input, ReadOnlySpan<char> text, int start, TagPart part, out XmlText value)
    {
        value = default;
        char quote = part.Style!.Quote;
        ReadOnlySpan<char> rest = text.Slice(start);
        int end = CharSearch.SkipPlainValue(rest);
        if (end == rest.Length)
            return -1;
        if (rest[end] == quote)
        {
            value = new(strings.Get(rest.Slice(0, end), ref part.CacheMisses));
            return start + end + 1;
        }

        end = rest.IndexOfAny(quote, '<');
        if (end < 0)
            return -1;
        if (rest[end] == '<')
        {
            throw input.Fail(start + end, MsxmlCode.BadCharInLiteral,
                $"The value of '{part.Name}' holds '<'. Write it as &lt;, or add the missing closing quote.");
        }

        value = references.DecodeAttribute(input, start, end);
        return start + end + 1;
    }

    private TagSyntax Complete(InputBuffer input, TagPart close)
    {
        int count = 0;
        for (TagPart part = close.Previous!; part.Style is not null; part = part.Previous!)
            count++;

        XmlName[] names = count == 0 ? [] : new XmlName[count];
        AttributeStyle[] styles = count == 0 ? [] : new AttributeStyle[count];
        for (TagPart part = close.Previous!; part.Style is not null; part = part.Previous!)
        {
            names[--count] = part.Name!;
            styles[count] = part.Style;
        }

        HashSet<string>? seen = names.Length > 8 ? [] : null;
        for (int i = 0; i < names.Length; i++)
        {
            if (seen is null ? IsRepeat(names, i) : !seen.Add(names[i].Qualified))
            {
                int offset = _valueOffsets[i] - 1 - styles[i].Assignment.Length - names[i].Qualified.Length;
                throw input.Fail(offset, MsxmlCode.DuplicateAttribute, $"The attribute '{names[i]}' is given twice.");
            }
        }

        XmlName name = Name!.Name!;
        DtdAttribute?[]? declared = references.Dtd?.Declare(name.Qualified, ref names);
        bool closesItself = close.Literal.EndsWith("/>", StringComparison.Ordinal);
        string beforeClose = close.Literal.Substring(0, close.Literal.Length - (closesItself ? 2 : 1));
        return new(name, names, styles, beforeClose, closesItself) { Declared = declared };
    }

    private static bool IsRepeat(XmlName[] names, int index)
    {
        for (int i = 0; i < index; i++)
        {
            if (names[i].Qualified == names[index].Qualified)
                return true;
        }

        return false;
    }

    private void ApplyDtd(InputBuffer input, TagSyntax syntax, DtdAttribute?[] declared)
    {
        long supplied = 0;
        for (int i = syntax.Styles.Length; i < declared.Length; i++)
            supplied += declared[i]!.Default!.Length;
        references.Guard.CountDefaults(declared.Length - syntax.Styles.Length, supplied, input, 1);
        Reserve(declared.Length);
        for (int i = 0; i < declared.Length; i++)
        {
            if (i >= syntax.Styles.Length)
            {
                _values[i] = new(declared[i]!.Default!);
            }
            else if (declared[i] is { } attribute && attribute.Normalize(_values[i].Value) is var normal
                && normal != _values[i].Value)
            {
                _values[i] = new(normal, _values[i].Source);
                if (attribute.IsDeclaredExternally && references.Dtd is { IsStandalone: true })
                {
                    references.AddFault(DtdPlace.Of(input, _valueOffsets[i]),
                        $"The document is standalone, but a declaration outside it changes the value of '{attribute.Name}'.",
                        MsxmlCode.Invalid);
                }
            }
        }
    }

    private XmlName CheckedName(InputBuffer input, ReadOnlySpan<char> text, int start, int end, string of)
    {
        if (end == start || !XmlChars.IsNameStart(text[start]))
        {
            string hint = start == 1 ? " Write a '<' in text as &lt;." : "";
            throw input.Fail(
                start, MsxmlCode.BadNameStart, $"The name of {of} cannot start with {XmlChars.Describe(text[start])}.{hint}");
        }

        string name = strings.Get(text.Slice(start, end - start));
        return !name.Contains(':') || XmlChars.IsQualifiedName(name.AsSpan())
            ? new XmlName(name, "")
            : throw input.Fail(start, MsxmlCode.ColonInName,
                $"'{name}' is not a valid name: a colon may only separate a prefix from a local name.");
    }

    private TagPart Remember(TagPart part)
    {
        known.Parts.Add(part);
        return part.Previous!.AddSuccessor(part);
    }

    private void Reserve(int count)
    {
        if (count <= _values.Length)
            return;
        Array.Resize(ref _values, count);
        Array.Resize(ref _valueOffsets, count);
    }
}
