namespace SchemaGen.Xdr;

/// <summary>What a set's rules say of the elements of one local name.</summary>
internal sealed class ElementRules
{
    private readonly Dictionary<string, List<ReferenceRule>> _inTextByParent = [];

    /// <summary>The kinds that such an element may be a record of.</summary>
    public List<RecordKind> Kinds { get; } = [];

    /// <summary>The references that its attributes hold.</summary>
    public List<ReferenceRule> InAttributes { get; } = [];

    /// <summary>Whether it holds the key of some kind of record.</summary>
    public bool IsKeyLeaf { get; set; }

    public void AddInText(ReferenceRule rule)
    {
        if (!_inTextByParent.ContainsKey(rule.Owner))
            _inTextByParent[rule.Owner] = [];
        _inTextByParent[rule.Owner].Add(rule);
    }

    /// <summary>
    /// The kind that it is a record of under a parent. A rule that names the parent wins over one that does not.
    /// </summary>
    public RecordKind? KindUnder(string? parent, string? schemaPath)
    {
        RecordKind? anywhere = null;
        foreach (RecordKind kind in Kinds)
        {
            if (kind.Parent is null && kind.Admits(schemaPath))
                anywhere = kind;
            else if (kind.Parent == parent && kind.Admits(schemaPath))
                return kind;
        }

        return anywhere;
    }

    /// <summary>The reference that its text holds under a parent, or null.</summary>
    public ReferenceRule? InTextUnder(string? parent, string? schemaPath)
    {
        if (parent is null || !_inTextByParent.TryGetValue(parent, out List<ReferenceRule>? rules))
            return null;

        foreach (ReferenceRule rule in rules)
        {
            if (rule.Admits(schemaPath))
                return rule;
        }

        return null;
    }
}
