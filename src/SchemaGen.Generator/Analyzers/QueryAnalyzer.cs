using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SchemaGen.Generator.Diagnostics;
using SchemaGen.Generator.Queries;
using SchemaGen.Syntax;

namespace SchemaGen.Generator.Analyzers;

/// <summary>Checks the constant queries that are given to a wrapper, or to its <c>Node</c>, against its schema.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class QueryAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        RoslynDiagnostics.DescriptorOf(Catalogue.QuerySyntax), RoslynDiagnostics.DescriptorOf(Catalogue.UnknownQueryName));

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName("SchemaGen.XdrElement") is not { } wrapper)
                return;

            var types = new WrapperTypes();
            start.RegisterOperationAction(call => Check(call, wrapper, types), OperationKind.Invocation);
        });
    }

    private static void Check(OperationAnalysisContext context, INamedTypeSymbol wrapper, WrapperTypes types)
    {
        var call = (IInvocationOperation)context.Operation;
        if (call.Arguments.Length != 1 || ReceiverOf(call, wrapper) is not { } receiver)
            return;

        IOperation argument = call.Arguments[0].Value;
        if (argument.ConstantValue.Value is not string query)
            return;

        foreach (QuerySlip slip in QueryChecker.Check(query, types.ElementTypeOf(receiver.Type)))
        {
            Location place = ConstantPlaces.Find(argument, slip.Start, slip.Length);
            context.ReportDiagnostic(Diagnostic.Create(RoslynDiagnostics.DescriptorOf(slip.Kind), place, slip.Message));
        }
    }

    private static IOperation? ReceiverOf(IInvocationOperation call, INamedTypeSymbol wrapper)
    {
        return call.TargetMethod.Name switch
        {
            "Select" or "SelectFirst" when IsOfWrapper(call.TargetMethod) => call.Instance,
            "SelectNodes" or "SelectSingleNode"
                when call.Instance is IPropertyReferenceOperation { Property.Name: "Node" } node && IsOfWrapper(node.Property)
                => node.Instance,
            _ => null,
        };

        bool IsOfWrapper(ISymbol member) => SymbolEqualityComparer.Default.Equals(member.ContainingType, wrapper);
    }
}
