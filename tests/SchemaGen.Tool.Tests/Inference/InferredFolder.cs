using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace SchemaGen.Tool.Tests;

/// <summary>A folder of documents, with the rules that are inferred from it and what they then find.</summary>
public abstract class InferredFolder : IDisposable
{
    private readonly TempFolder _folder = new();

    protected string Data => PathOf("data");

    public void Dispose()
    {
        _folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>The active rules, as "part = @id" and "kit/@lid > part", each with any schema in brackets.</summary>
    protected static string[] RulesOf(string setFile) => [.. XElement.Parse(setFile).Elements().Select(rule =>
        string.Join(rule.Name.LocalName == "key" ? " = " : " > ", rule.Attributes().Take(2).Select(each => each.Value))
        + (rule.Attribute("schema") is { } schema ? $" [{schema.Value}]" : ""))];

    protected static string Uncommented(string setFile) => Regex.Replace(setFile, "<!-- (<reference .*?/>) -->", "$1");

    /// <summary>A root with one element for each of the values, which stands for the '*' in the pattern.</summary>
    protected static string Table(string root, string pattern, string values) =>
        $"<{root}>\n{string.Concat(values.Split(' ').Select(value => $"{pattern.Replace("*", value)}\n"))}</{root}>";

    protected string PathOf(string path) => _folder.PathOf(path);

    protected void Write(string path, string text, string folder = "data")
    {
        string full = PathOf($"{folder}/{path}");
        Directory.CreateDirectory(Path.GetDirectoryName(full)!);
        File.WriteAllText(full, text);
    }

    protected string Infer(params string[] options) => Cli.Run(["infer", Data, .. options]).Succeeded().Output;

    /// <summary>What the set file finds, and what is wrong with itself, as "file:line ID".</summary>
    protected string[] Check(string setFile, params string[] options)
    {
        File.WriteAllText(PathOf("rules.xml"), setFile);
        string report = Cli.Run(["validate", Data, "--set", PathOf("rules.xml"), "--format", "json", .. options]).Output;
        using var json = JsonDocument.Parse(report);
        return [.. json.RootElement.GetProperty("files").EnumerateArray()
            .SelectMany(file => file.GetProperty("problems").EnumerateArray())
            .Where(problem => problem.GetProperty("id").GetString() is not ("XDR0414" or "XDR0008"))
            .Select(problem => $"{Path.GetFileName(problem.GetProperty("path").GetString())}:"
                + $"{problem.GetProperty("line")} {problem.GetProperty("id")}")
            .Order(StringComparer.Ordinal)];
    }
}
