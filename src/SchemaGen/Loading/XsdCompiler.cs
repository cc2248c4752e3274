using System.Xml;
using System.Xml.Schema;
using SchemaGen.Dom;
using SchemaGen.Files;
using SchemaGen.Syntax;

namespace SchemaGen.Loading;

/// <summary>Compiles XSD documents together. They may include and import local files, and nothing from a network.</summary>
internal static class XsdCompiler
{
    /// <summary>System.Xml.Schema recurses on a schema's nesting.</summary>
    public const int MaxDepth = 256;

    /// <exception cref="InvalidDocumentException">A schema has errors.</exception>
    public static XsdSchemas? Compile(IReadOnlyCollection<DomDocument> schemas)
    {
        if (schemas.Count == 0)
            return null;

        List<XmlSchemaException> errors = [];
        List<XmlSchemaException> unread = [];
        var set = new XmlSchemaSet();
        set.ValidationEventHandler += (_, e) => (e.Severity == XmlSeverityType.Error ? errors : unread).Add(e.Exception);
        foreach (DomDocument schema in schemas)
        {
            set.XmlResolver = schema.Url is { } url && !LocalPaths.IsRemote(url)
                ? new LocalResolver()
                : XmlResolver.ThrowingResolver;
            using var reader = XmlReader.Create(new StringReader(TextOf(schema)),
                new() { DtdProcessing = DtdProcessing.Parse, XmlResolver = null }, schema.DocumentUri);
            try
            {
                set.Add(null, reader);
            }
            catch (XmlException e)
            {
                throw new InvalidDocumentException([Describe(e.Message, e.LineNumber, e.LinePosition, e.SourceUri)]);
            }
        }

        var unions = new XsdUnions(set);
        for (bool compiles = errors.Count == 0;
            compiles;
            compiles = errors.FindAll(error => unions.TryFlatten(error.SourceSchemaObject)).Count > 0)
        {
            errors.Clear();
            set.Compile();
        }

        return errors.Count == 0
            ? new(set, unions)
            : throw new InvalidDocumentException([.. errors.Concat(unread).Select(Describe)]);
    }

    private static string TextOf(DomDocument schema)
    {
        using var text = new StringWriter();
        schema.Save(text);
        return text.ToString();
    }

    private static ParseError Describe(XmlSchemaException e) =>
        Describe($"{e.Message} {e.InnerException?.Message}".TrimEnd(), e.LineNumber, e.LinePosition, e.SourceUri);

    private static ParseError Describe(string message, int line, int column, string? source) =>
        new(Catalogue.SchemaUnavailable.At(new TextPosition(line, column), message),
            Uri.TryCreate(source, UriKind.Absolute, out Uri? uri) && uri.IsFile ? uri.LocalPath : source);

    private sealed class LocalResolver : XmlResolver
    {
        public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn) =>
            absoluteUri is { IsFile: true, IsUnc: false }
                && LocalPaths.Find(Path.GetPathRoot(absoluteUri.LocalPath)!, absoluteUri.LocalPath) is { } path
                ? new MemoryStream(LocalPaths.ReadBytes(path))
                : throw new IOException($"'{absoluteUri}' is not a local file. Add its schema to the cache first.");
    }
}
