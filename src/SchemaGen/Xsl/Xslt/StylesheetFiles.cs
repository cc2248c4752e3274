using System.Xml;
using SchemaGen.Dom;
using SchemaGen.Files;
using SchemaGen.Loading;
using SchemaGen.Syntax;

namespace SchemaGen.Xsl;

/// <summary>
/// Finds and loads the files of <c>xsl:include</c>, <c>xsl:import</c> and <c>document()</c>: those in or below one folder, and
/// nothing else.
/// </summary>
internal sealed class StylesheetFiles
{
    private const string Option = "StylesheetOptions.FileRoot (--root on the command line)";

    private static readonly Uri Nowhere = new("stylesheet://text/");

    private readonly string? _root;
    private readonly string? _ownFolder;
    private readonly bool _validates;

    public StylesheetFiles(DomDocument stylesheet, StylesheetOptions options)
    {
        _root = options.FileRoot;
        _validates = stylesheet.ValidateOnParse;
        if (Uri.TryCreate(stylesheet.Url, UriKind.Absolute, out Uri? url))
            Address = new(url.AbsoluteUri);
        else
            Address = _root is null ? Nowhere : new(new Uri(Path.Join(_root, "<stylesheet>")).AbsoluteUri);
        _ownFolder = Address is { IsFile: true, IsUnc: false } ? Path.GetDirectoryName(Address.LocalPath) : null;
    }

    /// <summary>The stylesheet's own address. One that came from text or a stream stands in the root, if there is one.</summary>
    public Uri Address { get; }

    public static bool IsUnread(Exception exception) =>
        exception is XmlException or InvalidDocumentException or IOException or UnauthorizedAccessException or ArgumentException;

    /// <summary>The address that a reference names, with backslashes read as Windows reads them.</summary>
    public Uri Resolve(Uri? from, string? reference)
    {
        if (string.IsNullOrEmpty(reference))
            return from ?? Address;

        // A base comes as a document's path, in which '#' and '%' are plain characters.
        if (from is null && Uri.TryCreate(reference, UriKind.Absolute, out Uri? absolute))
            return new(absolute.AbsoluteUri);
        return Uri.TryCreate(from ?? Address, reference.Replace('\\', '/'), out Uri? resolved)
            ? resolved
            : throw new XmlException($"'{reference}' is not the address of a file.");
    }

    public DomDocument Load(Uri address, bool preserveWhiteSpace)
    {
        string folder = _root ?? _ownFolder ?? throw new XmlException(
            $"A stylesheet that was not loaded from a local file can read no other file, unless {Option} names a folder.");
        if (!address.IsFile || address.IsUnc)
            throw new XmlException($"'{address}' is not a local file, and a stylesheet can read no other kind.");

        string path = LocalPaths.Find(folder, address.LocalPath) ?? Path.GetFullPath(Uri.UnescapeDataString(address.LocalPath));
        if (!LocalPaths.IsInside(folder, path))
        {
            throw new XmlException(_root is null
                ? $"A stylesheet can read only files in or below its own folder. To read '{path}', set {Option}."
                : $"'{path}' is not in or below '{_root}', the folder set by {Option}.");
        }

        if (!File.Exists(path))
            throw new XmlException($"There is no file '{path}'.");

        var options = new DomOptions
        {
            PreserveWhiteSpace = preserveWhiteSpace,
            EntityRoot = _root,
            SchemaRoot = _root,
        };
        byte[] bytes = LocalPaths.ReadBytes(path);

        // Only a validating load reports an entity or a schema that it could not read, so that is tried first.
        try
        {
            return Read();
        }
        catch (InvalidDocumentException invalid) when (!_validates && !invalid.Errors.Any(IsAboutAnotherFile))
        {
            options.ValidateOnParse = false;
            return Read();
        }

        DomDocument Read() => DomDocument.Read(DocumentInput.FromStream(new MemoryStream(bytes), path), options);
    }

    /// <summary>A resolver for System.Xml, which gets each entity from <paramref name="read"/>.</summary>
    public XmlResolver Resolver(Func<Uri, object> read) => new FileResolver(this, read);

    private static bool IsAboutAnotherFile(ParseError error) =>
        error.Id == Catalogue.Unreadable.Id || error.Id == Catalogue.SchemaUnavailable.Id;

    private sealed class FileResolver(StylesheetFiles files, Func<Uri, object> read) : XmlResolver
    {
        public override Uri ResolveUri(Uri? baseUri, string? relativeUri) => files.Resolve(baseUri, relativeUri);

        public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn)
        {
            try
            {
                return read(absoluteUri);
            }
            catch (Exception exception) when (IsUnread(exception))
            {
                throw new UnreadFileException(exception);
            }
        }
    }
}

/// <summary>Marks a failure as that of loading a file.</summary>
internal sealed class UnreadFileException(Exception cause) : IOException(cause.Message, cause);
