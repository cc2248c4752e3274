using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SchemaGen.Generator.Tests;

/// <summary>What MSBuild tells a generator about a project whose root namespace is <c>App</c>.</summary>
internal sealed class ProjectOptions : AnalyzerConfigOptionsProvider
{
    public static ProjectOptions Instance { get; } = new();

    public string UnknownMetadata { get; init; } = "";

    public override AnalyzerConfigOptions GlobalOptions => new Options(
        "build_property.",
        new() { ["RootNamespace"] = "App", ["ProjectDir"] = "/app/", ["SchemaGenUnknownMetadata"] = UnknownMetadata });

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Options("", []);

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) =>
        new Options("build_metadata.AdditionalFiles.", ((Listed)textFile).Metadata);

    private sealed class Options(string prefix, Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value)
        {
            value = null;
            return key.StartsWith(prefix, StringComparison.Ordinal) && values.TryGetValue(key[prefix.Length..], out value);
        }
    }
}
