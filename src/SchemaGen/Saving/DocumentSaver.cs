using System.Text;
using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Saving;

/// <summary>Saves a document, or an element that is outside its tree, as the source was written.</summary>
internal static class DocumentSaver
{
    public static void Save(DomNode top, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        (Encoding encoding, byte[] mark, _) = EncodingOf(top);
        stream.Write(mark);

        // Not disposed: after a failure that would only try the same write again.
        var writer = new StreamWriter(stream, WithoutMark(encoding), bufferSize: 16 * 1024, leaveOpen: true);
        Save(top, writer, encoding);
    }

    public static void Save(DomNode top, TextWriter writer, Encoding? encoding, string? newDeclaration = null)
    {
        // The declaration's attributes can be set to anything. Version 1.1 is written, though never read.
        if (top is DomDocument { XmlDeclaration.Stored.Source: var declaration })
        {
            XmlDeclaration.Parse(
                declaration.Replace("\"1.1\"", "\"1.0\""), (_, _, message) => new InvalidOperationException(message));
        }

        using var buffer = new BufferedWriter(writer);
        var output = new MarkupOutput(buffer, top.Document.Layout.NewLine ?? Environment.NewLine, isFaithful: true, encoding)
        {
            LeavesDtd = top is not DomDocument,
        };
        new NodeWriter(output, top is DomDocument) { Declaration = newDeclaration }.Write(top);
        buffer.Flush();
        writer.Flush();
    }

    /// <summary>The encoding in which a node is saved as bytes.</summary>
    public static DetectedEncoding EncodingOf(DomNode top)
    {
        if (top is not DomDocument document)
            return new(Encoding.UTF8, []);

        string? declared = document.XmlDeclaration is { } declaration ? XmlDeclaration.Find(declaration.Data, "encoding") : null;
        if (document.Layout.Encoding is { } original && declared == document.Layout.DeclaredEncoding)
            return original;

        Encoding encoding = declared is null
            ? Encoding.UTF8
            : DetectedEncoding.Find(declared)
                ?? throw new InvalidOperationException(
                    $"The XML declaration names the encoding '{declared}', which is not known.");
        return new(encoding, DetectedEncoding.UnitOf(encoding) > 1 ? encoding.GetPreamble() : []);
    }

    private static Encoding WithoutMark(Encoding encoding) => encoding.CodePage switch
    {
        65001 => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        1200 or 1201 => new UnicodeEncoding(bigEndian: encoding.CodePage == 1201, byteOrderMark: false),
        12000 or 12001 => new UTF32Encoding(bigEndian: encoding.CodePage == 12001, byteOrderMark: false),
        _ => encoding,
    };
}
