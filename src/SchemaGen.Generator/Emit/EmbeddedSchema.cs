using SchemaGen.Generator.Binding;
using SchemaGen.Generator.Options;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Emit;

/// <summary>
/// The schema as the runtime gets it: the source, with the <c>References</c> metadata written in as annotations.
/// </summary>
internal static class EmbeddedSchema
{
    private const string Prefix = "schemagen";

    private static readonly XmlName s_references = new($"{Prefix}:references", XdrNamespaces.Options);

    public static string TextOf(NamedSchema schema)
    {
        Dictionary<SourceElement, string> targets = [];
        foreach ((object target, OptionChoice choice) in schema.Options.All(Option.References))
        {
            if (target is Declaration declaration && (choice.IsMetadata || declaration.Target is null))
                targets[declaration.Source!] = choice.Value;
        }

        foreach (ElementType type in schema.Model.ElementTypes)
        {
            foreach (AttributeUse use in type.Attributes)
            {
                var key = new MemberKey(type, use.Slot, IsAttribute: true);
                if (schema.Options.Get(key, use.Type, Option.References) is { IsMetadata: true } choice)
                    targets[use.Source ?? use.Type!.Source!] = choice.Value;
            }
        }

        return SourceWriter.Write(schema.Model.Source, element =>
            targets.TryGetValue(element, out string? target) ? WithTarget(element, target) : element.Attributes);
    }

    /// <summary>The model that the runtime will validate with.</summary>
    public static XdrSchema ModelOf(NamedSchema schema) =>
        schema.Options.All(Option.References).Any()
            ? SchemaReader.Read(new StringSource(TextOf(schema)), schema.Path, schema.Model.IsQueryResult)
            : schema.Model;

    private static List<SourceAttribute> WithTarget(SourceElement element, string target) =>
    [
        .. element.Attributes.Where(attribute =>
            !attribute.Name.Is(XdrNamespaces.Options, "references") && attribute.Name.DeclaredPrefix != Prefix),
        new(new XmlName($"xmlns:{Prefix}", NamespaceScope.Xmlns), XdrNamespaces.Options),
        new(s_references, target),
    ];
}
