using System.Xml;
using System.Xml.Schema;

namespace SchemaGen.Testing;

/// <summary>An independent judge of validity: the XDR validator that .NET still ships.</summary>
internal static class XdrOracle
{
    /// <summary>What .NET finds wrong with a document and the local schema files that it names; empty when it is valid.</summary>
    public static List<string> Errors(string documentPath)
    {
        var errors = new List<string>();
        using var file = File.OpenRead(documentPath);

        // With a null resolver the validator finds no schema, and so checks nothing.
        using var text = new XmlTextReader(new Uri(Path.GetFullPath(documentPath)).AbsoluteUri, file);
        text.XmlResolver = XmlResolver.FileSystemResolver;
#pragma warning disable CS0618 // Obsolete, but the only reader that validates XDR.
        using var reader = new XmlValidatingReader(text) { ValidationType = ValidationType.XDR };
#pragma warning restore CS0618
        reader.XmlResolver = XmlResolver.FileSystemResolver;

        // Warnings count too: "schema not found" is one, and must not pass for a valid document.
        reader.ValidationEventHandler +=
            (_, e) => errors.Add($"({e.Exception.LineNumber},{e.Exception.LinePosition}): {e.Message}");
        try
        {
            while (reader.Read())
            {
            }
        }
        catch (Exception e) when (e is XmlException or XmlSchemaException)
        {
            errors.Add(e.Message);
        }

        return errors;
    }
}
