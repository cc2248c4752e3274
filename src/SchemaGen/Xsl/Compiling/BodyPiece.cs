using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.Syntax;

namespace SchemaGen.Xsl;

/// <summary>
/// A part of a template's body: an element, text to copy, or blank space. Comments and instructions are left out.
/// </summary>
internal readonly record struct BodyPiece(DomElement? Element, string Text, bool IsBlank)
{
    private static readonly BodyPiece Blank = new(null, "", IsBlank: true);

    /// <summary>Reads a body alike whether the stylesheet was loaded with its blank text as nodes or as hidden markers.</summary>
    public static List<BodyPiece> Of(DomElement parent)
    {
        List<BodyPiece> pieces = [];
        for (DomNode? child = Tree.FirstChild(parent, withText: true); child is not null; child = Tree.NextSibling(child))
        {
            if (Tree.BlankBefore(child) is not null)
                AddBlank();

            if (child is DomElement element)
                pieces.Add(new(element, "", IsBlank: false));
            else if (child.NodeType == DomNodeType.Text && IsBlankText(child))
                AddBlank();
            else if (child.NodeType is DomNodeType.Text or DomNodeType.CDataSection)
                pieces.Add(new(null, child.NodeValue!, IsBlank: false));
        }

        if (parent.Trailing is not null)
            AddBlank();
        return pieces;

        bool IsBlankText(DomNode text) =>
            XmlChars.IsBlank(text.NodeValue) && text.ParentNode == parent && parent.Inherited("xml:space") != "preserve";

        void AddBlank()
        {
            if (pieces is not [.., { IsBlank: true }])
                pieces.Add(Blank);
        }
    }
}
