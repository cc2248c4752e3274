using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Xsl;

/// <summary>Finds the start tags that are the same on every run, which most of a page's are.</summary>
internal static class FixedTags
{
    /// <summary>The tag as it is written, or null if its attributes or namespace declarations depend on the run.</summary>
    public static string? StartTagOf(DomElement element, OutputName name, (OutputName Name, string Value)[] attributes)
    {
        if (!IsPlain(name) || !Array.TrueForAll(attributes, attribute => IsPlain(attribute.Name)) || MayAddAttributes(element))
            return null;

        using var tag = new CharBuffer();
        tag.Append($"<{name.Qualified}");
        foreach ((OutputName attribute, string value) in attributes)
        {
            tag.Append($" {attribute.Qualified}=\"");
            Escaping.AppendAttributeValue(tag, value);
            tag.Append('"');
        }

        tag.Append('>');
        return tag.Cut(0);
    }

    private static bool IsPlain(OutputName name) =>
        name.Namespace is null && !name.Qualified.StartsWith("xmlns", StringComparison.Ordinal);

    private static bool MayAddAttributes(DomElement body)
    {
        for (DomNode? node = Tree.FirstChild(body, withText: false); node is not null;)
        {
            string? instruction = (node as DomElement)?.XslName;
            if (instruction is "attribute" or "copy" or "apply-templates")
                return true;

            // An inner result element takes the attributes that are made inside it.
            node = instruction is null or "element" ? Tree.NextOutside(node, body) : Tree.Next(node, body, withText: false);
        }

        return false;
    }
}
