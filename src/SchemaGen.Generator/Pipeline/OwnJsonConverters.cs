using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SchemaGen.Generator.Generation;

namespace SchemaGen.Generator.Pipeline;

/// <summary>Finds the user's parts of classes that have a <c>JsonConverter</c> attribute, as a class may have only one.</summary>
internal static class OwnJsonConverters
{
    private const string AttributeName = "System.Text.Json.Serialization.JsonConverterAttribute";

    private static readonly SymbolDisplayFormat s_plainName =
        new(typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces);

    public static IncrementalValuesProvider<LinkedSchema> AddTo(
        IncrementalValuesProvider<LinkedSchema> links, SyntaxValueProvider syntax)
    {
        IncrementalValuesProvider<ConvertedClass?> classes = syntax.CreateSyntaxProvider(
            (node, _) => node is ClassDeclarationSyntax { AttributeLists.Count: > 0 },
            (context, cancellation) => Read(context.SemanticModel.GetDeclaredSymbol(context.Node, cancellation)));
        return links.Combine(classes.Where(found => found is not null).Collect()).Select((pair, _) => pair.Left with
        {
            WithOwnConverter =
                new(pair.Right.Where(found => found!.Namespace == pair.Left.Schema.Namespace).Select(found => found!.Name)),
        });
    }

    private static ConvertedClass? Read(ISymbol? type) =>
        type is { ContainingType: null } && type.GetAttributes().Any(attribute => NamesConverter(attribute.AttributeClass))
            ? new(type.ContainingNamespace.ToDisplayString(s_plainName), type.Name)
            : null;

    // The serializer also refuses a second attribute that derives from the first.
    private static bool NamesConverter(INamedTypeSymbol? attribute) =>
        attribute is not null && (attribute.ToDisplayString(s_plainName) == AttributeName || NamesConverter(attribute.BaseType));

    private sealed record ConvertedClass(string Namespace, string Name);
}
