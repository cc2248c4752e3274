using System.Text;

namespace SchemaGen.Generator.CSharp;

/// <summary>Puts users' text into C# so that it stays text.</summary>
internal static class CSharpText
{
    public static string Literal(string value)
    {
        var literal = new StringBuilder("\"", value.Length + 2);
        foreach (char c in value)
        {
            if (c is '"' or '\\')
                literal.Append('\\').Append(c);
            else if (char.IsControl(c) || char.IsSurrogate(c) || c is '\u2028' or '\u2029')
                literal.Append($"\\u{(int)c:X4}");
            else
                literal.Append(c);
        }

        return literal.Append('"').ToString();
    }

    /// <summary>The lines of a raw literal that holds some XML. The last ends with <paramref name="after"/>.</summary>
    public static IEnumerable<string> RawXmlLines(string xml, string after = "u8,")
    {
        // C# would end a line at these, and XML reads a reference the same as the character.
        xml = xml.Replace("\u0085", "&#x85;").Replace("\u2028", "&#x2028;").Replace("\u2029", "&#x2029;");
        string fence = "\"\"\"";
        while (xml.Contains(fence))
            fence += fence;
        return [fence, .. xml.Split('\n'), fence + after];
    }
}
