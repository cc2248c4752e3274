using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>The namespaces that XDR gives a meaning, in all their spellings.</summary>
internal static class XdrNamespaces
{
    public const string Schema = "urn:schemas-microsoft-com:xml-data";
    public const string DataTypes = "urn:schemas-microsoft-com:datatypes";
    public const string MisspeltDataTypes = "urn:schemas-microsoft-com:xml:datatypes";
    public const string SchemaUuid = "uuid:BDC6E3F0-6DA3-11d1-A2A3-00AA00C14882";
    public const string DataTypesUuid = "uuid:C2F41010-65B3-11d1-A29F-00AA00C14882";
    public const string Rowset = "urn:schemas-microsoft-com:rowset";
    public const string Options = "urn:schemagen";
    public const string Xsd = "http://www.w3.org/2001/XMLSchema";

    /// <summary>Starts a namespace that gives its schema's location.</summary>
    public const string LocationScheme = "x-schema:";

    /// <summary>Starts a namespace that names a schema in the same document.</summary>
    public const string InlineScheme = "x-schema:#";

    public static bool IsSchema(string uri) => uri == Schema || IsUuid(uri, "uuid:", SchemaUuid);

    public static bool IsDataTypes(string uri) =>
        uri == DataTypes || IsUuid(uri, "uuid:", DataTypesUuid) || IsUuid(uri, "urn:uuid:", $"urn:{DataTypesUuid}/");

    public static bool IsSchemaElement(XmlName name) => name.Local == "Schema" && IsSchema(name.Namespace);

    /// <summary>The file or URL that a namespace names as its schema, or null.</summary>
    public static string? LocationIn(string uri) =>
        uri.StartsWith(LocationScheme, StringComparison.Ordinal) && !IsInline(uri) ? uri.Substring(LocationScheme.Length) : null;

    public static bool IsInline(string uri) => uri.StartsWith(InlineScheme, StringComparison.Ordinal);

    private static bool IsUuid(string uri, string scheme, string whole) =>
        uri.StartsWith(scheme, StringComparison.Ordinal) && uri.Equals(whole, StringComparison.OrdinalIgnoreCase);
}
