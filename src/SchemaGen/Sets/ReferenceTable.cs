using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Xdr;

namespace SchemaGen.Sets;

/// <summary>One reference of a set.</summary>
/// <param name="Element">The leaf, or the element that has the attribute.</param>
/// <param name="Rule">The rule that makes it one.</param>
/// <param name="Key">The key that it names.</param>
internal sealed record ReferenceSite(DomElement Element, ReferenceRule Rule, string Key)
{
    /// <summary>The element that the rule names, which has the reference as a property.</summary>
    public DomElement Owner => Rule.Step.Source == ValueSource.Attribute ? Element : Element.EnclosingElement!;

    /// <summary>The leaf or attribute.</summary>
    public DomNode Holder => Rule.Step.Source == ValueSource.Attribute ? SetValues.HolderOf(Element, Rule.Step)! : Element;
}

/// <summary>The references of a set, by the key that they name.</summary>
internal sealed class ReferenceTable(SetBinding set)
{
    private static readonly ValueStep s_ownText = new(ValueSource.OwnText, "");

    private readonly Dictionary<DomElement, List<ReferenceSite>> _byElement = [];
    private readonly Dictionary<string, HashSet<ReferenceSite>> _byKey = [];

    public IEnumerable<ReferenceSite> To(string key) => _byKey.GetValueOrDefault(key) ?? [];

    public bool MayRefer(DomElement element) => RulesOf(element).Any();

    /// <summary>Reads again which references an element of the set holds.</summary>
    public void Update(DomElement element)
    {
        Remove(element);
        foreach (ReferenceRule rule in RulesOf(element))
        {
            string key = SetValues.Read(element, rule.Step.Source == ValueSource.Attribute ? rule.Step : s_ownText);
            if (set.Definition.MeansNone(key))
                continue;

            var site = new ReferenceSite(element, rule, key);
            if (!_byElement.TryAdd(element, [site]))
                _byElement[element].Add(site);
            if (!_byKey.TryGetValue(key, out HashSet<ReferenceSite>? sites))
                _byKey.Add(key, [site]);
            else
                sites.Add(site);
        }
    }

    public void Remove(DomElement element)
    {
        if (!_byElement.Remove(element, out List<ReferenceSite>? sites))
            return;

        foreach (ReferenceSite site in sites)
        {
            if (_byKey[site.Key].Remove(site) && _byKey[site.Key].Count == 0)
                _byKey.Remove(site.Key);
        }
    }

    private IEnumerable<ReferenceRule> RulesOf(DomElement element)
    {
        if (set.Definition.RulesFor(element.Name.Local) is not { } rules)
            return [];

        string? schemaPath = set.SchemaPathOf(element);
        IEnumerable<ReferenceRule> inAttributes = rules.InAttributes.Count == 0
            ? []
            : rules.InAttributes.Where(rule => rule.Admits(schemaPath)).DistinctBy(rule => rule.Step);
        return rules.InTextUnder(element.EnclosingElement?.Name.Local, schemaPath) is { } inText
            ? inAttributes.Append(inText)
            : inAttributes;
    }
}
