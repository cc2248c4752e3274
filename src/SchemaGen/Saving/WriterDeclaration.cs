using System.Text;
using System.Text.RegularExpressions;
using SchemaGen.Syntax;

namespace SchemaGen.Saving;

/// <summary>Makes an XML declaration name the encoding of the writer that it goes to.</summary>
internal static partial class WriterDeclaration
{
    /// <summary>The encoding of the bytes that a writer makes; null if it makes none.</summary>
    public static Encoding? EncodingOf(TextWriter writer) => writer is StringWriter ? null : writer.Encoding;

    /// <summary>The data that a declaration must have instead; null if the text is read rightly as it is.</summary>
    /// <param name="data">What stands between <c>&lt;?xml</c> and <c>?&gt;</c>; null if there is no declaration.</param>
    /// <param name="encoding">The writer's encoding.</param>
    public static string? For(string? data, Encoding encoding)
    {
        if (data is not null && EncodingName().Match(data) is { Success: true } name)
            return Names(name.Value, encoding) ? null : data.Remove(name.Index, name.Length).Insert(name.Index, encoding.WebName);
        if (!NeedsDeclaring(encoding))
            return null;

        data ??= "version=\"1.0\"";
        Match version = Version().Match(data);
        string quote = version.Groups[1].Value;
        return data.Insert(version.Index + version.Length, $" encoding={quote}{encoding.WebName}{quote}");
    }

    private static bool Names(string declared, Encoding encoding) =>
        DetectedEncoding.Find(declared)?.CodePage == encoding.CodePage
        || (IsMarkedUtf16(encoding) && declared.Equals("UTF-16", StringComparison.OrdinalIgnoreCase));

    // ASCII is also UTF-8, which is what a reader assumes.
    private static bool NeedsDeclaring(Encoding encoding) =>
        encoding.CodePage != Encoding.UTF8.CodePage && encoding.CodePage != Encoding.ASCII.CodePage && !IsMarkedUtf16(encoding);

    private static bool IsMarkedUtf16(Encoding encoding) => DetectedEncoding.UnitOf(encoding) == 2 && !encoding.Preamble.IsEmpty;

    [GeneratedRegex("""(?<=encoding\s*=\s*["'])[^"']*""")]
    private static partial Regex EncodingName();

    [GeneratedRegex("""version\s*=\s*(["'])[^"']*["']""")]
    private static partial Regex Version();
}
