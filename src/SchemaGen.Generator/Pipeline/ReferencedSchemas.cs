using Microsoft.CodeAnalysis;
using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Generation;

namespace SchemaGen.Generator.Pipeline;

/// <summary>Finds the schemas that referenced assemblies have types for. It runs on every edit, so it parses nothing.</summary>
internal static class ReferencedSchemas
{
    public static EquatableList<ExportedSchema> In(Compilation compilation) => new(compilation.References
        .Where(IsInGlobalNamespace).Select(compilation.GetAssemblyOrModuleSymbol).OfType<IAssemblySymbol>()
        .Where(UsesSchemaGen).SelectMany(In).Distinct());

    private static bool IsInGlobalNamespace(MetadataReference reference) =>
        reference.Properties.Aliases.IsEmpty || reference.Properties.Aliases.Contains(MetadataReferenceProperties.GlobalAlias);

    private static bool UsesSchemaGen(IAssemblySymbol assembly) =>
        assembly.Modules.Any(module => module.ReferencedAssemblies.Any(identity => identity.Name == "SchemaGen"));

    private static IEnumerable<ExportedSchema> In(IAssemblySymbol assembly)
    {
        foreach (AttributeData attribute in assembly.GetAttributes())
        {
            if (attribute.AttributeClass?.ToDisplayString() != ExportedSchema.AttributeName)
                continue;
            if (attribute.ConstructorArguments is
                [{ Value: string fileName }, { Value: string text }, { Kind: TypedConstantKind.Array, IsNull: false } options])
            {
                List<string> given = [.. options.Values.Select(option => option.Value).OfType<string>()];
                yield return ExportedSchema.Read(assembly.Name, fileName, text, given);
            }
        }
    }
}
