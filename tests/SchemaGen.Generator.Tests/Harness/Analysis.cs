using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SchemaGen.Generator.Analyzers;

namespace SchemaGen.Generator.Tests;

/// <summary>Runs the analyzers. One that throws shows as a diagnostic.</summary>
internal static class Analysis
{
    public static List<Diagnostic> Of(Compilation compilation, AnalyzerOptions options = null) =>
    [
        .. compilation.WithAnalyzers([new QueryAnalyzer(), new MetadataAnalyzer()], options).GetAnalyzerDiagnosticsAsync().Result
            .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start),
    ];
}
