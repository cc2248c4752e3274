using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>
/// A schema that has been read. It has no namespace of its own and does not change afterwards,
/// so any number of documents and threads can share it.
/// </summary>
internal sealed class XdrSchema(SourceElement source, string? url, bool isRowset)
{
    public SourceElement Source { get; } = source;

    public string? Url { get; } = url;

    /// <summary>True for the dialect of ADO recordsets.</summary>
    public bool IsRowset { get; } = isRowset;

    /// <summary>True for what SQL Server writes for <c>XMLDATA</c>.</summary>
    public bool IsQueryResult { get; init; }

    /// <summary>Whether a program wrote it, so that it and its rows are read as leniently as that program's readers do.</summary>
    public bool IsProgramWritten => IsRowset || IsQueryResult;

    /// <summary>The type of its outermost rows, as far as the schema tells.</summary>
    public ElementType? RowType => (IsRowset && FindElement("row") is { IsNestedRow: false } row ? row : null)
        ?? ElementTypes.FirstOrDefault();

    /// <summary>The namespace by which the rest of a document refers to this schema when it is inline.</summary>
    public string? InlineNamespace => InlineNamespaceOf(Source);

    /// <summary>In the order of their declarations.</summary>
    public List<ElementType> ElementTypes { get; } = [];

    public Dictionary<string, ElementType> ElementsByName { get; } = [];

    public Dictionary<string, AttributeType> GlobalAttributes { get; } = [];

    /// <summary>What it uses from other schemas; <see cref="SchemaLinker"/> checks these.</summary>
    public List<ForeignReference> ForeignReferences { get; } = [];

    /// <summary>Errors and warnings. With errors, the model holds whatever could be understood.</summary>
    public List<Problem> Problems { get; set; } = [];

    public IEnumerable<Problem> Errors => Problems.Where(problem => !problem.Kind.IsWarning);

    /// <summary>Whether a schema's start tag gives it a name by which the rest of a document can refer to it.</summary>
    public static bool CanBeInline(StartTag schema) =>
        Array.Exists(schema.Attributes, attribute => NamesSchema(schema.Name, attribute));

    /// <summary>Whether an attribute gives a schema such a name. An Excel workbook writes <c>s:id</c>.</summary>
    public static bool NamesSchema(XmlName schema, XmlName attribute) =>
        attribute.Qualified is "name" or "id" || attribute.Is(schema.Namespace, "id");

    public static string? InlineNamespaceOf(SourceElement schema) =>
        schema.Attribute("name") is { } name ? XdrNamespaces.InlineScheme + name.Value
        : schema.Attribute("id") is { } id ? $"#{id.Value}"
        : null;

    public ElementType? FindElement(string name) => ElementsByName.TryGetValue(name, out ElementType? type) ? type : null;

    public AttributeType? FindAttribute(string name) => GlobalAttributes.TryGetValue(name, out AttributeType? type) ? type : null;
}

/// <summary>A name in a schema. <see cref="Namespace"/> is null for the schema's own.</summary>
internal readonly record struct TypeName(string? Namespace, string Local)
{
    /// <summary>The name as one string. Tables are keyed by it, since .NET has their code for strings precompiled.</summary>
    public string Key => Namespace is null ? Local : $"{Local} {Namespace}";

    public override string ToString() => Local;
}

internal sealed record ForeignReference(TypeName Name, bool IsAttribute, TextRange Range);
