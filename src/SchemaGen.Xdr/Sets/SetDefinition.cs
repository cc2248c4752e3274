using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>A set file that has been read. With errors, it holds the rules that could be understood.</summary>
internal sealed class SetDefinition(string? url)
{
    private Dictionary<string, ElementRules>? _byName;

    public string? Url { get; } = url;

    /// <summary>The root element's name.</summary>
    public TextRange Range { get; set; }

    /// <summary>The <c>class</c> attribute, which only the generator looks at; null if there is none.</summary>
    public SourceAttribute? Class { get; set; }

    /// <summary>The words that mean "no reference", beside an empty value.</summary>
    public List<string> NoneWords { get; } = [];

    public List<RecordKind> Kinds { get; } = [];

    public List<ReferenceRule> References { get; } = [];

    public List<Problem> Problems { get; } = [];

    public static bool IsSetElement(XmlName name) => name.Is(XdrNamespaces.Options, "set");

    /// <summary>Whether a trimmed value refers to nothing.</summary>
    public bool MeansNone(string value) => value.Length == 0 || NoneWords.Contains(value);

    /// <summary>What the rules say of the elements of a local name; null if they say nothing.</summary>
    public ElementRules? RulesFor(string localName) =>
        (_byName ??= IndexByName()).TryGetValue(localName, out ElementRules? rules) ? rules : null;

    private Dictionary<string, ElementRules> IndexByName()
    {
        Dictionary<string, ElementRules> byName = [];
        foreach (RecordKind kind in Kinds)
        {
            For(kind.Name).Kinds.Add(kind);
            if (kind.Key.Source == ValueSource.Child)
                For(kind.Key.Name).IsKeyLeaf = true;
        }

        foreach (ReferenceRule rule in References)
        {
            if (rule.Step.Source == ValueSource.Attribute)
                For(rule.Owner).InAttributes.Add(rule);
            else
                For(rule.Step.Name).AddInText(rule);
        }

        return byName;

        ElementRules For(string name)
        {
            if (!byName.ContainsKey(name))
                byName[name] = new();
            return byName[name];
        }
    }
}
