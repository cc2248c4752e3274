using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

// Tags that have been met before, without attributes, skip the tokens that the rest go through.
internal partial class DocumentReader
{
    /// <summary>Whether neither <see cref="OnLeaf"/> nor <see cref="OnToken"/> needs text, which spares making strings.</summary>
    protected virtual bool IgnoresText => false;

    /// <summary>Whether <see cref="OnLeaf"/> need not be called just now.</summary>
    protected virtual bool IgnoresLeaves => IgnoresText;

    /// <summary>Takes white space before a tag in place of its token. False has it passed to <see cref="OnToken"/>.</summary>
    protected virtual bool TryTakeIndent(string indent) => false;

    private void ReadPlainTags()
    {
        while (!IsPaused && Tokens.PeekPlainTag() is { } tag && TryReadPlainTag(tag))
        {
        }
    }

    // False when what comes next must be read as a token.
    private bool TryReadPlainTag(PlainTag tag)
    {
        var plan = (TagPlan?)tag.Syntax?.Resolved!.Plan;
        if (tag.Kind == PlainTagKind.Start && plan is null)
            return false;
        if (tag.Indent.Text.Length > 0 && !(_validator.IgnoresBlanks && TryTakeIndent(tag.Indent.Text)))
            return false;

        if (plan is not null)
        {
            StartPlainElement(tag, plan);
        }
        else if (tag.Kind == PlainTagKind.End)
        {
            Tokens.TakeEndTag(tag);
            EndPlainElement();
        }
        else
        {
            Tokens.TakeIndent(tag);
        }

        return tag.Kind != PlainTagKind.Opening;
    }

    private void StartPlainElement(PlainTag tag, TagPlan plan)
    {
        if (plan.IsPlainLeaf && Tokens.TryTakeLeaf(tag, out ReadOnlySpan<char> text))
        {
            if (!IgnoresLeaves)
                OnLeaf(plan, Tokens.LeafText(tag, text));
            _validator.Leaf(plan, text, Tokens.Position);
            return;
        }

        Tokens.TakeStartTag(tag);
        _validator.StartElement(plan, Tokens.Values, Tokens.Position, Tokens, OnStartElement(plan));
        if (tag.Syntax!.ClosesItself && !IsPaused)
        {
            Tokens.CloseEmptyElement();
            EndPlainElement();
        }
    }

    private void EndPlainElement()
    {
        _validator.EndElement();
        OnToken(XmlToken.EndTag);
    }
}
