namespace SchemaGen.Syntax;

/// <summary>The pseudo-attributes of an XML declaration, or of an external entity's text declaration.</summary>
internal sealed record XmlDeclaration(string? Version, string? Encoding, string? Standalone)
{
    /// <summary>Makes the exception for a fault at an offset in the declaration's data.</summary>
    public delegate Exception Failure(int offset, MsxmlCode code, string message);

    private static readonly string[] s_order = ["version", "encoding", "standalone"];

    public bool IsStandalone => Standalone == "yes";

    public static bool Starts(ReadOnlySpan<char> text) =>
        text.Length > 5 && text.StartsWith("<?xml".AsSpan()) && XmlChars.IsBlank(text[5]);

    /// <summary>
    /// The encoding that the start of a file declares, and its offset. Faults are left for <see cref="Parse"/>.
    /// </summary>
    public static (string Name, int Offset)? EncodingIn(string head) =>
        Locate(head, "encoding", Starts(head.AsSpan()) ? head.IndexOf('>') : -1);

    /// <summary>
    /// The value of one pseudo-attribute in a declaration's data, in whatever order they stand; null if it is absent.
    /// </summary>
    public static string? Find(string data, string name) => Locate(data, name, data.Length)?.Value;

    /// <summary>Reads what stands between <c>&lt;?xml</c> and <c>?&gt;</c>.</summary>
    public static XmlDeclaration Parse(string data, Failure fail, bool isTextDeclaration = false)
    {
        string?[] values = new string?[s_order.Length];
        int next = 0;
        for (int end = 0, at; (at = XmlChars.SkipBlanks(data.AsSpan(), end)) < data.Length;)
        {
            if (at == end && at > 0)
                throw fail(at, MsxmlCode.MissingBlank, "White space must separate the parts of the XML declaration.");

            string name = data.Substring(at, XmlChars.SkipNameChars(data.AsSpan(), at) - at);
            int index = Array.IndexOf(s_order, name);
            if (index < 0 || (isTextDeclaration && name == "standalone"))
            {
                throw fail(at, MsxmlCode.UnknownDeclarationAttribute,
                    "The XML declaration holds version, encoding and standalone only, "
                        + $"not {XmlEscaping.Quote(data.Substring(at))}.");
            }

            if (index < next)
            {
                throw fail(at, MsxmlCode.BadDeclaration,
                    "The XML declaration holds version, encoding and standalone once each, in that order.");
            }

            string value = values[index] = ReadValue(data, at + name.Length, fail, out end);
            Check(name, value, end - value.Length - 1, fail);
            next = index + 1;
        }

        if (values[isTextDeclaration ? 1 : 0] is null)
        {
            throw fail(0, MsxmlCode.DeclarationSyntax, isTextDeclaration
                ? "An entity's declaration must name its encoding."
                : "The XML declaration must start with version=\"1.0\".");
        }

        return new(values[0], values[1], values[2]);
    }

    private static (string Value, int Offset)? Locate(string text, string name, int end)
    {
        int at = end < 0 ? -1 : text.IndexOf(name, 0, end, StringComparison.Ordinal);
        int open = at < 0 ? -1 : text.IndexOfAny(['"', '\''], at, end - at);
        int close = open < 0 ? -1 : text.IndexOf(text[open], open + 1, end - open - 1);
        return close < 0 ? null : (text.Substring(open + 1, close - open - 1), open + 1);
    }

    private static string ReadValue(string data, int afterName, Failure fail, out int end)
    {
        int equals = XmlChars.SkipBlanks(data.AsSpan(), afterName);
        if (equals == data.Length || data[equals] != '=')
            throw fail(equals, MsxmlCode.MissingEquals, "Expected '=' in the XML declaration.");
        int open = XmlChars.SkipBlanks(data.AsSpan(), equals + 1);
        if (open == data.Length || data[open] is not ('"' or '\''))
            throw fail(open, MsxmlCode.MissingQuote, "A value in the XML declaration must be in straight quotes.");
        int close = data.IndexOf(data[open], open + 1);
        if (close < 0)
            throw fail(open, MsxmlCode.BadCharInLiteral, "A value in the XML declaration has no closing quote.");
        end = close + 1;
        return data.Substring(open + 1, close - open - 1);
    }

    private static void Check(string name, string value, int offset, Failure fail)
    {
        if (name == "version" && value != "1.0")
            throw fail(offset, MsxmlCode.BadVersion, $"Only XML version 1.0 is supported, not {XmlEscaping.Quote(value)}.");
        if (name == "standalone" && value is not ("yes" or "no"))
            throw fail(offset, MsxmlCode.BadDeclaration, $"standalone must be 'yes' or 'no', not {XmlEscaping.Quote(value)}.");
        if (name == "encoding" && !(value.Length > 0 && IsLetter(value[0])
            && value.All(c => IsLetter(c) || c is (>= '0' and <= '9') or '.' or '_' or '-')))
        {
            throw fail(offset, MsxmlCode.UnknownEncoding, $"{XmlEscaping.Quote(value)} is not the name of an encoding.");
        }
    }

    private static bool IsLetter(char c) => (c | 0x20) is >= 'a' and <= 'z';
}
