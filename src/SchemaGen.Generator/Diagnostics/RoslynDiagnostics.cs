using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SchemaGen.Syntax;

namespace SchemaGen.Generator.Diagnostics;

/// <summary>Shows the <see cref="Catalogue"/>'s problems as compiler diagnostics.</summary>
internal static class RoslynDiagnostics
{
    private const string Category = "SchemaGen";
    private const string Manual = "docs/diagnostics.md";

    private static readonly ConcurrentDictionary<ProblemKind, DiagnosticDescriptor> s_descriptors = new();

    public static DiagnosticDescriptor DescriptorOf(ProblemKind kind) => s_descriptors.GetOrAdd(kind, Describe);

    public static void Report(this SourceProductionContext context, string path, IEnumerable<Problem> problems)
    {
        foreach (Problem problem in problems)
        {
            // Compilers and editors go by line and column; offsets into a file that is not C# mean nothing to them.
            (TextPosition start, TextPosition end) = problem.Range;
            var location = Location.Create(problem.Url ?? path, default, new LinePositionSpan(ToRoslyn(start), ToRoslyn(end)));
            context.ReportDiagnostic(
                Diagnostic.Create(DescriptorOf(problem.Kind), location, problem.Message));
        }
    }

    private static LinePosition ToRoslyn(TextPosition position) =>
        new(Math.Max(position.Line - 1, 0), Math.Max(position.Column - 1, 0));

    private static DiagnosticDescriptor Describe(ProblemKind kind) =>
        new(kind.Id, kind.Title, "{0}", Category,
            kind.IsWarning ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error, isEnabledByDefault: true,
            helpLinkUri: HasOwnSection(kind) ? $"{Manual}#{kind.Id.ToLowerInvariant()}" : null);

    private static bool HasOwnSection(ProblemKind kind) => kind.Id.StartsWith("XDR07", StringComparison.Ordinal);
}
