using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.Syntax;

namespace SchemaGen.XPath;

/// <summary>What a cursor does with the blank text in an element.</summary>
internal enum Blanks
{
    /// <summary>It shows the nodes that the tree has.</summary>
    AsLoaded,

    /// <summary>It passes over text nodes that are blank.</summary>
    Stripped,

    /// <summary>It also shows the blank runs that loading made no nodes of.</summary>
    Shown,
}

/// <summary>The treatment of the elements that have a name. A part that is null matches any.</summary>
internal sealed record SpaceRule(string? Namespace, string? LocalName, Blanks Blanks);

/// <summary>Decides about blank text by the name of its element. The first rule that matches wins.</summary>
internal sealed class SpaceRules(SpaceRule[] rules)
{
    public static SpaceRules ShowAll { get; } = new([new(null, null, Blanks.Shown)]);

    public bool Shows(DomNode? parent) => parent is DomElement element && For(element) == Blanks.Shown;

    public bool Strips(DomNode? parent) => parent is DomElement element && For(element) == Blanks.Stripped && !Preserves(element);

    private static bool Preserves(DomElement element)
    {
        for (DomElement? holder = element; holder is not null; holder = Tree.Parent(holder) as DomElement)
        {
            int index = holder.IndexOfAttribute("xml:space");
            if (index >= 0)
                return XmlChars.Trim(holder.AttributeValueAt(index)) == "preserve";
        }

        return false;
    }

    private Blanks For(DomElement element)
    {
        XmlName name = element.Name;
        foreach (SpaceRule rule in rules)
        {
            if ((rule.LocalName is null || rule.LocalName == name.Local)
                && (rule.Namespace is null || rule.Namespace == name.Namespace))
            {
                return rule.Blanks;
            }
        }

        return Blanks.AsLoaded;
    }
}
