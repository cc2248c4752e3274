namespace SchemaGen.Tests;

/// <summary>Puts the usual root around XDR declarations.</summary>
internal static class Schemas
{
    public const string Namespaces = "xmlns='urn:schemas-microsoft-com:xml-data' xmlns:dt='urn:schemas-microsoft-com:datatypes'";

    public static string Of(string declarations, string attributes = "") =>
        $"<Schema {Namespaces} {attributes}>{declarations}</Schema>";

    /// <summary>
    /// A document with an inline schema, and then content in that schema's namespace, which has the prefix <c>s</c>.
    /// </summary>
    public static string Inline(string declarations, string content) =>
        $"<root xmlns:s='x-schema:#S'>{Of(declarations, "name='S'")}{content}</root>";
}
