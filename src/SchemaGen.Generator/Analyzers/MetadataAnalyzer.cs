using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Generation;
using SchemaGen.Generator.Options;
using SchemaGen.Generator.Pipeline;
using SchemaGen.Syntax;

namespace SchemaGen.Generator.Analyzers;

/// <summary>Warns of metadata on a schema, set file or document whose name is nearly one of ours.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MetadataAnalyzer : DiagnosticAnalyzer
{
    private static readonly string[] s_names =
    [
        nameof(ItemMetadata.Namespace), nameof(ItemMetadata.Names), nameof(ItemMetadata.References),
        nameof(ItemMetadata.Inverses), nameof(ItemMetadata.Types), nameof(ItemMetadata.Visibility),
        nameof(ItemMetadata.XmlNamespace), nameof(ItemMetadata.Base),
    ];

    private static readonly string[] s_marks =
        ["urn:schemas-microsoft-com:xml-data", "urn:schemas-microsoft-com:rowset", "urn:schemagen", "x-schema:"];

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(RoslynDiagnostics.DescriptorOf(Catalogue.MisspeltMetadata));

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationAction(Check);
    }

    private static void Check(CompilationAnalysisContext context)
    {
        // SchemaGen.targets packs the names that no tool has claimed as Base64 of "name*path|name*path".
        AnalyzerConfigOptions options = context.Options.AnalyzerConfigOptionsProvider.GlobalOptions;
        if (!options.TryGetValue("build_property.SchemaGenUnknownMetadata", out string? packed))
            return;

        IEnumerable<IGrouping<string, string>> uses = Encoding.UTF8.GetString(Convert.FromBase64String(packed)).Split('|')
            .Select(use => use.Split(['*'], 2)).Where(use => use.Length == 2).GroupBy(use => use[0], use => use[1]);
        foreach (IGrouping<string, string> paths in uses)
        {
            string suggestion = SuggestionFor(paths.Key);
            if (suggestion.Length == 0)
                continue;

            // One wildcard may list thousands of files, so a name is reported once.
            HashSet<string> listed = [.. paths];
            AdditionalText? file = context.Options.AdditionalFiles
                .FirstOrDefault(each => listed.Contains(each.Path) && IsOurs(each, context.CancellationToken));
            if (file is null)
                continue;

            string message = $"This file's AdditionalFiles item has the metadata '{paths.Key}', which has no effect.{suggestion}";
            context.ReportDiagnostic(Diagnostic.Create(
                RoslynDiagnostics.DescriptorOf(Catalogue.MisspeltMetadata), Location.Create(
                    file.Path, default, default), message));
        }
    }

    // Other words lie close to ours, such as Case, Preferences and XsdNamespace, so the start of the name must be right.
    private static string SuggestionFor(string written)
    {
        const int LongName = 8;
        if (s_names.Contains(written, StringComparer.OrdinalIgnoreCase))
            return "";

        bool isLong = written.Length >= LongName;
        string oneSlip = Suggestions.DidYouMean(
            written, s_names.Where(name => StartsAlike(name, 1) || (isLong && written.Length <= name.Length)), mostSlips: 1);
        return oneSlip.Length == 0 && isLong
            ? Suggestions.DidYouMean(written, s_names.Where(name => StartsAlike(name, 3)), mostSlips: 2)
            : oneSlip;

        bool StartsAlike(string name, int letters) =>
            written.StartsWith(name.Substring(0, letters), StringComparison.OrdinalIgnoreCase);
    }

    private static bool IsOurs(AdditionalText file, CancellationToken cancellation) =>
        SourceFile.IsSchemaName(file.Path)
        || (AdditionalFileReader.Read(file, new ItemMetadata(), cancellation) is { } source && s_marks.Any(source.Text.Contains));
}
