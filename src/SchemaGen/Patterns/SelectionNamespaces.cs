using System.Xml;
using SchemaGen.Syntax;

namespace SchemaGen.Patterns;

/// <summary>The prefixes that a document's queries may use, read from <c>xmlns:p='uri'</c> declarations.</summary>
internal sealed class SelectionNamespaces : IXmlNamespaceResolver
{
    private readonly Dictionary<string, string> _uris = [];

    private SelectionNamespaces(string text) => Text = text;

    public static SelectionNamespaces None { get; } = new("");

    public string Text { get; }

    public static SelectionNamespaces Parse(string value)
    {
        var namespaces = new SelectionNamespaces(value);
        try
        {
            using var reader = XmlReader.Create(new StringReader($"<n {value} />"));
            reader.Read();
            while (reader.MoveToNextAttribute())
            {
                if (reader.Prefix == "xmlns")
                    namespaces._uris[reader.LocalName] = reader.Value;
                else if (reader.Name != "xmlns")
                    throw new XmlException($"'{reader.Name}' is not a namespace declaration.");
            }

            if (reader.Read())
                throw new XmlException("Something else follows the declarations.");
        }
        catch (XmlException exception)
        {
            throw new ArgumentException(
                $"SelectionNamespaces must be declarations such as xmlns:p='uri'. {exception.Message}", nameof(value), exception);
        }

        return namespaces;
    }

    public string? Find(string prefix) => _uris.GetValueOrDefault(prefix);

    public string? LookupNamespace(string prefix) => prefix switch
    {
        "" => "",
        "xml" => NamespaceScope.Xml,
        _ => Find(prefix),
    };

    public string? LookupPrefix(string namespaceName) => _uris.FirstOrDefault(pair => pair.Value == namespaceName).Key;

    public IDictionary<string, string> GetNamespacesInScope(XmlNamespaceScope scope) => new Dictionary<string, string>(_uris);
}
