using System.Xml;
using System.Xml.Linq;

namespace SchemaGen.Conformance.Tests.XmlConf;

/// <summary>
/// One test of the W3C XML suite. Its type is valid, invalid or not-wf; its output, if it has one, is the document in
/// canonical form.
/// </summary>
internal sealed record XmlConfCase(string Id, string Type, string Path, string Output)
{
    public static string Root => Repository.Shared("corpus/xmlconf");

    /// <summary>The tests that give a verdict on XML 1.0, fourth edition.</summary>
    public static List<XmlConfCase> ReadAll() =>
    [
        .. from catalogue in Catalogues()
           from test in TestsIn(catalogue)
           where (string)test.Attribute("TYPE") != "error"
               && ((string)test.Attribute("RECOMMENDATION"))?.EndsWith("1.1", StringComparison.Ordinal) != true
               && (string)test.Attribute("VERSION") != "1.1"
               && ((string)test.Attribute("EDITION"))?.Contains('4') != false
           select new XmlConfCase((string)test.Attribute("ID"), (string)test.Attribute("TYPE"),
               Beside(catalogue, test.Attribute("URI")), Beside(catalogue, test.Attribute("OUTPUT"))),
    ];

    // The corpus lacks one of the catalogues that the index names.
    private static IEnumerable<string> Catalogues()
    {
        string index = System.IO.Path.Combine(Root, "xmlconf.xml");
        return System.Text.RegularExpressions.Regex.Matches(File.ReadAllText(index), "<!ENTITY\\s+\\S+\\s+SYSTEM\\s+\"([^\"]+)\"")
            .Select(match => System.IO.Path.Combine(Root, match.Groups[1].Value))
            .Where(File.Exists);
    }

    private static List<XElement> TestsIn(string catalogue)
    {
        List<XElement> tests = [];
        using var reader = XmlReader.Create(catalogue, new() { ConformanceLevel = ConformanceLevel.Fragment });
        while (reader.Name == "TEST" || reader.ReadToFollowing("TEST"))
            tests.Add((XElement)XNode.ReadFrom(reader));
        return tests;
    }

    private static string Beside(string catalogue, XAttribute uri) =>
        uri is null ? null : System.IO.Path.GetFullPath(uri.Value, System.IO.Path.GetDirectoryName(catalogue));
}
