namespace SchemaGen.Syntax;

// A short cut past Read for the tags that make up most of a data file. Taking one leaves what Read would have left.
internal sealed partial class XmlTokenizer
{
    /// <summary>The plain tag that comes next, if it means here what it meant before. Nothing is taken.</summary>
    public PlainTag? PeekPlainTag()
    {
        if (_closesItself || _input != _document || Depth == 0 || Known.Plain.Find(_input.Rest, _strings) is not { } tag)
            return null;

        bool fits = tag.Kind switch
        {
            PlainTagKind.Start => tag.Syntax!.ResolvedVersion == Namespaces.Version && Depth < _options.MaxDepth,
            PlainTagKind.End => _open[Depth - 1].Name == tag.Name,
            _ => true,
        };
        return fits ? tag : null;
    }

    public void TakeIndent(PlainTag tag) => _input.ConsumeIndented(tag.Indent.Text.Length, tag.Indent);

    public void TakeEndTag(PlainTag tag)
    {
        Position = _input.ConsumeIndented(tag.Literal.Length, tag.Indent).Shift(2);
        Text = new("");
        CloseElement();
    }

    public void TakeStartTag(PlainTag tag)
    {
        Position = _input.ConsumeIndented(tag.Literal.Length, tag.Indent).Shift(1);
        _tagLength = tag.Literal.Length - tag.Indent.Text.Length;
        OpenElement(tag.Name, tag.Syntax!);
        Tag = tag.Syntax!.Resolved!;
    }

    /// <summary>Takes a start tag as <see cref="TryReadLeaf"/> takes the rest. The text lasts until the next fill.</summary>
    public bool TryTakeLeaf(PlainTag tag, out ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> rest = _input.Rest.Slice(tag.Literal.Length);
        text = rest.Slice(0, CharSearch.SkipPlainText(rest));
        if (text is not [> ' ', ..] || tag.Syntax!.ClosesItself || !rest.Slice(text.Length).StartsWith(tag.EndTag.AsSpan()))
            return false;

        Position = _input.ConsumeIndented(tag.Literal.Length + text.Length + tag.EndTag.Length, tag.Indent).Shift(1);
        Tag = tag.Syntax.Resolved!;
        return true;
    }

    /// <summary>The string for the text of a leaf, shared with others where that pays.</summary>
    public string LeafText(PlainTag tag, ReadOnlySpan<char> text) => _strings.Get(text, ref tag.Name.CacheMisses);
}
