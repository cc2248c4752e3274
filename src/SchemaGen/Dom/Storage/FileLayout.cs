using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>What saving needs to know about a document's source, beyond its nodes.</summary>
internal sealed class FileLayout
{
    /// <summary>Null unless the document was read from bytes.</summary>
    public DetectedEncoding? Encoding { get; set; }

    /// <summary>The encoding that the declaration named when it was read; if it names another now, that one counts.</summary>
    public string? DeclaredEncoding { get; set; }

    /// <summary>The first line end in the source; null if it had none.</summary>
    public string? NewLine { get; set; }

    /// <summary>The white space that ends the file.</summary>
    public string? Trailing { get; set; }

    /// <summary>The XML declaration in the W3C dialect, where it is not a node.</summary>
    public DomProcessingInstruction? HiddenDeclaration { get; set; }

    /// <summary>The root element that was put around a rootless fragment, and is left out again on saving.</summary>
    public DomElement? AddedRoot { get; set; }
}
