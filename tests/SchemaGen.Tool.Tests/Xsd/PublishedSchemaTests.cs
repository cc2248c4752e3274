using System.Text;
using System.Xml.Linq;
using Xunit.Abstractions;

namespace SchemaGen.Tool.Tests;

public class PublishedSchemaTests(ITestOutputHelper output)
{
    [CorpusFact]
    public void Every_XSD_compiles_and_accepts_the_valid_documents_unless_a_warning_said_otherwise()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        List<Manifest> schemas = [.. Manifest.Rows.Where(row => row.Expected == "generates")];
        var documents = Manifest.Rows.Where(row => row is { Kind: "instance", Expected: "valid" })
            .ToLookup(row => row.Schema, row => row.File);
        int warned = 0;
        int accepted = 0;
        int foretold = 0;

        foreach (Manifest schema in schemas)
        {
            // One schema has a namespace for each path that leads to it.
            var roots = documents[schema.File].Select(path => (Path: path, Root: XElement.Load(path)))
                .ToLookup(each => each.Root.Name.NamespaceName);
            var converted = roots.Select(group => group.Key)
                .DefaultIfEmpty("urn:any")
                .ToDictionary(uri => uri, uri => new ConvertedSchema(schema.File, uri));
            warned += converted.Values.First().WarnedOfRefusingMore ? 1 : 0;
            foreach ((string path, XElement root) in roots.SelectMany(group => group))
            {
                var errors = converted[root.Name.NamespaceName].Validate(root);
                Assert.All(errors, error => Assert.True(error.WasForetold, $"{path}: {error.Message}"));
                accepted += errors.Count == 0 ? 1 : 0;
                foretold += errors.Count == 0 ? 0 : 1;
            }
        }

        output.WriteLine(
            $"{schemas.Count} schemas, {warned} with XDR0501; {accepted} documents accepted, {foretold} refused as foretold");
        Assert.Equal((102, 113), (schemas.Count, accepted + foretold));
    }
}
