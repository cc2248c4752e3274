using SchemaGen.Dom;
using Xunit.Abstractions;

namespace SchemaGen.Conformance.Xdr;

public class PublishedFileTests(ITestOutputHelper output)
{
    [CorpusFact]
    public void Every_row_of_the_manifest_gives_its_expected_result()
    {
        var rows = Manifest.Rows.ToList();

        Assert.Empty(
            rows.Where(row => Result(row) != row.Expected).Select(row => $"{row.File}: {Result(row)}, not {row.Expected}"));
        Assert.Equal(236, rows.Count);
    }

    [CorpusFact]
    public void Loading_then_saving_gives_the_same_bytes()
    {
        var documents = Manifest.Rows.Where(row => row.Expected is "valid" or "loads" or "generates").ToList();

        Assert.All(documents, row =>
        {
            using var saved = new MemoryStream();
            Open(row).Save(saved);
            Assert.True(File.ReadAllBytes(row.File).AsSpan().SequenceEqual(saved.ToArray()), row.File);
        });
        output.WriteLine($"{documents.Count} files");
    }

    private static string Result(Manifest row)
    {
        try
        {
            if (row.Kind != "schema")
            {
                return Open(row).Validate() is var verdict && verdict.ErrorCode == 0 ? "valid"
                    : verdict.Id == "XDR0414" ? "loads"
                    : verdict.ToString();
            }

            new SchemaCache().Add("urn:any", row.File);
            return "generates";
        }
        catch (InvalidDocumentException e)
        {
            Assert.All(e.Errors, error =>
                Assert.True(error.Line > 0 && error.LinePos > 0 && File.Exists(error.Url), error.ToString()));
            return row.Kind == "schema" ? "error" : e.Errors.Select(error => error.Id).ToArray() switch
            {
                ["XDR0005"] => "error: encoding",
                ["XDR0008"] => "error: schema not found",
                ["XDR0008", "XDR0004"] => "error: not a schema",
                ["XDR0008", ..] => "error: schema",
                var ids when ids.All(id => id.StartsWith("XDR04", StringComparison.Ordinal)) => "invalid",
                _ => e.Message,
            };
        }
    }

    // A document that was cut from a web page names a schema file that the corpus keeps under another name.
    private static DomDocument Open(Manifest row)
    {
        var options = new DomOptions { Schemas = new() };
        if (row.Schema is not null && row.File.Contains("excerpts", StringComparison.Ordinal))
        {
            options.Schemas.Add(
                DomDocument.Open(row.File, new() { ResolveExternals = false }).DocumentElement.NamespaceUri, row.Schema);
        }

        return DomDocument.Open(row.File, options);
    }
}
