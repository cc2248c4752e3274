using System.Text;

namespace SchemaGen.Tool.Output;

/// <summary>Keeps text from documents and file names from steering a terminal.</summary>
internal static class Printable
{
    /// <summary>The text, with each control character spelt out as in C#.</summary>
    public static string Of(string text)
    {
        if (IsPlain(text))
            return text;

        var printable = new StringBuilder();
        foreach (char character in text)
        {
            if (Steers(character))
                printable.Append($"\\u{(int)character:X4}");
            else
                printable.Append(character);
        }

        return printable.ToString();
    }

    /// <summary>Whether the text has no control character, and so no line break.</summary>
    public static bool IsPlain(string text)
    {
        foreach (char character in text)
        {
            if (Steers(character))
                return false;
        }

        return true;
    }

    // Beside the controls: Unicode's line breaks, and the marks that turn the direction of writing round.
    private static bool Steers(char character) =>
        char.IsControl(character) || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
