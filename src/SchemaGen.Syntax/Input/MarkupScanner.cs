namespace SchemaGen.Syntax;

/// <summary>
/// Scans comments and processing instructions, which documents and DTDs share. Each gives -1 if the input ends first.
/// </summary>
internal static class MarkupScanner
{
    /// <summary>The length of the comment that starts the input.</summary>
    public static int Comment(InputBuffer input)
    {
        ReadOnlySpan<char> text = input.Rest;
        int hyphens = text.Slice(4).IndexOf("--".AsSpan());
        if (hyphens < 0 || hyphens + 6 >= text.Length)
            return -1;
        return text[hyphens + 6] == '>'
            ? hyphens + 7
            : throw input.Fail(hyphens + 4, MsxmlCode.CommentSyntax, "A comment cannot hold '--'.");
    }

    /// <summary>The length of the processing instruction that starts the input.</summary>
    public static int Instruction(InputBuffer input, bool isStrict, out string target)
    {
        target = "";
        ReadOnlySpan<char> text = input.Rest;
        int close = text.Slice(2).IndexOf("?>".AsSpan());
        if (close < 0)
            return -1;

        int end = XmlChars.SkipNameChars(text, 2);
        target = text.Slice(2, end - 2).ToString();
        if (!XmlChars.IsName(target.AsSpan()))
        {
            throw input.Fail(
                2, MsxmlCode.BadNameStart,
                $"The name of a processing instruction cannot start with {XmlChars.Describe(text[2])}.");
        }

        if (isStrict && target.Contains(':'))
            throw input.Fail(2, MsxmlCode.ColonInName, $"The name of the processing instruction '{target}' cannot hold a colon.");
        if (end != close + 2 && !XmlChars.IsBlank(text[end]))
        {
            throw input.Fail(
                end, MsxmlCode.BadNameChar,
                $"Expected white space after '<?{target}', but found {XmlChars.Describe(text[end])}.");
        }

        return close + 4;
    }

    /// <summary>The length of the DOCTYPE declaration that starts the input, found without judging its content.</summary>
    public static int DocumentType(ReadOnlySpan<char> text)
    {
        bool inSubset = false;
        for (int at = 2; at < text.Length; at++)
        {
            ReadOnlySpan<char> rest = text.Slice(at);
            (string open, string close) = rest switch
            {
                ['"', ..] => ("\"", "\""),
                ['\'', ..] => ("'", "'"),
                ['<', '?', ..] => ("<?", "?>"),
                ['<', '!', '-', '-', ..] => ("<!--", "-->"),
                _ => ("", ""),
            };
            if (open.Length > 0)
            {
                int inside = rest.Slice(open.Length).IndexOf(close.AsSpan());
                if (inside < 0)
                    return -1;
                at += open.Length + inside + close.Length - 1;
            }
            else if (rest[0] is '[' or ']')
            {
                inSubset = rest[0] == '[';
            }
            else if (rest[0] == '>' && !inSubset)
            {
                return at + 1;
            }
        }

        return -1;
    }
}
