using SchemaGen.Xsl;

namespace SchemaGen.Dom;

public abstract partial class DomNode
{
    /// <summary>
    /// Transforms this node with a WD-xsl or XSLT 1.0 stylesheet, which is compiled once and again only after an edit.
    /// </summary>
    /// <param name="stylesheet">The stylesheet's document, or an element of it.</param>
    /// <param name="options">The limits, or null for the defaults.</param>
    /// <exception cref="StylesheetException">The stylesheet is wrong, or the transform failed.</exception>
    public string TransformNode(DomNode stylesheet, StylesheetOptions? options = null) =>
        Stylesheet.For(stylesheet, options).Transform(this);

    /// <summary>Transforms this node, and loads the result into a document.</summary>
    /// <param name="stylesheet">The stylesheet's document, or an element of it.</param>
    /// <param name="output">The document whose content is replaced.</param>
    /// <param name="options">The limits, or null for the defaults.</param>
    /// <exception cref="StylesheetException">
    /// The stylesheet is wrong, the transform failed, or its result did not load.
    /// </exception>
    public void TransformNodeToObject(DomNode stylesheet, DomDocument output, StylesheetOptions? options = null) =>
        Stylesheet.For(stylesheet, options).Transform(this, output);

    /// <summary>Transforms this node into a stream, in UTF-8 unless the stylesheet declares another encoding.</summary>
    /// <param name="stylesheet">The stylesheet's document, or an element of it.</param>
    /// <param name="output">The stream, which is left open.</param>
    /// <param name="options">The limits, or null for the defaults.</param>
    /// <exception cref="StylesheetException">The stylesheet is wrong, or the transform failed.</exception>
    public void TransformNodeToObject(DomNode stylesheet, Stream output, StylesheetOptions? options = null) =>
        Stylesheet.For(stylesheet, options).Transform(this, output);

    /// <summary>Transforms this node into a writer.</summary>
    /// <param name="stylesheet">The stylesheet's document, or an element of it.</param>
    /// <param name="output">The writer, which is left open.</param>
    /// <param name="options">The limits, or null for the defaults.</param>
    /// <exception cref="StylesheetException">The stylesheet is wrong, or the transform failed.</exception>
    public void TransformNodeToObject(DomNode stylesheet, TextWriter output, StylesheetOptions? options = null) =>
        Stylesheet.For(stylesheet, options).Transform(this, output);
}
