using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Xsl;

/// <summary>A template. With no pattern it matches every node.</summary>
internal sealed record Template(Selector? Match, Instruction Body);

/// <summary>The templates of one scope. There is no priority: the last one that matches wins.</summary>
internal sealed class TemplateSet
{
    private const int LongestScanned = 4;

    private readonly Template[] _general;
    private readonly Dictionary<string, Template[]>? _byLocalName;

    public TemplateSet(List<Template> templates)
    {
        _general = [.. Enumerable.Reverse(templates)];
        if (templates.Count <= LongestScanned)
            return;

        ILookup<string?, (int Index, Template Item)> named =
            _general.Index().ToLookup(template => template.Item.Match?.LocalName);
        _general = [.. named[null].Select(template => template.Item)];
        _byLocalName = named.Where(group => group.Key is not null).ToDictionary(
            group => group.Key!,
            group => group.Concat(named[null]).OrderBy(template => template.Index).Select(template => template.Item).ToArray());
    }

    public Template? Find(DomNode node, Evaluation evaluation)
    {
        Template[]? candidates = null;
        if (_byLocalName is not null && Tree.NameOf(node) is { } name)
            _byLocalName.TryGetValue(name.Local, out candidates);

        foreach (Template template in candidates ?? _general)
        {
            if (template.Match?.Matches(node, evaluation) != false)
                return template;
        }

        return null;
    }
}
