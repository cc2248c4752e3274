using System.Text;
using System.Xml;

namespace SchemaGen.Xsl;

/// <summary>Makes the writer for a result: a carriage return is kept, and HTML gets line breaks but no indentation.</summary>
internal sealed class XsltOutput
{
    private readonly XmlWriterSettings _settings;
    private readonly XmlWriterSettings _html;
    private readonly bool _dependsOnRoot;

    public XsltOutput(XmlWriterSettings declared, Encoding? encoding, bool holdsCarriageReturn)
    {
        _settings = declared.Clone();
        _settings.Encoding = encoding ?? new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

        // A parser would turn a bare carriage return into a line feed, so XML gets a reference.
        bool isXml = declared.OutputMethod is XmlOutputMethod.Xml or XmlOutputMethod.AutoDetect;
        _settings.NewLineHandling = isXml ? NewLineHandling.Entitize : NewLineHandling.None;
        if (!isXml || !declared.Indent)
            _settings.IndentChars = "";

        _html = _settings.Clone();
        _html.NewLineHandling = NewLineHandling.None;
        _html.IndentChars = "";
        _dependsOnRoot = declared.OutputMethod == XmlOutputMethod.AutoDetect && (declared.Indent || holdsCarriageReturn);
    }

    /// <param name="create">Makes a writer that has the settings given.</param>
    /// <param name="mayBeHtml">Whether an <c>html</c> element is in sight. Waiting for the result's root takes time.</param>
    public XmlWriter CreateWriter(Func<XmlWriterSettings, XmlWriter> create, bool mayBeHtml) =>
        _dependsOnRoot && mayBeHtml ? new DeferredWriter(isHtml => create(isHtml ? _html : _settings)) : create(_settings);
}
