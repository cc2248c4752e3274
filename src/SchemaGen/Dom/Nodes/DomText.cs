using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Text in an element or attribute.</summary>
public partial class DomText : DomCharacterData
{
    internal DomText(DomDocument document, XmlText data)
        : base(document, data)
    {
    }

    /// <inheritdoc/>
    public override DomNodeType NodeType => DomNodeType.Text;

    /// <inheritdoc/>
    public override string NodeName => "#text";

    /// <summary>The data of this node and of the text and CDATA next to it, through entity references.</summary>
    public string WholeText => string.Concat(TextRuns.Around(this).Select(text => text.Data));

    /// <summary>Whether this is white space in an element that a schema or the DTD declares to hold elements only.</summary>
    public bool IsElementContentWhitespace =>
        this is not DomCDataSection && XmlChars.IsBlank(Data) && EnclosingElement is { } element
        && DomTypeInfo.HoldsElementsOnly(element);

    /// <summary>Cuts the node at an offset, and returns a new next sibling that holds the rest.</summary>
    /// <exception cref="DomException">The offset is out of range, or the node is read-only.</exception>
    public DomText SplitText(int offset)
    {
        RequireWritable();
        var rest = new XmlText(SubstringData(offset, int.MaxValue));
        DomText next = this is DomCDataSection ? new DomCDataSection(Document, rest) : new DomText(Document, rest);
        TreeEditor.SetData(this, Data[..offset]);
        if (Parent is not null)
            TreeEditor.Insert(Parent, next, Next);
        return next;
    }

    /// <summary>
    /// Replaces all of <see cref="WholeText"/>, and returns the node that holds the new text; null if that is empty.
    /// </summary>
    /// <exception cref="DomException">Some of the text is in an entity that holds more than text.</exception>
    public DomText? ReplaceWholeText(string content) => TextRuns.Replace(this, NodeValues.Assigned(Document, content ?? ""));
}
