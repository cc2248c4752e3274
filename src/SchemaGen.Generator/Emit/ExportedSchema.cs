using SchemaGen.Generator.Binding;
using SchemaGen.Generator.CSharp;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Emit;

/// <summary>What an assembly records of a schema, from which another project works out the same names for its types.</summary>
internal sealed record ExportedSchema(string Assembly, string FileName, string Text, ItemMetadata Metadata)
{
    public const string AttributeName = "SchemaGen.CodeGen.ExportedSchemaAttribute";

    public static bool IsExported(NamedSchema schema) => !schema.IsInternal && !schema.IsInline && !schema.Model.Errors.Any();

    public static string TextOf(NamedSchema schema) => SourceWriter.Write(schema.Model.Source, element => element.Attributes);

    public static void Write(CodeWriter code, NamedSchema schema)
    {
        ItemMetadata metadata = schema.Metadata;
        (string Name, string Value)[] options =
        [
            (nameof(metadata.Namespace), schema.Namespace),
            (nameof(metadata.Names), metadata.Names),
            (nameof(metadata.References), metadata.References),
            (nameof(metadata.Inverses), metadata.Inverses),
            (nameof(metadata.Types), metadata.Types),
            (nameof(metadata.Visibility), metadata.Visibility),
            (nameof(metadata.XmlNamespace), metadata.XmlNamespace),
        ];
        IEnumerable<string> given = options.Where(option => option.Value.Length > 0)
            .Select(option => CSharpText.Literal($"{option.Name}={option.Value}"));
        code.Gap();
        code.Line($"[assembly: global::{AttributeName}(");
        code.Continuation($"{CSharpText.Literal(schema.FileName)},");
        code.Continuation($"{CSharpText.Literal(TextOf(schema))},");
        code.Continuation($"{string.Join(", ", given)})]");
    }

    /// <summary>From the arguments that <see cref="Write"/> gave the attribute.</summary>
    public static ExportedSchema Read(string assembly, string fileName, string text, IReadOnlyList<string> options)
    {
        return new(assembly, fileName, text, ItemMetadata.From(Get));

        string Get(string name) =>
            options.FirstOrDefault(option => option.StartsWith($"{name}=", StringComparison.Ordinal))?.Substring(name.Length + 1)
            ?? "";
    }

    public NamedSchema ToSchema()
    {
        string path = $"{Assembly}.dll/{FileName}";
        return new(SchemaReader.Read(new StringSource(Text), path), path, Metadata) { IsReferenced = true };
    }
}
