using System.Text;

namespace SchemaGen.Syntax;

/// <summary>The encoding of a file, from its byte-order mark, the caller's choice or its declaration, in that order.</summary>
/// <param name="Encoding">The encoding.</param>
/// <param name="Mark">The byte-order mark that the file starts with; empty if it has none.</param>
/// <param name="IsAssumed">True when nothing named it, so that UTF-8 is only the default.</param>
internal sealed record DetectedEncoding(Encoding Encoding, byte[] Mark, bool IsAssumed = false)
{
    /// <summary>Stands for bytes that do not decode. XML forbids it, so the tokenizer stops exactly there.</summary>
    public const char Undecodable = '\uFFFF';

    private const int Utf8 = 65001;

    private static readonly DetectedEncoding s_default = new(Encoding.UTF8, [], IsAssumed: true);
    private static readonly DecoderFallback s_fallback = new DecoderReplacementFallback(Undecodable.ToString());
    private static readonly Encoding s_bigEndianUtf32 = new UTF32Encoding(bigEndian: true, byteOrderMark: true);

    // UTF-32's mark starts like UTF-16's, so it is tried first.
    private static readonly DetectedEncoding[] s_marked =
    [
        Marked(Encoding.UTF8),
        Marked(Encoding.UTF32),
        Marked(s_bigEndianUtf32),
        Marked(Encoding.Unicode),
        Marked(Encoding.BigEndianUnicode),
    ];

    /// <summary>The name that IANA prefers.</summary>
    public string Name => Encoding.WebName.ToUpperInvariant();

    public string UndecodableMessage => IsAssumed
        ? "The bytes here are not UTF-8, and the file declares no other encoding. "
            + "Declare one, as in <?xml version=\"1.0\" encoding=\"windows-1252\"?>, "
            + "or name it with DomOptions.Encoding (--encoding on the command line)."
        : $"The bytes here are not an XML character in the encoding {Encoding.WebName}. "
            + "If the file is in another encoding, correct its declaration, "
            + "or name it with DomOptions.Encoding (--encoding on the command line).";

    public static DetectedEncoding Of(byte[] bytes, int count, Encoding? chosen, bool isStrict)
    {
        DetectedEncoding? shown = ShownByBytes(bytes.AsSpan(0, count));
        if (chosen is not null)
            return shown ?? new(chosen, []);

        bool isEbcdic = bytes.AsSpan(0, count) is [0x4C, 0x6F, 0xA7, 0x94, ..];
        Encoding provisional = shown?.Encoding ?? (isEbcdic ? Find("ibm037")! : Encoding.UTF8);
        int start = shown?.Mark.Length ?? 0;
        string head = provisional.GetString(bytes, start, Math.Min(count - start, 512));
        if (XmlDeclaration.EncodingIn(head) is not var (name, offset))
            return shown ?? s_default;

        TextRange range = TextPosition.Start.After(head.AsSpan(0, offset)).Spanning(name.Length);
        Encoding declared = Find(name)
            ?? throw Fail(range, MsxmlCode.UnknownEncoding,
                $"The encoding '{name}' is not known. Correct it, "
                    + "or name the right one with DomOptions.Encoding (--encoding on the command line).");

        // Editors change the bytes and leave the declaration, so outside the strict dialect the bytes win.
        bool agrees = UnitOf(declared) == UnitOf(provisional) && (shown?.Encoding.CodePage != Utf8 || declared.CodePage == Utf8);
        if (!agrees && isStrict)
        {
            throw Fail(range, MsxmlCode.EncodingSwitch,
                $"The file declares the encoding '{name}', but its bytes are {provisional.WebName}.");
        }

        return shown ?? new(agrees ? declared : provisional, []);
    }

    /// <summary>Whether a whole file decodes in the encoding that it shows or declares, or else in UTF-8.</summary>
    public static bool DecodesUnaided(byte[] bytes)
    {
        try
        {
            return !Of(bytes, bytes.Length, null, isStrict: false).Decode(bytes).Contains(Undecodable);
        }
        catch (FatalProblemException)
        {
            return false;
        }
    }

    /// <summary>Looks an encoding up, the legacy code pages included, without registering them for the whole process.</summary>
    public static Encoding? Find(string name)
    {
        try
        {
            return name.ToUpperInvariant() switch
            {
                "UTF8" or "UTF-8" => Encoding.UTF8,
                "UCS-4" or "ISO-10646-UCS-4" => Encoding.UTF32,
                _ => FindCodePage(name) ?? Encoding.GetEncoding(name),
            };
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>Whether an encoding has every character.</summary>
    public static bool IsUnicode(Encoding encoding) => encoding.CodePage == Utf8 || UnitOf(encoding) > 1;

    /// <summary>The bytes that the encoding spends on an ASCII letter.</summary>
    public static int UnitOf(Encoding encoding) => encoding.CodePage switch
    {
        1200 or 1201 => 2,
        12000 or 12001 => 4,
        _ => 1,
    };

    /// <summary>Decodes a whole file. Bytes that do not decode are left for the tokenizer to report.</summary>
    public string Decode(byte[] bytes) => Tolerant().GetString(bytes, Mark.Length, bytes.Length - Mark.Length);

    public Decoder CreateDecoder() => Tolerant().GetDecoder();

    private Encoding Tolerant()
    {
        var tolerant = (Encoding)Encoding.Clone();
        tolerant.DecoderFallback = s_fallback;
        return tolerant;
    }

    private static DetectedEncoding Marked(Encoding encoding) => new(encoding, encoding.GetPreamble());

    // Apart, so that the assembly of code pages is loaded only for a file that may need it.
    private static Encoding? FindCodePage(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name);

    private static DetectedEncoding? ShownByBytes(ReadOnlySpan<byte> bytes)
    {
        foreach (DetectedEncoding marked in s_marked)
        {
            if (bytes.StartsWith(marked.Mark))
                return marked;
        }

        // Without a mark, the zero bytes around the first ASCII character give the width and order.
        Encoding? wide = bytes switch
        {
            [not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0, not 0, ..] => s_bigEndianUtf32,
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        return wide is null ? null : new(wide, []);
    }

    private static FatalProblemException Fail(TextRange range, MsxmlCode code, string message) =>
        new(Catalogue.WrongEncoding.At(range, message, code));
}
