namespace SchemaGen.Xdr;

/// <summary>Recognises the schemas that programs write.</summary>
internal static class SchemaDialects
{
    private const string QueryPrefix = "Schema";

    /// <summary>ADO, and those that imitate it, mark a schema by giving it an id in place of a name.</summary>
    public static bool IsRowset(SourceElement root) => root.Attribute("id") is not null && root.Attribute("name") is null
        && (root.Name.Namespace != XdrNamespaces.Schema
            || root.Attributes.Exists(attribute => attribute.Value == XdrNamespaces.Rowset));

    /// <summary>SQL Server numbers its schemas, and uses only a small part of XDR, always in the same way.</summary>
    public static bool IsQueryResult(SourceElement root)
    {
        string name = root.Attribute("name")?.Value ?? "";
        bool isNumbered = name.Length > QueryPrefix.Length && name.StartsWith(QueryPrefix, StringComparison.Ordinal)
            && name.Skip(QueryPrefix.Length).All(char.IsDigit);
        return isNumbered && root.Children.OfType<SourceElement>().All(IsQueryType);
    }

    private static bool IsQueryType(SourceElement type) =>
        type.Name.Local == "ElementType" && type.Attribute("content") is not null && type.Attribute("model") is not null
        && type.Children.OfType<SourceElement>().All(IsQueryColumn);

    private static bool IsQueryColumn(SourceElement part) => part.Name.Local is "AttributeType" or "attribute" or "element"
        && part.Attribute("required") is null && part.Attribute("default") is null && part.Attribute("minOccurs") is null
        && !part.Children.OfType<SourceElement>().Any();
}
