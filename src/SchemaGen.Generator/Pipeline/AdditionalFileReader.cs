using System.Diagnostics.CodeAnalysis;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Generator.Generation;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;

namespace SchemaGen.Generator.Pipeline;

/// <summary>Gets a listed file's content and metadata from the compiler.</summary>
[SuppressMessage(
    "MicrosoftCodeAnalysisCorrectness",
    "RS1035",
    Justification = "The compiler's text ignores the XML declaration, so some files must be decoded from their bytes.")]
internal static class AdditionalFileReader
{
    private const int HeadLength = 1024;

    public static ItemMetadata MetadataOf(AdditionalText file, AnalyzerConfigOptionsProvider provider)
    {
        AnalyzerConfigOptions options = provider.GetOptions(file);
        Dictionary<string, string> packed = Unpack(Raw("SchemaGenOptions"));
        return ItemMetadata.From(Get) with
        {
            RootNamespace = Property("RootNamespace"),
            ProjectFolder = Property("ProjectDir"),
            Base = Raw(nameof(ItemMetadata.Base)),
        };

        string Property(string name) =>
            provider.GlobalOptions.TryGetValue($"build_property.{name}", out string? value) ? value : "";

        string Raw(string name) => options.TryGetValue($"build_metadata.AdditionalFiles.{name}", out string? value) ? value : "";

        string Get(string name) => packed.TryGetValue(name, out string? value) ? value : Raw(name);
    }

    /// <summary>
    /// The file, or null if it is plainly not XML. The compiler's text is preferred, because in
    /// an editor it has the unsaved changes.
    /// </summary>
    public static SourceFile? Read(AdditionalText file, ItemMetadata metadata, CancellationToken cancellation)
    {
        if (Head(file.Path) is not { Length: > 0 } head)
            return file.GetText(cancellation) is { } unsaved ? new(file.Path, unsaved.ToString(), metadata) : null;

        // Asking the compiler for the text of a binary file is itself an error.
        DetectedEncoding encoding = SourceFile.EncodingOf(head, head.Length, out bool isKnown);
        bool looksLikeXml = XmlChars.Trim(encoding.Decode(head)) is "" or ['<', ..];
        if (!looksLikeXml && !SourceFile.IsSchemaName(file.Path))
            return null;

        bool canAsk = looksLikeXml && isKnown && CompilerCanDecode(head, encoding);
        if (canAsk && file.GetText(cancellation) is { } source)
        {
            string text = source.ToString();
            if (IsFaithful(source, text, encoding))
                return new(file.Path, text, metadata);
        }

        return new(file.Path, File.ReadAllBytes(file.Path), metadata);
    }

    private static bool CompilerCanDecode(byte[] head, DetectedEncoding encoding)
    {
        const byte EbcdicBracket = 0x4C;
        return DetectedEncoding.UnitOf(encoding.Encoding) switch
        {
            1 => head[0] != EbcdicBracket && !head.Contains((byte)0),
            2 => encoding.Mark.Length > 0,
            _ => false,
        };
    }

    // For a legacy encoding only plain ASCII is sure to be right. For Unicode, a failure shows as U+FFFD or as another encoding.
    private static bool IsFaithful(SourceText source, string text, DetectedEncoding encoding) =>
        encoding.Encoding.CodePage is 65001 or 1200 or 1201
            ? (source.Encoding is null || source.Encoding.CodePage == encoding.Encoding.CodePage) && !text.Contains('\uFFFD')
            : text.All(c => c is < '\u007E' and not '\u001B');

    private static byte[]? Head(string path)
    {
        try
        {
            using var reader =
                new BinaryReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
            return reader.ReadBytes(HeadLength);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    // SchemaGen.targets packs the options as Base64 of "Name=value|Name=value", with the one that may hold '|' last.
    private static Dictionary<string, string> Unpack(string base64) =>
        Encoding.UTF8.GetString(Convert.FromBase64String(base64)).Split(['|'], 7)
            .Select(pair => pair.Split(['='], 2)).Where(pair => pair.Length == 2)
            .GroupBy(pair => pair[0]).ToDictionary(group => group.Key, group => group.First()[1]);
}
