using System.IO.Compression;
using System.Text.Json;

namespace SchemaGen.Tool.Tests;

public class InstalledToolTests(InstalledTool tool) : Depot, IClassFixture<InstalledTool>
{
    [Fact]
    public void The_package_carries_a_README()
    {
        using ZipArchive package = ZipFile.OpenRead(tool.Package);
        using var nuspec = new StreamReader(package.GetEntry("SchemaGen.Tool.nuspec").Open());

        Assert.NotNull(package.GetEntry("README.md"));
        Assert.Contains("<readme>README.md</readme>", nuspec.ReadToEnd());
    }

    [Fact]
    public void The_version_is_the_packages() =>
        Assert.EndsWith($".{tool.Run(Folder.Root, ["--version"]).Lines[0].Split('+')[0]}.nupkg", tool.Package);

    [Fact]
    public void Standard_input_finds_its_schema_in_the_current_folder_and_scripts_run()
    {
        Folder.Write("sum.xsl", "<xsl:eval xmlns:xsl='uri:xsl'>selectSingleNode('//@weight').nodeTypedValue + 1</xsl:eval>");

        Assert.Equal("2", tool.Run(Folder.Root, ["transform", "-", "sum.xsl"], Holding("<crate id='a'/>")).Succeeded().Output);
    }

    [Fact]
    public void Problems_have_paths_from_the_current_folder()
    {
        Folder.Write("north/bad.xml", Holding("<crate/>", "x-schema:../depot.xdr"));

        Outcome outcome = tool.Run(Folder.Root, ["validate", "."]);

        Assert.Equal(1, outcome.ExitCode);
        Assert.StartsWith($"{Path.Combine("north", "bad.xml")}(2,", Assert.Single(outcome.Problems));
    }

    [CorpusFact]
    public void Validate_agrees_with_the_manifest()
    {
        List<Manifest> rows = [.. Manifest.Rows];
        IEnumerable<string> otherExtensions = rows.Select(row => row.File)
            .Where(file => Path.GetExtension(file) is not (".xml" or ".xdr"));
        Dictionary<string, string> results = Validate([Repository.Shared("corpus/xdr"), .. otherExtensions]);

        // A document that was cut from a web page does not name the file that the corpus keeps its schema in.
        foreach (Manifest row in rows.Where(row => row.Schema is not null && row.File.Contains("excerpts")))
            results[row.File] = Validate([row.File, "--schema", row.Schema])[row.File];

        Assert.Equal(rows.ToDictionary(row => row.File, ResultOf), results);
        Assert.Equal(236, results.Count);
    }

    private static string ResultOf(Manifest row) => row.Expected switch
    {
        "generates" => "valid",
        "loads" => "unchecked",
        _ => row.Expected,
    };

    private static string ResultOf(JsonElement file)
    {
        IEnumerable<string> errors = file.GetProperty("problems").EnumerateArray()
            .Where(problem => problem.GetProperty("severity").GetString() == "error")
            .Select(problem => problem.GetProperty("id").GetString());
        return errors.ToArray() switch
        {
            [] => file.GetProperty("status").GetString(),
            ["XDR0005"] => "error: encoding",
            ["XDR0008"] => "error: schema not found",
            ["XDR0008", "XDR0004"] => "error: not a schema",
            ["XDR0008", ..] => "error: schema",
            var ids => ids.All(id => id.StartsWith("XDR04", StringComparison.Ordinal)) ? "invalid" : "error",
        };
    }

    private Dictionary<string, string> Validate(string[] arguments) =>
        JsonElement.Parse(tool.Run(Folder.Root, ["validate", .. arguments, "--format", "json"]).Output)
            .GetProperty("files")
            .EnumerateArray()
            .ToDictionary(file => Path.GetFullPath(file.GetProperty("path").GetString()), ResultOf);
}
