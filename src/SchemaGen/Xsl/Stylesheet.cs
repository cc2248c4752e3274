using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.XPath;
using SchemaGen.Dom;
using SchemaGen.Saving;
using SchemaGen.Syntax;

namespace SchemaGen.Xsl;

/// <summary>
/// A compiled WD-xsl or XSLT 1.0 stylesheet. It does not follow later edits to its document, and any number of threads may share
/// it.
/// </summary>
public sealed class Stylesheet
{
    private static readonly ConditionalWeakTable<DomNode, Cached> Cache = [];

    private readonly ITransformer _transformer;
    private readonly StylesheetPlace _place;

    private Stylesheet(ITransformer transformer, StylesheetPlace place)
    {
        _transformer = transformer;
        _place = place;
    }

    /// <summary>Compiles a stylesheet. Its namespace chooses the language.</summary>
    /// <param name="stylesheet">The stylesheet's document, or an element of it.</param>
    /// <param name="options">The limits, or null for the defaults.</param>
    /// <exception cref="StylesheetException">The stylesheet is wrong.</exception>
    public static Stylesheet Compile(DomNode stylesheet, StylesheetOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stylesheet);
        options ??= StylesheetOptions.Default;
        DomElement root = stylesheet switch
        {
            DomElement element => element,
            DomDocument document =>
                document.DocumentElement
                ?? throw StylesheetPlace.Of(document)
                    .Error("The stylesheet's document is empty. If it failed to load, see its ParseError."),
            _ => throw new ArgumentException("A stylesheet is a document or an element.", nameof(stylesheet)),
        };
        if (!XslNamespaces.IsXslt(root))
            return new(Compiler.Compile(root, options), StylesheetPlace.Of(root));
        if (RuntimeFeature.IsDynamicCodeSupported)
            return new(new XsltTransformer(new(root, options), XsltArguments.None), StylesheetPlace.Of(root));
        throw StylesheetPlace.Of(root).Error(
            "XSLT 1.0 needs code generation at run time, which Native AOT lacks. WD-xsl runs there.");
    }

    /// <summary>Loads a stylesheet from a file and compiles it.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">The limits, or null for the defaults.</param>
    /// <exception cref="InvalidDocumentException">The file is not well-formed.</exception>
    /// <exception cref="StylesheetException">The stylesheet is wrong.</exception>
    public static Stylesheet Load(string path, StylesheetOptions? options = null) => Compile(DomDocument.Open(path), options);

    /// <summary>
    /// Gives this stylesheet with a value for a top-level <c>xsl:param</c>. Nothing is compiled again, and this one is unchanged.
    /// </summary>
    /// <param name="name">The parameter's name, without a prefix. One that the stylesheet does not declare is ignored.</param>
    /// <param name="value">A string, a number, a boolean, a node or a list of nodes. A string is text, not an expression.</param>
    /// <param name="namespaceUri">The namespace of the name.</param>
    /// <exception cref="StylesheetException">The stylesheet is WD-xsl, which has no parameters.</exception>
    public Stylesheet WithParameter(string name, object value, string namespaceUri = "")
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(value);
        ArgumentNullException.ThrowIfNull(namespaceUri);
        if (!XmlChars.IsLocalName(name))
            throw new ArgumentException($"'{name}' is not an XML name without a prefix.", nameof(name));

        object kept = value switch
        {
            DomNode node => new[] { node },
            IEnumerable<DomNode> nodes => nodes.ToArray(),
            XPathNodeIterator cursors => cursors.Cast<XPathNavigator>().Select(cursor => cursor.Clone()).ToArray(),
            IXPathNavigable other => new[] { other.CreateNavigator()! },
            char character => character.ToString(),
            string or bool or double or float or decimal or DateTime => value,
            sbyte or byte or short or ushort or int or uint or long or ulong => value,
            _ => throw new ArgumentException(
                $"A parameter is a string, a number, a boolean, a node or a list of nodes, not a {value.GetType().Name}.",
                nameof(value)),
        };
        var key = new XmlQualifiedName(name, namespaceUri);
        return With(arguments => arguments with { Parameters = arguments.Parameters.SetItem(key, kept) });
    }

    /// <summary>
    /// Gives this stylesheet with an object whose public methods it can call as the functions of a namespace. This one is
    /// unchanged.
    /// </summary>
    /// <param name="namespaceUri">The namespace of the functions.</param>
    /// <param name="extension">The object. Its methods take and give what those of an <c>XsltArgumentList</c> do.</param>
    /// <exception cref="StylesheetException">The stylesheet is WD-xsl, which has no extension objects.</exception>
    [RequiresUnreferencedCode("The stylesheet finds the object's methods by name, so trimming may remove them.")]
    public Stylesheet WithExtension(string namespaceUri, object extension)
    {
        ArgumentException.ThrowIfNullOrEmpty(namespaceUri);
        ArgumentNullException.ThrowIfNull(extension);
        return With(arguments => arguments with { Extensions = arguments.Extensions.SetItem(namespaceUri, extension) });
    }

    /// <summary>Transforms a node to text.</summary>
    /// <param name="source">The node to start at. Absolute paths and <c>id()</c> still reach its whole document.</param>
    /// <exception cref="StylesheetException">The transform failed.</exception>
    public string Transform(DomNode source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return _transformer.Transform(source);
    }

    /// <summary>Transforms a node into a writer, which is flushed and left open.</summary>
    /// <param name="source">The node to start at.</param>
    /// <param name="output">The writer.</param>
    /// <exception cref="StylesheetException">The transform failed.</exception>
    public void Transform(DomNode source, TextWriter output)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(output);
        using var matched = WriterDeclaration.EncodingOf(output) is null ? null : new MatchedEncodingWriter(output);
        _transformer.Transform(source, matched ?? output);
        output.Flush();
    }

    /// <summary>
    /// Transforms a node into a stream, which is flushed and left open. The bytes are UTF-8 unless the stylesheet declares
    /// another encoding.
    /// </summary>
    /// <param name="source">The node to start at.</param>
    /// <param name="output">The stream.</param>
    /// <exception cref="StylesheetException">The transform failed.</exception>
    public void Transform(DomNode source, Stream output)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(output);
        _transformer.Transform(source, output);
        output.Flush();
    }

    /// <summary>Transforms a node, and loads the result into a document under that document's settings.</summary>
    /// <param name="source">The node to start at.</param>
    /// <param name="output">The document whose content is replaced.</param>
    /// <exception cref="StylesheetException">The transform failed, or its result did not load.</exception>
    public void Transform(DomNode source, DomDocument output)
    {
        ArgumentNullException.ThrowIfNull(output);
        if (!output.LoadXml(Transform(source)))
        {
            ParseError error = output.ParseError;
            throw _place.Error(
                $"The result does not load as a document. At its line {error.Line}, position {error.LinePos}: {error.Reason}");
        }
    }

    /// <summary>Compiles a stylesheet only if it has been edited, or the options differ, since the last call.</summary>
    internal static Stylesheet For(DomNode stylesheet, StylesheetOptions? options)
    {
        ArgumentNullException.ThrowIfNull(stylesheet);
        DomDocument document = stylesheet.Document;
        long version = document.Version;
        if (Cache.TryGetValue(stylesheet, out Cached? cached) && cached.Document == document && cached.Version == version
            && cached.Options == options)
        {
            return cached.Stylesheet;
        }

        Stylesheet compiled = Compile(stylesheet, options);
        Cache.AddOrUpdate(stylesheet, new(compiled, document, version, options));
        return compiled;
    }

    private Stylesheet With(Func<XsltArguments, XsltArguments> change) => _transformer is IParameterisedTransformer xslt
        ? new(xslt.With(change), _place)
        : throw _place.Error("This stylesheet is WD-xsl, which has no parameters or extension objects. XSLT 1.0 has them.");

    private sealed record Cached(Stylesheet Stylesheet, DomDocument Document, long Version, StylesheetOptions? Options);
}
