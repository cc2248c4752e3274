using System.Text;

namespace SchemaGen.Tests;

internal static class Encodings
{
    /// <summary>Registers nothing, since the library must find the code pages by itself.</summary>
    public static Encoding Named(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

    public static byte[] Bytes(string text, string name, bool hasMark = false) =>
        [.. hasMark ? Named(name).GetPreamble() : [], .. Named(name).GetBytes(text)];
}
