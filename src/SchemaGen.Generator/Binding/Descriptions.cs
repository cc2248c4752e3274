using System.Text;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Generator.Binding;

/// <summary>Gathers what a schema says about a declaration, for doc comments.</summary>
internal static class Descriptions
{
    /// <summary>The description and the comment of a reference, or failing that of its declaration.</summary>
    public static string? Prose(SourceElement? reference, Declaration? declaration) =>
        ProseOf(reference) ?? ProseOf(declaration?.Source);

    /// <summary>A value's datatype, facets, default and annotations, as sentences that start with a space.</summary>
    public static string Facts(Declaration? declaration, AttributeUse? use = null)
    {
        var facts = new StringBuilder();
        ValueRule? rule = declaration?.Rule;
        if (rule?.DeclaredType is { } type)
            facts.Append($" Datatype {Code(type.Name)}.");
        if (rule?.MinLength is { } min)
            facts.Append($" Length at least {min}.");
        if (rule?.MaxLength is { } max)
            facts.Append($" Length at most {max}.");
        if (use?.Default is { } value)
            facts.Append($" {(use.IsFixed ? "Fixed at" : "Default")} {Code(value)}.");

        IEnumerable<SourceAttribute> annotations = (declaration?.Annotations ?? []).Concat(
            use?.Source?.Attributes.Where(attribute => attribute.Name.Namespace is not ("" or NamespaceScope.Xmlns)) ?? []);
        foreach (SourceAttribute annotation in annotations.Where(annotation =>
            annotation.Name.Namespace != XdrNamespaces.Options))
        {
            facts.Append(' ').Append(Code($"{annotation.Name}=\"{annotation.Value}\""));
        }

        return facts.ToString();
    }

    public static string Code(string text) => $"<c>{Escape(text)}</c>";

    /// <summary>Text as one line of a doc comment. C# ends lines at more characters than XML does.</summary>
    public static string Escape(string text)
    {
        if (text.All(c => c is >= ' ' and < '\u007F' and not ('<' or '>' or '&')))
            return text;

        var escaped = new StringBuilder();
        foreach (char c in text)
        {
            escaped.Append(c switch
            {
                '<' => "&lt;",
                '>' => "&gt;",
                '&' => "&amp;",
                '\u2028' or '\u2029' or '\uFFFE' or '\uFFFF' => " ",
                _ => char.IsControl(c) ? " " : c.ToString(),
            });
        }

        return escaped.ToString();
    }

    private static string? ProseOf(SourceElement? element)
    {
        if (element is null)
            return null;

        IEnumerable<string> descriptions = element.Children.OfType<SourceElement>()
            .Where(child => child.Name.Local == "description" && XdrNamespaces.IsSchema(child.Name.Namespace))
            .Select(description => string.Concat(description.Walk().Select(step => (step.Node as SourceText)?.Value)));
        string prose = string.Join(" ", descriptions.Concat(CommentsAbove(element).Reverse()).SelectMany(BlankSeparated.Split));
        return prose.Length > 0 ? prose : null;
    }

    // An empty line parts a comment from what follows. One that ends another's line, or holds
    // old markup, says nothing of this one.
    private static IEnumerable<string> CommentsAbove(SourceElement element)
    {
        List<SourceNode> siblings = element.Parent?.Children ?? [];
        for (int i = element.PreviousCount - 1; i >= 0; i--)
        {
            if (siblings[i] is SourceText { IsBlank: true } gap && gap.Value.IndexOf('\n') == gap.Value.LastIndexOf('\n'))
                continue;
            if (siblings[i] is not SourceComment comment || comment.Value.TrimStart().StartsWith("<", StringComparison.Ordinal)
                || EndsAnothersLine(siblings, i))
            {
                yield break;
            }

            yield return comment.Value;
        }
    }

    private static bool EndsAnothersLine(List<SourceNode> siblings, int comment) =>
        IsLineBreak(siblings[comment + 1]) && comment > 0 && !IsLineBreak(siblings[comment - 1])
        && (comment > 1 || siblings[0] is SourceElement);

    private static bool IsLineBreak(SourceNode node) => node is SourceText text && text.Value.Contains('\n');
}
