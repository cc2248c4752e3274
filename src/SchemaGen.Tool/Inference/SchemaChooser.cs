using SchemaGen.Files;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Inference;

/// <summary>Finds the <c>schema</c> attributes that a rule needs for the folder's schemas to have nothing against it.</summary>
internal sealed class SchemaChooser(IReadOnlyList<XdrSchema> schemas)
{
    private readonly SetSchemaCheck _names = new(new SetDefinition(null), schemas);

    /// <summary>One for each <c>key</c> line of the kind. Null stands for a line without the attribute.</summary>
    public IReadOnlyList<string?> For(InferredKind kind)
    {
        if (Passes(RuleOf(kind, [])))
            return [null];

        // The first gives the class, so those that declare the records come before those that are absent.
        List<ElementType> declarations = _names.DeclarationsOf(RuleOf(kind, []));
        List<string> named = [.. kind.Columns.SelectMany(column => column.Group.Schemas).Select(NameOf).Distinct()];
        if (named.Count == 0)
            named.AddRange(declarations.Select(type => _names.ShortestNameOf(type.Schema!)));

        List<string> chosen = [];
        foreach (string name in named.OrderByDescending(name => declarations.Exists(type => Admits(name, type.Schema!.Url))))
        {
            if (!chosen.Exists(earlier => Admits(earlier, name)))
                chosen.Add(name);
        }

        return chosen.Count > 0 && Passes(RuleOf(kind, chosen)) ? chosen : [SchemaChoice.NoSchema];
    }

    /// <summary>Null if the rule needs none.</summary>
    public string? For(InferredReference reference)
    {
        var set = new SetDefinition(null);
        set.References.Add(new(reference.Owner, reference.Step, []));
        return Passes(set) ? null : SchemaChoice.NoSchema;
    }

    private static bool Admits(string name, string? path) => new SchemaChoice(name, default).Admits(path);

    private static RecordKind RuleOf(InferredKind kind, List<string> choices)
    {
        var rule = new RecordKind(0, kind.Parent, kind.Name, kind.Step);
        rule.Schemas.AddRange(choices.Select(choice => new SchemaChoice(choice, default)));
        return rule;
    }

    private bool Passes(RecordKind rule)
    {
        var set = new SetDefinition(null);
        set.Kinds.Add(rule);
        return Passes(set);
    }

    private bool Passes(SetDefinition set) => new SetSchemaCheck(set, schemas) { NeedsClasses = true }.Run().Count == 0;

    // The schema may lie in another layer than the document, at the place that the location means there.
    private string NameOf(SchemaMention mention)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(mention.File.Place.Path))!;
        string meant = LocalPaths.Find(folder, mention.Location) ?? $"{folder}/{mention.Location}";
        XdrSchema? schema = schemas.Where(each => SchemaChoice.SharedEnding(each.Url!, meant) > 0)
            .MaxBy(each => SchemaChoice.SharedEnding(each.Url!, meant));
        return schema is null ? mention.Location.Split('/', '\\')[^1] : _names.ShortestNameOf(schema);
    }
}
