using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Xml;
using System.Xml.Xsl;
using SchemaGen.Dom;
using SchemaGen.Loading;
using SchemaGen.Patterns;
using SchemaGen.XPath;

namespace SchemaGen.Xsl;

/// <summary>An XSLT stylesheet, compiled. It keeps no part of the stylesheet's document, and threads share it.</summary>
[RequiresDynamicCode("XslCompiledTransform generates code at run time.")]
internal sealed class XsltProgram
{
    private readonly Dictionary<string, XsltSource> _sources = [];
    private readonly StylesheetFiles _files;
    private readonly Lazy<XslCompiledTransform> _traced;
    private readonly Lazy<DomDocument>? _self;

    public XsltProgram(DomElement root, StylesheetOptions options)
    {
        Options = options;
        Place = StylesheetPlace.Of(root);
        _files = new(root.Document, options);
        var modules = new XsltModules(root, _files);
        Spaces = modules.Spaces();
        Scripts = new(modules, options);
        Encoding? encoding = modules.OutputEncoding();
        foreach ((string address, DomElement module) in modules.Roots)
            _sources[address] = new(module, root, Places, Scripts);
        Scripts.Compile();

        Plain = Compile(source => source.Text);
        _traced = new(() => Compile(source => source.TracedText));
        Output = new(Plain.OutputSettings!, encoding, Mentions("&#13;"));
        MentionsHtml = Mentions("html");
        if (!Places.Documents.IsEmpty)
            _self = Snapshot(root, _files.Address);
    }

    public StylesheetOptions Options { get; }

    public StylesheetPlace Place { get; }

    public SpaceRules? Spaces { get; }

    public XsltScripts Scripts { get; }

    public XsltOutput Output { get; }

    public bool MentionsHtml { get; }

    public XsltPlaces Places { get; } = new();

    public XslCompiledTransform Plain { get; }

    /// <summary>The slower form that reports each instruction. It is compiled when it is first needed.</summary>
    public XslCompiledTransform Traced => _traced.Value;

    public static string Explain(Exception exception) =>
        exception.InnerException is { } cause && cause.Message != exception.Message
            ? $"{exception.Message} {cause.Message}"
            : exception.Message;

    /// <summary>Serves <c>document()</c>, which treats blank text as the source's document does.</summary>
    public XmlResolver DocumentsFor(DomNode source) => _files.Resolver(address => new DomNavigator(
        address == _files.Address && _self is not null ? _self.Value : _files.Load(address, source.Document.PreserveWhiteSpace),
        checksStack: true,
        Spaces));

    /// <summary>The stylesheet as its author wrote it, for <c>document('')</c>.</summary>
    private static Lazy<DomDocument> Snapshot(DomElement root, Uri address)
    {
        var bytes = new MemoryStream();
        using (var writer =
            XmlWriter.Create(bytes, new() { NewLineHandling = NewLineHandling.Entitize, CheckCharacters = false }))
        {
            DomNode top = root.ParentNode as DomDocument ?? (DomNode)root;
            writer.WriteNode(new DomNavigator(top, checksStack: false, SpaceRules.ShowAll), defattr: true);
        }

        bytes.Position = 0;
        var options = new DomOptions { ValidateOnParse = false, ResolveExternals = false, PreserveWhiteSpace = true };
        return new(() => DomDocument.Read(DocumentInput.FromStream(bytes, address.IsFile ? address.LocalPath : null), options));
    }

    private bool Mentions(string word) =>
        _sources.Values.Any(source => source.Text.Contains(word, StringComparison.OrdinalIgnoreCase));

    [SuppressMessage("Security", "CA3076", Justification = "The resolver serves only the texts that are loaded already.")]
    private XslCompiledTransform Compile(Func<XsltSource, string> textOf)
    {
        var transform = new XslCompiledTransform();
        var settings = new XsltSettings(enableDocumentFunction: true, enableScript: false);
        try
        {
            LargeStack.Run(() => transform.Load(Read(_files.Address), settings, _files.Resolver(Read)));
            return transform;
        }
        catch (XsltException exception)
        {
            XsltSource source = _sources.GetValueOrDefault(exception.SourceUri ?? "") ?? _sources[_files.Address.AbsoluteUri];
            throw source.PlaceOf(exception.LineNumber).Error(Explain(exception), exception);
        }

        XmlReader Read(Uri address) =>
            XmlReader.Create(new StringReader(textOf(_sources[address.AbsoluteUri])), null, address.AbsoluteUri);
    }
}
