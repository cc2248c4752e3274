using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Generator;

namespace SchemaGen.Tool.Tests;

/// <summary>Runs the source generator as the compiler does.</summary>
internal static class RealGenerator
{
    /// <summary>The text of each generated file by its name. Settings are MSBuild properties and every file's metadata.</summary>
    public static Dictionary<string, string> Run(string[] paths, Dictionary<string, string> settings = null) =>
        CSharpGeneratorDriver
        .Create(
            [new SchemaGenerator().AsSourceGenerator()],
            paths.Select(path => new DiskFile(path)),
            null,
            new Provider(settings ?? []))
        .RunGenerators(CSharpCompilation.Create("Empty"))
        .GetRunResult().Results[0].GeneratedSources
        .ToDictionary(source => source.HintName, source => source.SourceText.ToString());

    /// <summary>The diagnostics for the files, with each schema in a C# namespace of its own.</summary>
    public static string[] Diagnose(IEnumerable<string> paths) => [.. CSharpGeneratorDriver
        .Create([new SchemaGenerator().AsSourceGenerator()], paths.Select(path => new DiskFile(path)), null, new Separated())
        .RunGenerators(CSharpCompilation.Create("Empty"))
        .GetRunResult().Diagnostics.Select(diagnostic => diagnostic.ToString())];

    private sealed class Separated : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Settings([]);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) =>
            new Settings(new() { ["Namespace"] = $"In{string.Concat(textFile.Path.Where(char.IsAsciiLetterOrDigit))}" });
    }

    private sealed class DiskFile(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default)
        {
            using FileStream stream = File.OpenRead(path);
            return SourceText.From(stream);
        }
    }

    private sealed class Provider(Dictionary<string, string> settings) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Settings(settings);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Settings(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) => values.TryGetValue(key.Split('.')[^1], out value);
    }
}
