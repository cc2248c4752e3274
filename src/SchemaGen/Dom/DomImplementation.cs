using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>The W3C's factory for documents and DOCTYPEs. Get one from <see cref="DomDocument.Implementation"/>.</summary>
public sealed class DomImplementation
{
    private static readonly DomImplementation s_msxml = new(DomDialect.Msxml);
    private static readonly DomImplementation s_w3c = new(DomDialect.W3C);

    private readonly DomDialect _dialect;

    private DomImplementation(DomDialect dialect) => _dialect = dialect;

    /// <summary>
    /// Whether a feature is there: Core and XML up to 3.0, and in the MSXML dialect also DOM and MS-DOM 1.0. A null or empty
    /// version means any.
    /// </summary>
    public bool HasFeature(string feature, string? version) => feature?.TrimStart('+').ToUpperInvariant() switch
    {
        "CORE" or "XML" => version is null or "" or "1.0" or "2.0" or "3.0",
        "XMLVERSION" => version is null or "" or "1.0",
        "DOM" or "MS-DOM" => _dialect == DomDialect.Msxml && version is null or "" or "1.0",
        _ => false,
    };

    /// <summary>This object if it has a feature, otherwise null.</summary>
    public object? GetFeature(string feature, string? version) => HasFeature(feature, version) ? this : null;

    /// <summary>Makes a DOCTYPE that belongs to no document yet and declares nothing.</summary>
    /// <exception cref="DomException">The name is malformed, or an identifier holds quotes that cannot be written.</exception>
    public DomDocumentType CreateDocumentType(string qualifiedName, string? publicId, string? systemId)
    {
        var dtd = new Dtd
        {
            Name = NameRules.CheckedQualified(qualifiedName),
            PublicId = publicId,
            SystemId = systemId,
            Unread = systemId is { Length: > 0 } ? systemId : null,
        };
        if (publicId?.Contains('"') == true || (systemId is not null && systemId.Contains('"') && systemId.Contains('\'')))
        {
            throw new DomException(DomErrorCode.InvalidCharacter,
                "A public identifier cannot hold a double quote, nor a system identifier both kinds of quote.");
        }

        string identifiers = publicId is { Length: > 0 }
            ? DeclaredNodes.ExternalId(publicId, systemId ?? "")
            : DeclaredNodes.ExternalId(null, dtd.Unread);
        var placeholder = new DomDocument { Dialect = _dialect, IsPlaceholder = true };
        return new(placeholder, dtd, $"<!DOCTYPE {qualifiedName}{identifiers}>", entityReader: null);
    }

    /// <summary>Makes a document with a root element, unless the name is null, and with a DOCTYPE, unless that is.</summary>
    /// <exception cref="DomException">
    /// The name is malformed or does not suit the namespace, or the DOCTYPE belongs to a document.
    /// </exception>
    public DomDocument CreateDocument(string? namespaceUri, string? qualifiedName, DomDocumentType? doctype)
    {
        if (qualifiedName is null && !string.IsNullOrEmpty(namespaceUri))
            throw NameRules.Fault("A namespace is given, but no name for the root element.");

        var document = new DomDocument { Dialect = _dialect };
        XmlName? name = qualifiedName is null ? null : NameRules.InNamespace(namespaceUri, qualifiedName, isAttribute: false);
        if (doctype is not null)
            document.AppendChild(doctype);
        if (name is not null)
            document.AppendChild(new DomElement(document, name));
        return document;
    }

    internal static DomImplementation For(DomDialect dialect) => dialect == DomDialect.W3C ? s_w3c : s_msxml;
}
