using System.Runtime.CompilerServices;

namespace SchemaGen.Dom;

public sealed partial class DomDocument
{
    private StrongBox<string?>? _documentUri;

    /// <summary>Makes documents and DOCTYPEs in this document's dialect.</summary>
    public DomImplementation Implementation => DomImplementation.For(Dialect);

    /// <summary>
    /// <see cref="Url"/> as a URI. Setting it changes <see cref="DomNode.BaseUri"/>, but not what the document may read.
    /// </summary>
    public string? DocumentUri
    {
        get => _documentUri is { } chosen ? chosen.Value : BaseUris.FromLocation(Url);
        set
        {
            RequireWritable();
            _documentUri = new(value);
        }
    }

    /// <summary>The encoding that the document was read in; null unless it came from bytes.</summary>
    public string? InputEncoding => Layout.Encoding?.Name;

    /// <summary>The encoding that the XML declaration names, or null.</summary>
    public string? XmlEncoding => Declared("encoding");

    /// <summary>
    /// Whether the XML declaration says <c>standalone="yes"</c>. Setting it adds a declaration if one is needed.
    /// </summary>
    public bool XmlStandalone
    {
        get => Declared("standalone") == "yes";
        set => Declare("standalone", value ? "yes" : "no", isChanged: value != XmlStandalone);
    }

    /// <summary>The version in the XML declaration: 1.0, or 1.1, which can be written but not read.</summary>
    /// <exception cref="DomException">The version is another.</exception>
    public string XmlVersion
    {
        get => Declared("version") ?? "1.0";
        set
        {
            if (value is not ("1.0" or "1.1"))
                throw new DomException(DomErrorCode.NotSupported, $"'{value}' is not a version of XML.");
            Declare("version", value, isChanged: value != XmlVersion);
        }
    }

    /// <summary>The W3C lets false allow an implementation to skip its checks. This one always makes them.</summary>
    public bool StrictErrorChecking { get; set; } = true;

    /// <summary>
    /// A document with the same settings and schemas, and with the same layout and DTD if it is to take the content too.
    /// </summary>
    internal DomDocument EmptyCopy(bool forContent)
    {
        var copy = new DomDocument(Options)
        {
            Url = Url,
            HasXmlSpace = HasXmlSpace,
            HasInlineTypes = HasInlineTypes,
            _documentUri = _documentUri,
        };
        copy.SchemaSet = SchemaSet.Copy(SchemaSet.Provider is DocumentSchemas ? new DocumentSchemas(copy) : null);
        if (!forContent)
            return copy;

        copy.Dtd = Dtd;
        copy.Layout = new()
        {
            Encoding = Layout.Encoding,
            DeclaredEncoding = Layout.DeclaredEncoding,
            NewLine = Layout.NewLine,
            Trailing = Layout.Trailing,
            HiddenDeclaration = Layout.HiddenDeclaration is { } hidden ? new(copy, hidden.Target, hidden.Stored) : null,
        };
        return copy;
    }

    private string? Declared(string name) =>
        XmlDeclaration is { } declaration ? Syntax.XmlDeclaration.Find(declaration.Data, name) : null;

    private void Declare(string name, string value, bool isChanged)
    {
        RequireWritable();
        if (!isChanged)
            return;

        DomProcessingInstruction declaration = XmlDeclaration ?? CreateProcessingInstruction("xml", "version=\"1.0\"");
        declaration.Attributes!.SetNamedItem(new DomAttr(this, new(name, ""), new(value)));
        if (XmlDeclaration is not null)
            return;

        if (IsW3C)
            Layout.HiddenDeclaration = declaration;
        else
            InsertBefore(declaration, FirstChild);
    }
}
