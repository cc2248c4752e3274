using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace SchemaGen.Tool.Xsd;

/// <summary>One converted schema, and where it goes: null for standard output.</summary>
internal sealed record XsdFile(string? Path, XElement Schema)
{
    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using (var writer = XmlWriter.Create(bytes, new() { Indent = true, NewLineChars = "\n", Encoding = utf8 }))
            Schema.Save(writer);
        bytes.WriteByte((byte)'\n');
        return bytes.ToArray();
    }
}
