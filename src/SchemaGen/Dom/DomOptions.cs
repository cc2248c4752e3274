using System.Text;
using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>How a document is loaded, and the limits that protect a program from bad input.</summary>
public sealed partial class DomOptions
{
    private List<AnnotationCheck>? _checks;

    /// <summary>Whom to follow where MSXML and the W3C disagree. The default is <see cref="DomDialect.Msxml"/>.</summary>
    public DomDialect Dialect { get; set; }

    /// <summary>Whether loading validates. The default is true. When false, schemas still give defaults, IDs and types.</summary>
    public bool ValidateOnParse { get; set; } = true;

    /// <summary>Whether <c>x-schema:</c> files, external DTDs and entities are read. The default is true.</summary>
    public bool ResolveExternals { get; set; } = true;

    /// <summary>
    /// Whether blank text makes nodes, and <see cref="DomNode.Text"/> leaves its ends untrimmed. The default is false.
    /// </summary>
    public bool PreserveWhiteSpace { get; set; }

    /// <summary>Schemas by namespace, which win over those that a document names.</summary>
    public SchemaCache? Schemas { get; set; }

    /// <summary>
    /// The encoding of a file that does not declare its own, or declares a wrong one. A byte-order mark wins over it.
    /// </summary>
    /// <remarks>
    /// The schemas, DTDs and entities that the file names are read in it only where they do not decode otherwise.
    /// </remarks>
    public Encoding? Encoding { get; set; }

    /// <summary>
    /// The folder in or below which external DTDs and entities may be. The default is the document's own folder,
    /// and none for a document from text or a stream.
    /// </summary>
    public string? EntityRoot { get; set; }

    /// <summary>
    /// The client for loading an <c>http:</c> or <c>https:</c> URL, and what that refers to on the same origin. Without one,
    /// nothing is fetched.
    /// </summary>
    public HttpClient? HttpClient { get; set; }

    /// <summary>Whether a document with a DOCTYPE is refused. The default is false.</summary>
    public bool ProhibitDtd { get; set; }

    /// <summary>How deep elements may nest; the root is at 1. The default is 5,000.</summary>
    public int MaxElementDepth { get; set => field = Positive(value); } = SyntaxOptions.DefaultMaxDepth;

    /// <summary>How many characters entities may expand to in one document. The default is 10 million.</summary>
    public long MaxEntityCharacters { get; set => field = Positive(value); } = SyntaxOptions.DefaultMaxEntityCharacters;

    /// <summary>After how many errors validation stops. The default is 1,000.</summary>
    public int MaxErrors { get; set => field = Positive(value); } = ProblemList.DefaultLimit;

    /// <summary>The application's own checks on annotated values.</summary>
    public IList<AnnotationCheck> Checks => _checks ??= [];

    /// <summary>The folder outside which no <c>x-schema:</c> file is read, for a document that a stylesheet loads.</summary>
    internal string? SchemaRoot { get; init; }

    internal Xdr.ValueCheck? ApplicationCheck => _checks is { Count: > 0 } ? AnnotationCheck.Combine(_checks) : null;

    /// <summary>The encoding to force on another file that the document names, if any.</summary>
    internal Encoding? EncodingFor(byte[] otherFile) =>
        Encoding is null || DetectedEncoding.DecodesUnaided(otherFile) ? null : Encoding;

    internal DomOptions Copy()
    {
        var copy = (DomOptions)MemberwiseClone();
        copy._checks = _checks is null ? null : [.. _checks];
        return copy;
    }

    private static T Positive<T>(T value)
        where T : System.Numerics.INumberBase<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        return value;
    }
}
