using System.Xml;

namespace SchemaGen.Xsl;

/// <summary>Puts off making the real writer until the result shows whether it is HTML, as XSLT 1.0 defines in 16.</summary>
internal sealed class DeferredWriter(Func<bool, XmlWriter> create) : XmlWriter
{
    private readonly List<Action<XmlWriter>> _prolog = [];
    private XmlWriter? _writer;

    public override WriteState WriteState => _writer?.WriteState ?? WriteState.Start;

    private XmlWriter Writer => _writer ?? Open(isHtml: false);

    public override void WriteStartElement(string? prefix, string localName, string? ns)
    {
        if (_writer is null)
            Open(string.IsNullOrEmpty(ns) && localName.Equals("html", StringComparison.OrdinalIgnoreCase));
        Writer.WriteStartElement(prefix, localName, ns);
    }

    public override void WriteComment(string? text) => Defer(writer => writer.WriteComment(text));

    public override void WriteProcessingInstruction(string name, string? text) =>
        Defer(writer => writer.WriteProcessingInstruction(name, text));

    public override void WriteString(string? text)
    {
        if (_writer is null && !text.AsSpan().ContainsAnyExcept(" \t\r\n"))
            WriteWhitespace(text);
        else
            Writer.WriteString(text);
    }

    public override void WriteWhitespace(string? ws) => Defer(writer => writer.WriteString(ws));

    public override void WriteRaw(string data)
    {
        if (_writer is null && !data.AsSpan().ContainsAnyExcept(" \t\r\n"))
            WriteWhitespace(data);
        else
            Writer.WriteRaw(data);
    }

    public override void WriteRaw(char[] buffer, int index, int count) => Writer.WriteRaw(buffer, index, count);

    public override void WriteChars(char[] buffer, int index, int count) => Writer.WriteChars(buffer, index, count);

    public override void WriteBase64(byte[] buffer, int index, int count) => Writer.WriteBase64(buffer, index, count);

    public override void WriteCData(string? text) => Writer.WriteCData(text);

    public override void WriteCharEntity(char ch) => Writer.WriteCharEntity(ch);

    public override void WriteSurrogateCharEntity(char lowChar, char highChar) =>
        Writer.WriteSurrogateCharEntity(lowChar, highChar);

    public override void WriteEntityRef(string name) => Writer.WriteEntityRef(name);

    public override void WriteDocType(string name, string? pubid, string? sysid, string? subset) =>
        Writer.WriteDocType(name, pubid, sysid, subset);

    public override void WriteStartAttribute(string? prefix, string localName, string? ns) =>
        Writer.WriteStartAttribute(prefix, localName, ns);

    public override void WriteEndAttribute() => Writer.WriteEndAttribute();

    public override void WriteEndElement() => Writer.WriteEndElement();

    public override void WriteFullEndElement() => Writer.WriteFullEndElement();

    public override void WriteStartDocument() => Writer.WriteStartDocument();

    public override void WriteStartDocument(bool standalone) => Writer.WriteStartDocument(standalone);

    public override void WriteEndDocument() => Writer.WriteEndDocument();

    public override string? LookupPrefix(string ns) => Writer.LookupPrefix(ns);

    public override void Flush() => Writer.Flush();

    public override void Close() => Writer.Close();

    private void Defer(Action<XmlWriter> write)
    {
        if (_writer is null)
            _prolog.Add(write);
        else
            write(_writer);
    }

    private XmlWriter Open(bool isHtml)
    {
        _writer = create(isHtml);
        foreach (Action<XmlWriter> write in _prolog)
            write(_writer);
        return _writer;
    }
}
