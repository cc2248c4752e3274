using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Emit;
using SchemaGen.Generator.Options;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Generation;

/// <summary>Decides which listed schemas get no types, because a referenced assembly has them.</summary>
internal static class RelistedSchemas
{
    /// <summary>Each such schema, with the assembly's that stands for it.</summary>
    public static Dictionary<NamedSchema, NamedSchema> Match(SchemaDirectory directory, IReadOnlyList<NamedSet> sets)
    {
        Dictionary<NamedSchema, NamedSchema> originals = [];
        foreach (NamedSchema schema in directory.Schemas)
        {
            if (OriginalOf(schema, directory.Referenced) is { } original && !GainsProperties(schema, sets))
                originals[schema] = original;
        }

        return originals;
    }

    // In any other namespace the schema keeps its own types, which the project's code may name.
    private static NamedSchema? OriginalOf(NamedSchema schema, IReadOnlyList<NamedSchema> referenced) =>
        referenced.FirstOrDefault(other => other.Namespace == schema.Namespace && IsAlike(schema, other));

    private static bool IsAlike(NamedSchema schema, NamedSchema other) =>
        schema.FileName.Equals(other.FileName, StringComparison.OrdinalIgnoreCase)
        && ExportedSchema.IsExported(schema)
        && ChoicesOf(schema.Metadata).Zip(ChoicesOf(other.Metadata), (own, theirs) => own == "" || own == theirs)
            .All(same => same)
        && WithOneKindOfLineEnd(ExportedSchema.TextOf(schema)) == WithOneKindOfLineEnd(ExportedSchema.TextOf(other));

    private static string WithOneKindOfLineEnd(string text) => text.Replace("\r\n", "\n");

    private static string[] ChoicesOf(ItemMetadata metadata) =>
        [metadata.Names, metadata.References, metadata.Inverses, metadata.Types, metadata.XmlNamespace];

    // A set file adds its properties as further parts of a class, which cannot be in another assembly.
    private static bool GainsProperties(NamedSchema schema, IReadOnlyList<NamedSet> sets) => sets.Any(set =>
        set.Definition.References.SelectMany(new SetSchemaCheck(set.Definition, [schema.Model]).OwnersOf).Any());
}
