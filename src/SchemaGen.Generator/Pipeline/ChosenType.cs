using Microsoft.CodeAnalysis;
using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;

namespace SchemaGen.Generator.Pipeline;

/// <summary>A type of the user's that <c>sg:type</c> names. It is the only thing that is checked against the compilation.</summary>
internal sealed record ChosenType(string Path, string Namespace, bool IsPublic, Choice Choice)
{
    public static IEnumerable<ChosenType> In(NamedSchema schema) => schema.Options.All(Option.Type)
        .Where(entry => !ValueTypes.IsBuiltIn(entry.Choice.Value))
        .Select(entry => new ChosenType(schema.Path, schema.Namespace, !schema.IsInternal, entry.Choice)).Distinct();

    public Problem? Check(Compilation compilation)
    {
        INamedTypeSymbol? type = Candidates().Select(name => Find(compilation.GlobalNamespace, name)).FirstOrDefault(found => found is not null);
        string? fault = type is null ? "is not a type that the project knows. Give its full name, such as Shop.Money"
            : !type.AllInterfaces.Any(contract => contract is { Name: "IParsable", TypeArguments: [var self] } && SymbolEqualityComparer.Default.Equals(self, type)) ? $"does not implement IParsable<{type.Name}>"
            : IsPublic && type.DeclaredAccessibility != Accessibility.Public ? "is not public, as the generated classes are. Make it public, or set Visibility=\"internal\""
            : null;
        return fault is null ? null : (type is null ? Catalogue.OptionNamesNothing : Catalogue.BadOption).At(Choice.Range, $"{Choice.Origin} names '{Choice.Value}', which {fault}.") with { Url = Path };
    }

    private static INamedTypeSymbol? Find(INamespaceOrTypeSymbol root, string fullName) => fullName.Split('.')
        .Aggregate<string, INamespaceOrTypeSymbol?>(root, (scope, name) => scope?.GetMembers(name).OfType<INamespaceOrTypeSymbol>().FirstOrDefault(member => member is not INamedTypeSymbol { Arity: > 0 })) as INamedTypeSymbol;

    private IEnumerable<string> Candidates()
    {
        string[] parts = Choice.Value.Contains('.') ? [] : Namespace.Split('.');
        return Enumerable.Range(0, parts.Length + 1).Select(dropped => string.Join(".", parts.Take(parts.Length - dropped).Append(Choice.Value)));
    }
}
