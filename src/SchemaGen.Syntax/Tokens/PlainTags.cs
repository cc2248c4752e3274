namespace SchemaGen.Syntax;

/// <summary>
/// Recognises the plain tags of a document, mostly by guessing that each is followed by what followed it before.
/// It only repeats what the scanner has accepted once, so it has nothing to check.
/// </summary>
internal sealed class PlainTags(SpanMap<TagPart> names)
{
    // A small document is read sooner without.
    private const int SearchesBeforeLearning = 64;

    private const int MostCharactersRemembered = 200_000;

    private SpanMap<PlainTag>? _byLiteral;
    private PlainTag? _last;
    private int _searches;
    private int _characters;

    /// <summary>The plain tag that starts the text, or null.</summary>
    public PlainTag? Find(ReadOnlySpan<char> text, StringCache strings)
    {
        if (text is not [<= ' ' or '<', ..])
            return null;

        PlainTag? last = _last;
        if (last?.Next is { } next && text.StartsWith(next.Literal.AsSpan()))
            return _last = next;
        if (last?.OtherNext is { } other && text.StartsWith(other.Literal.AsSpan()))
            return _last = other;
        return Search(text, strings);
    }

    public void Forget()
    {
        _byLiteral = null;
        _last = null;
        _characters = 0;
    }

    private PlainTag? Search(ReadOnlySpan<char> text, StringCache strings)
    {
        if (_searches < SearchesBeforeLearning)
        {
            _searches++;
            return null;
        }

        int indent = XmlChars.SkipBlanks(text, 0);
        int length = MeasureTag(text.Slice(indent));
        if (length == 0)
            return null;

        ReadOnlySpan<char> literal = text.Slice(0, indent + length);
        _byLiteral ??= [];
        if (!_byLiteral.TryFind(literal, out PlainTag? found))
            found = Learn(literal, indent, strings);
        if (found is not null && _last is not null)
        {
            _last.OtherNext = _last.Next;
            _last.Next = found;
        }

        return _last = found;
    }

    // The length of "<name>", "<name/>", "</name>" or "<name" with a blank; 0 for anything else.
    private static int MeasureTag(ReadOnlySpan<char> text)
    {
        if (text is not ['<', _, ..])
            return 0;

        bool isEnd = text[1] == '/';
        int nameEnd = XmlChars.SkipNameChars(text, isEnd ? 2 : 1);
        return text.Slice(nameEnd) switch
        {
            ['>', ..] => nameEnd + 1,
            ['/', '>', ..] when !isEnd => nameEnd + 2,
            [<= ' ', ..] when !isEnd => nameEnd + 1,
            _ => 0,
        };
    }

    private PlainTag? Learn(ReadOnlySpan<char> literal, int indent, StringCache strings)
    {
        ReadOnlySpan<char> tag = literal.Slice(indent);
        PlainTagKind kind = tag[1] == '/' ? PlainTagKind.End : tag is [.., '>'] ? PlainTagKind.Start : PlainTagKind.Opening;
        int nameStart = kind == PlainTagKind.End ? 2 : 1;
        int nameEnd = XmlChars.SkipNameChars(tag, nameStart);
        if (_characters + literal.Length > MostCharactersRemembered
            || !names.TryFind(tag.Slice(nameStart, nameEnd - nameStart), out TagPart? name))
        {
            return null;
        }

        // A DTD can give attributes to a tag that is written without.
        TagSyntax? syntax = kind == PlainTagKind.Start ? name.FindSuccessor(tag.Slice(nameEnd))?.Syntax : null;
        if (kind == PlainTagKind.Start && syntax is not { Attributes.Length: 0 })
            return null;

        var learnt = new PlainTag(literal.ToString(), new(strings.Get(literal.Slice(0, indent))), kind, name, syntax);
        _byLiteral![learnt.Literal] = learnt;
        _characters += literal.Length;
        return learnt;
    }
}
