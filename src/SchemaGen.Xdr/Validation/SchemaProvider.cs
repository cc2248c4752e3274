using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Says which schema a namespace has. Each method may refuse with a <see cref="FatalProblemException"/>.</summary>
internal abstract class SchemaProvider
{
    /// <summary>Whether a schema that stands alone is a query's result with no rows, and not a document of its own.</summary>
    public virtual bool ExpectsRows => false;

    /// <summary>
    /// Whether to refuse a declared child or attribute whose namespace spells its schema's location another way.
    /// An open model lets it pass as an extra, which a generated class would then not show.
    /// </summary>
    public virtual bool RefusesOtherSpellings => false;

    /// <summary>The schema for rows that come with neither a schema nor a namespace.</summary>
    public virtual XdrSchema? Rowset => null;

    /// <inheritdoc cref="ReaderSettings.Tags"/>
    public TagRelay? Tags { get; init; }

    /// <summary>The schema given for a namespace beforehand, which wins over anything that the document names.</summary>
    public virtual XdrSchema? Known(string namespaceUri) => null;

    /// <summary>The schema that a namespace names as its location; null to leave the namespace unchecked.</summary>
    public virtual XdrSchema? Load(string location, XdrSchema? referrer, TextRange usedAt) => null;

    /// <summary>Sees the root element's name before any schema is asked for.</summary>
    public virtual void BeginDocument(XmlName root, TextRange range)
    {
    }

    /// <summary>The schema to use for an inline schema's namespace.</summary>
    public virtual XdrSchema Inline(string namespaceUri, SourceElement source, string? url) =>
        Known(namespaceUri) ?? SchemaReader.Read(source, url, isInline: true);

    protected static FatalProblemException Unavailable(TextRange range, string message) =>
        new(Catalogue.SchemaUnavailable.At(range, message));
}

/// <summary>Gives no namespace a schema, and reads no file.</summary>
internal sealed class NoSchemas : SchemaProvider;
