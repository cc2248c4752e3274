using SchemaGen.Dom;

namespace SchemaGen.Xsl;

/// <summary>A position in a stylesheet, kept so that a compiled stylesheet need not keep its document.</summary>
internal readonly record struct StylesheetPlace(string? Url, int Line, int Column)
{
    public static StylesheetPlace Of(DomNode node) =>
        new(string.IsNullOrEmpty(node.Document.Url) ? null : node.Document.Url, node.Line, node.Column);

    public StylesheetException Error(string reason, Exception? cause = null) => new(reason, this, cause);
}
