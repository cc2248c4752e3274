using System.Buffers;
using System.Text;

namespace SchemaGen.Syntax;

/// <summary>Turns text and attribute values that hold references or line ends into their values.</summary>
internal sealed class ReferenceDecoder(SyntaxOptions options)
{
    private StringBuilder? _builder;

    public Dtd? Dtd { get; set; }

    public EntityGuard Guard { get; } = new(options.MaxEntityCharacters);

    /// <summary>The validity constraints that the document's spelling breaks, which its tree no longer shows.</summary>
    public List<Problem>? Faults { get; private set; }

    public void AddFault(DtdPlace place, string message, MsxmlCode code) => Dtd.AddFault(Faults ??= [], place, message, code);

    /// <summary>Forgets what the values of an unfinished tag counted and broke, since they will be decoded again.</summary>
    public void Rewind(long expanded, int faults)
    {
        Guard.Expanded = expanded;
        Faults?.RemoveRange(faults, Faults.Count - faults);
    }

    /// <summary>Decodes text that starts the input and holds no entity reference.</summary>
    public static XmlText DecodeText(InputBuffer input, int length)
    {
        ReadOnlySpan<char> text = input.Rest.Slice(0, length);

        // No reference is shorter than what it stands for.
        char[] value = ArrayPool<char>.Shared.Rent(length);
        int made = 0;
        bool isRegular = input.HasRawLineEnds;
        bool hasPairs = false;
        bool hasLineFeeds = false;
        for (int at = 0; at < length;)
        {
            int run = CharSearch.SkipPlainText(text.Slice(at));
            text.Slice(at, run).CopyTo(value.AsSpan(made));
            made += run;
            at += run;
            if (at == length)
                break;

            char c = text[at];
            if (c == '&')
            {
                Reference reference = Checked(Reference.Read(text.Slice(at)), input, at);
                isRegular &= text[at + 1] != '#' && reference.CodePoint is '&' or '<' or '>';
                made += reference.CopyCharacter(value, made);
                at += reference.Length;
            }
            else if (c == '\r' && input.HasRawLineEnds)
            {
                bool isPair = at + 1 < length && text[at + 1] == '\n';
                isRegular &= isPair;
                hasPairs = true;
                value[made++] = '\n';
                at += isPair ? 2 : 1;
            }
            else
            {
                RefuseCDataEnd(text, input, at);
                isRegular &= c != '>';
                hasLineFeeds |= c == '\n';
                value[made++] = c;
                at++;
            }
        }

        string decoded = new(value, 0, made);
        ArrayPool<char>.Shared.Return(value);
        return isRegular && !(hasPairs && hasLineFeeds)
            ? XmlText.SpeltRegularly(decoded, hasPairs ? "\r\n" : "\n")
            : Spelt(decoded, text, input);
    }

    /// <summary>Throws where <see cref="DecodeText"/> would, and makes nothing.</summary>
    public static void CheckText(InputBuffer input, int length)
    {
        ReadOnlySpan<char> text = input.Rest.Slice(0, length);
        for (int at = CharSearch.SkipPlainText(text); at < length; at += 1 + CharSearch.SkipPlainText(text.Slice(at + 1)))
        {
            if (text[at] == '&')
                Checked(Reference.Read(text.Slice(at)), input, at);
            else
                RefuseCDataEnd(text, input, at);
        }
    }

    public XmlText DecodeAttribute(InputBuffer input, int start, int length)
    {
        ReadOnlySpan<char> text = input.Rest.Slice(start, length);
        StringBuilder value = (_builder ??= new()).Clear();
        AppendAttribute(value, text, input, start, isReplacement: false);
        return Spelt(value.ToString(), text, input);
    }

    public static Reference Checked(Reference reference, InputBuffer input, int offset) =>
        reference.Fault is var (code, message) ? throw input.Fail(offset, code, message) : reference;

    /// <summary>The entity that a reference names; null if it may be declared in a part of the DTD that was not read.</summary>
    public DtdEntity? FindEntity(string name, InputBuffer input, int offset)
    {
        if (Dtd?.FindEntity(name) is not { } entity)
        {
            string message =
                $"The entity '&{name};' is not declared. XML knows only &lt; &gt; &amp; &quot; and &apos;; "
                    + "write others by number, as in &#160;.";
            if (Dtd is not ({ ToleratesUndeclaredEntities: true } or { IsInExternalMarkup: true }))
                throw input.Fail(offset, MsxmlCode.UndefinedEntity, message);
            AddFault(DtdPlace.Of(input, offset), message, MsxmlCode.UndefinedEntity);
            return null;
        }

        if (entity.Notation is not null)
            throw input.Fail(offset, MsxmlCode.UnparsedEntityReference, $"'&{name};' refers to an unparsed entity.");
        if (Dtd.IsStandalone && entity.IsDeclaredExternally && !Dtd.IsInExternalMarkup)
        {
            throw input.Fail(
                offset, MsxmlCode.UndefinedEntity, $"The document is standalone, but '&{name};' is declared outside it.");
        }

        return entity;
    }

    private void AppendAttribute(StringBuilder value, ReadOnlySpan<char> text, InputBuffer input, int start, bool isReplacement)
    {
        for (int at = 0; at < text.Length; at++)
        {
            char c = text[at];
            int offset = isReplacement ? start : start + at;
            if (c == '&')
            {
                Reference reference = Checked(Reference.Read(text.Slice(at)), input, offset);
                if (reference.Entity is null)
                    reference.AppendCharacter(value);
                else if (FindEntity(reference.Entity, input, offset) is { } entity)
                    AppendEntity(value, entity, input, offset);
                at += reference.Length - 1;
                continue;
            }

            if (c == '<')
            {
                throw input.Fail(
                    offset, MsxmlCode.BadCharInLiteral, "An attribute's value cannot hold '<', even through an entity.");
            }

            if (c == '\r' && !isReplacement && input.HasRawLineEnds)
            {
                if (at + 1 < text.Length && text[at + 1] == '\n')
                    continue;
                c = '\n';
            }

            // MSXML keeps tabs and line feeds.
            value.Append(options.IsStrict && XmlChars.IsBlank(c) ? ' ' : c);
        }
    }

    private void AppendEntity(StringBuilder value, DtdEntity entity, InputBuffer input, int offset)
    {
        if (entity.Value is null)
        {
            throw input.Fail(
                offset, MsxmlCode.Failure, $"An attribute's value cannot refer to the external entity '&{entity.Name};'.");
        }

        Guard.Enter(entity, entity.Value, Dtd, input, offset);
        AppendAttribute(value, entity.Value.AsSpan(), input, offset, isReplacement: true);
        Guard.Leave();
    }

    private static void RefuseCDataEnd(ReadOnlySpan<char> text, InputBuffer input, int at)
    {
        if (text[at] == '>' && at >= 2 && text[at - 1] == ']' && text[at - 2] == ']')
            throw input.Fail(at - 2, MsxmlCode.CDataEndInText, "Text cannot hold ']]>'. Write it as ]]&gt;.");
    }

    private static XmlText Spelt(string value, ReadOnlySpan<char> source, InputBuffer input)
    {
        // An entity's text is never written back, but a DTD tells a reference to a space from the space itself.
        bool needsSpelling = input.HasRawLineEnds || (XmlChars.IsBlank(value.AsSpan()) && source.IndexOf('\r') < 0);
        return !needsSpelling ? new(value) : new(value, source.SequenceEqual(value.AsSpan()) ? value : source.ToString());
    }
}
