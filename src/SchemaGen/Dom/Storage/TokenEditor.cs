using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>
/// Changes single references in the value of an attribute or element, and checks nothing. A long value stays a
/// <see cref="TokenList"/> between edits.
/// </summary>
internal static class TokenEditor
{
    private const int MostJoinedAtOnce = 16;

    /// <summary>The tokens of a node's value, to edit apart from the node.</summary>
    public static TokenList CopyOf(DomNode holder) => new(PlainTextOf(holder) ?? new(NodeText.Own(holder)));

    /// <summary>Edits a node's references in place. Returns false, having done nothing, unless it holds text alone.</summary>
    public static bool TryEdit(DomNode holder, Action<TokenList> edit)
    {
        TokenList? tokens = holder.InlineTokens;
        if (tokens is null && PlainTextOf(holder) is { } text)
            tokens = new(text);
        if (tokens is null)
            return false;

        tokens.Noted = (id, isAdded) => holder.Document.Identities.UpdateReference(holder, id, isAdded);
        edit(tokens);
        tokens.Noted = null;
        Store(tokens, holder);
        holder.Document.Edited(holder as DomElement ?? ((DomAttr)holder).Owner);
        return true;
    }

    /// <summary>Gives a node that has just been set to the value of some tokens their spelling too.</summary>
    public static void Respell(DomNode holder, TokenList tokens)
    {
        if (PlainTextOf(holder)?.Value == tokens.Text.Value)
            Store(tokens, holder);
    }

    private static XmlText? PlainTextOf(DomNode holder)
    {
        if (holder is DomAttr { IsDefault: true } or DomElement { Trailing: not null })
            return null;
        if (holder.TryGetInlineText(out XmlText text))
            return text;
        return holder.FirstBuiltChild is DomText { NodeType: DomNodeType.Text, Next: null, Leading: null } only
            ? only.Stored
            : null;
    }

    private static void Store(TokenList tokens, DomNode holder)
    {
        var textNode = holder.FirstBuiltChild as DomText;
        if (tokens.Count <= MostJoinedAtOnce)
        {
            if (textNode is null)
                holder.StoreInlineText(tokens.Text);
            else
                textNode.Stored = tokens.Text;
            return;
        }

        if (textNode is not null)
        {
            // A text node cannot hold tokens, so it gives way, as it does when the DOM sets the value.
            textNode.Parent = null;
            textNode.Previous = null;
            holder.Document.ChildIndexes?.Forget(holder);
        }

        holder.Document.Identities.HasTokenLists = true;
        if (holder.InlineTokens != tokens)
            holder.StoreInlineTokens(tokens);
    }
}
