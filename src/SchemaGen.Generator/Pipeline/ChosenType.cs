using Microsoft.CodeAnalysis;
using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;

namespace SchemaGen.Generator.Pipeline;

/// <summary>
/// A type of the user's that <c>sg:type</c> names. It is the only thing that is checked against the compilation.
/// </summary>
internal sealed record ChosenType(string Path, string Namespace, bool IsPublic, OptionChoice Choice)
{
    public static IEnumerable<ChosenType> In(NamedSchema schema) => schema.Options.All(Option.Type)
        .Where(entry => !ValueTypes.IsBuiltIn(entry.Choice.Value))
        .Select(entry => new ChosenType(schema.Path, schema.Namespace, !schema.IsInternal, entry.Choice)).Distinct();

    public Problem? Check(Compilation compilation)
    {
        IEnumerable<INamedTypeSymbol?> found = Candidates().Select(name => Find(compilation.GlobalNamespace, name));
        if (found.FirstOrDefault(candidate => candidate is not null) is not { } type)
        {
            return Fault(
                Catalogue.OptionNamesNothing, "is not a type that the project knows. Give its full name, such as Shop.Money");
        }

        if (!IsParsable(type))
            return Fault(Catalogue.BadOption, $"does not implement IParsable<{type.Name}>");
        if (IsPublic && type.DeclaredAccessibility != Accessibility.Public)
        {
            return Fault(
                Catalogue.BadOption,
                "is not public, as the generated classes are. Make it public, or set Visibility=\"internal\"");
        }

        return null;
    }

    private static bool IsParsable(INamedTypeSymbol type) => type.AllInterfaces.Any(contract =>
        contract is { Name: "IParsable", TypeArguments: [var self] } && SymbolEqualityComparer.Default.Equals(self, type));

    private static INamedTypeSymbol? Find(INamespaceOrTypeSymbol? scope, string fullName)
    {
        foreach (string name in fullName.Split('.'))
        {
            scope = scope?.GetMembers(name).OfType<INamespaceOrTypeSymbol>()
                .FirstOrDefault(member => member is not INamedTypeSymbol { Arity: > 0 });
        }

        return scope as INamedTypeSymbol;
    }

    private Problem Fault(ProblemKind kind, string predicate) =>
        kind.At(Choice.Range, $"{Choice.Origin} names '{Choice.Value}', which {predicate}.") with { Url = Path };

    private IEnumerable<string> Candidates()
    {
        string[] parts = Choice.Value.Contains('.') ? [] : Namespace.Split('.');
        return Enumerable.Range(0, parts.Length + 1)
            .Select(dropped => string.Join(".", parts.Take(parts.Length - dropped).Append(Choice.Value)));
    }
}
