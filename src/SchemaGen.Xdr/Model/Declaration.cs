using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>An <c>ElementType</c> or an <c>AttributeType</c>.</summary>
internal abstract class Declaration(string name, XdrSchema? schema, SourceElement? source)
{
    public string Name { get; } = name;

    /// <summary>Null for the predefined attributes, as is <see cref="Source"/>.</summary>
    public XdrSchema? Schema { get; } = schema;

    public SourceElement? Source { get; } = source;

    public ValueRule Rule { get; set; } = ValueRule.Untyped;

    /// <summary>The element type that <c>sg:references</c> says an IDREF points at.</summary>
    public TypeName? Target { get; set; }

    /// <summary>Attributes from namespaces that XDR gives no meaning.</summary>
    public IEnumerable<SourceAttribute> Annotations => Source?.Attributes.Where(attribute =>
        attribute.Name.Namespace is not ("" or NamespaceScope.Xmlns) && !XdrNamespaces.IsDataTypes(attribute.Name.Namespace))
            ?? [];

    /// <summary>In a recordset, the real name of the column.</summary>
    public string ColumnName => Source?.Attribute("name", XdrNamespaces.Rowset)?.Value ?? Name;
}

internal sealed class AttributeType(string name, XdrSchema? schema, SourceElement? source) : Declaration(name, schema, source)
{
    private static readonly AttributeType s_lang = new("lang", null, null);
    private static readonly AttributeType s_space = new("space", null, null);

    public bool IsRequired { get; set; }

    public string? Default { get; set; }

    /// <summary><c>xml:lang</c> or <c>xml:space</c>, by local name.</summary>
    public static AttributeType? Predefined(string local) => local switch { "lang" => s_lang, "space" => s_space, _ => null };
}
