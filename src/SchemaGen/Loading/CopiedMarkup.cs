using System.Text;

namespace SchemaGen.Loading;

/// <summary>Writes values into markup that is about to be loaded, so that they read back exactly as they are.</summary>
internal static class CopiedMarkup
{
    public static void AppendText(StringBuilder markup, string text) => Append(markup, text, isAttribute: false);

    public static void AppendAttribute(StringBuilder markup, string name, string value)
    {
        markup.Append(name).Append("=\"");
        Append(markup, value, isAttribute: true);
        markup.Append('"');
    }

    private static void Append(StringBuilder markup, string text, bool isAttribute)
    {
        foreach (char c in text)
        {
            string? reference = c switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '\r' => "&#13;",
                '"' when isAttribute => "&quot;",
                '\n' when isAttribute => "&#10;",
                '\t' when isAttribute => "&#9;",
                _ => null,
            };
            if (reference is null)
                markup.Append(c);
            else
                markup.Append(reference);
        }
    }
}
