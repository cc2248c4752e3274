using SchemaGen.Patterns;

namespace SchemaGen.Dom;

/// <summary>A document's query settings, replaced as a whole so that a reading thread sees one consistent set.</summary>
internal sealed record SelectionSettings(SelectionLanguage Language, SelectionNamespaces Namespaces, int MaxPatternDepth)
{
    public static SelectionSettings Default { get; } =
        new(SelectionLanguage.XslPattern, SelectionNamespaces.None, Pattern.DefaultMaxDepth);
}
