using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.XPath;
using System.Xml.Xsl;
using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.XPath;

namespace SchemaGen.Xsl;

/// <summary>Runs XSLT 1.0 on the framework's XslCompiledTransform.</summary>
[RequiresDynamicCode("XslCompiledTransform generates code at run time.")]
internal sealed class XsltTransformer : ITransformer
{
    private const int StackPerTemplate = 4 << 10;
    private const int LargestStack = 1 << 30;

    private readonly XslCompiledTransform _transform = new();
    private readonly List<StylesheetPlace> _calls = [];
    private readonly StylesheetOptions _options;
    private readonly StylesheetPlace _place;
    private readonly FolderResolver _documents;
    private readonly XmlWriterSettings _settings;

    public XsltTransformer(DomElement root, StylesheetOptions options)
    {
        _options = options;
        _place = StylesheetPlace.Of(root);
        Uri address = Uri.TryCreate(_place.Url, UriKind.Absolute, out Uri? url) ? url : FolderResolver.Nowhere;
        var principal = new XsltSource(root, root.NamespaceUri == XslNamespaces.Xslt ? _calls : null, isPrincipal: true);
        Encoding? encoding = LargeStack.Run(() => Load(principal, address));

        string text = principal.Text;
        _documents = new(address, (uri, load) => uri == address ? Read(text, uri) : new DomNavigator(load()));
        _settings = _transform.OutputSettings!.Clone();
        _settings.Encoding = encoding ?? new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
    }

    public string Transform(DomNode source) =>
        Run(source, () => new StringWriter(CultureInfo.InvariantCulture), text => XmlWriter.Create(text, _settings)).ToString();

    public void Transform(DomNode source, TextWriter output) =>
        output.Write(
            Run(source, () => new EncodedStringWriter(output.Encoding), text => XmlWriter.Create(text, _settings))
                .GetStringBuilder());

    public void Transform(DomNode source, Stream output) =>
        Run(source, () => new MemoryStream(), bytes => XmlWriter.Create(bytes, _settings)).WriteTo(output);

    private static XmlReader Read(string text, Uri address) =>
        XmlReader.Create(new StringReader(text), null, address.AbsoluteUri);

    private static string Explain(Exception exception) =>
        exception.InnerException is { } cause && cause.Message != exception.Message
            ? $"{exception.Message} {cause.Message}"
            : exception.Message;

    /// <summary>Compiles the stylesheet and those that it includes, and gives the output encoding that they name.</summary>
    private Encoding? Load(XsltSource principal, Uri address)
    {
        Dictionary<string, XsltSource> sources = new() { [address.AbsoluteUri] = principal };
        var includes = new FolderResolver(
            address,
            (uri, load) => Read((sources[uri.AbsoluteUri] = new(load().DocumentElement!, _calls, isPrincipal: false)).Text, uri));
        try
        {
            _transform.Load(
                Read(principal.Text, address), new XsltSettings(enableDocumentFunction: true, enableScript: false), includes);
            return sources.Values.Select(source => source.OutputEncoding).FirstOrDefault(encoding => encoding is not null);
        }
        catch (XsltException exception)
        {
            if (exception.InnerException is StylesheetException inIncluded)
                throw inIncluded;
            StylesheetPlace place = sources.GetValueOrDefault(exception.SourceUri ?? "", principal).PlaceOf(exception.LineNumber);
            throw place.Error(Explain(exception), exception);
        }
    }

    /// <summary>The result is held back, so that a transform that runs out of stack can start again on a larger one.</summary>
    private T Run<T>(DomNode source, Func<T> createBuffer, Func<T, XmlWriter> createWriter)
    {
        try
        {
            try
            {
                return Attempt();
            }
            catch (InsufficientExecutionStackException)
            {
                return LargeStack.Run(
                    Attempt,
                    (int)Math.Min(LargeStack.DefaultSize + ((long)_options.MaxTemplateDepth * StackPerTemplate), LargestStack));
            }
        }
        catch (InsufficientExecutionStackException exception)
        {
            throw _place.Error(
                "Templates nest too deeply for the stack. Raise MaxTemplateDepth if the recursion does end.", exception);
        }
        catch (XsltException exception) when (exception.Message.StartsWith(CallGuard.Marker, StringComparison.Ordinal)
            && uint.TryParse(exception.Message.AsSpan(CallGuard.Marker.Length), out uint call) && call < _calls.Count)
        {
            throw _calls[(int)call].Error(
                $"Templates nest more than {_options.MaxTemplateDepth} deep, the limit set by MaxTemplateDepth. "
                    + "Does one apply itself without end?");
        }
        catch (Exception exception) when (
            exception is XsltException or XPathException or XmlException or InvalidOperationException or ArgumentException)
        {
            throw _place.Error(Explain(exception), exception);
        }

        T Attempt()
        {
            T buffer = createBuffer();
            using (XmlWriter writer = createWriter(buffer))
            {
                _transform.Transform(
                    new DomNavigator(source, checksStack: true),
                    CallGuard.Arguments(source, _options.MaxTemplateDepth),
                    writer,
                    _documents);
            }

            return buffer;
        }
    }

    /// <summary>Makes the XML declaration name the encoding of the writer that the text is bound for.</summary>
    private sealed class EncodedStringWriter(Encoding encoding) : StringWriter(CultureInfo.InvariantCulture)
    {
        public override Encoding Encoding => encoding;
    }
}
