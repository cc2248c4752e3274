using System.Xml.Linq;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Xsd;

/// <summary>Makes the elements of an XSD.</summary>
internal static class Xs
{
    public static XElement Element(string name, params object?[] content) => new(XName.Get(name, XdrNamespaces.Xsd), content);

    /// <summary>An attribute, or nothing for a null value.</summary>
    public static XAttribute? With(string name, object? value) => value is null ? null : new(name, value);

    public static XElement Facet(string name, object value) => Element(name, With("value", value));

    public static XElement Any(string namespaces, string processContents = "lax") =>
        Element("any", With("namespace", namespaces), With("processContents", processContents));

    /// <summary>The descriptions of a schema or a declaration.</summary>
    public static XElement? Documentation(SourceElement? source)
    {
        List<XElement> texts =
        [
            .. (source?.Children ?? []).OfType<SourceElement>()
                .Where(child => child.Name.Local == "description" && XdrNamespaces.IsSchema(child.Name.Namespace))
                .Select(description => Element("documentation", TextOf(description))),
        ];
        return texts.Count == 0 ? null : Element("annotation", texts);
    }

    private static string TextOf(SourceElement element) =>
        string.Concat(element.Walk().Select(step => (step.Node as SourceText)?.Value)).Trim();
}
