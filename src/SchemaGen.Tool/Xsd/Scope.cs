using System.Xml.Linq;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Xsd;

/// <summary>
/// The names that one XSD file can use: its own, those that it imports, and the helpers that it defines on first use.
/// </summary>
internal sealed class Scope(XsdPart own, IReadOnlyDictionary<string, XsdPart> parts)
{
    private readonly SortedDictionary<string, string> _imports = new(StringComparer.Ordinal);
    private readonly SortedDictionary<string, XElement?> _helpers = new(StringComparer.Ordinal);

    public XdrSchema Schema => own.Schema;

    public string Namespace => own.Namespace;

    public IEnumerable<XElement?> Helpers => _helpers.Values;

    public IEnumerable<XAttribute> Prefixes =>
        _imports.Where(import => import.Key != NamespaceScope.Xml)
            .Select(import => new XAttribute(XNamespace.Xmlns + import.Value, import.Key));

    public IEnumerable<XElement> Imports => _imports.Keys.Select(uri => Xs.Element("import", Xs.With("namespace", uri),
        Xs.With(
            "schemaLocation",
            parts.GetValueOrDefault(uri)?.Path is { } path ? Uri.EscapeDataString(Path.GetFileName(path)) : null)));

    /// <summary>The schema that is converted for a namespace, or null.</summary>
    public XdrSchema? SchemaOf(string namespaceUri) => parts.GetValueOrDefault(namespaceUri)?.Schema;

    /// <summary>How to write a name, which imports its namespace. The file's own is its default namespace.</summary>
    public string Qualify(string namespaceUri, string local)
    {
        if (namespaceUri == Namespace)
            return local;
        if (!_imports.TryGetValue(namespaceUri, out string? prefix))
            _imports[namespaceUri] = prefix = namespaceUri == NamespaceScope.Xml ? "xml" : $"ns{_imports.Count + 1}";
        return $"{prefix}:{local}";
    }

    /// <summary>Defines a named type or group once, and returns its name.</summary>
    public string Helper(string name, Func<XElement> define)
    {
        if (_helpers.TryAdd(name, null))
        {
            XElement definition = define();
            definition.SetAttributeValue("name", name);
            _helpers[name] = definition;
        }

        return name;
    }
}
