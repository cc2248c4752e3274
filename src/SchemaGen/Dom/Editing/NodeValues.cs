using SchemaGen.Syntax;

namespace SchemaGen.Dom;

/// <summary>Sets the value or the text of any kind of node.</summary>
internal static class NodeValues
{
    /// <summary>MSXML turns the line ends of assigned text into line feeds, as a parser does.</summary>
    public static string Assigned(DomDocument document, string text) => document.IsW3C ? text : XmlChars.NormalizeLineEnds(text);

    public static void SetValue(DomNode node, string value)
    {
        if (node is DomAttr or DomCharacterData or DomProcessingInstruction)
            SetText(node, value);
        else if (!node.IsW3C)
            throw TakesNone(node, "value");
    }

    public static void SetText(DomNode node, string text)
    {
        node.RequireWritable();
        switch (node)
        {
            case DomCharacterData data:
                TreeEditor.SetData(data, Assigned(node.Document, text));
                break;
            case DomProcessingInstruction instruction:
                XmlText stored = InstructionData(instruction.Target, text);
                using (TreeEditor.Changing(node))
                    instruction.Stored = stored;
                break;
            case DomAttr attribute:
                if (!node.IsW3C && attribute is { Owner: not null, AttributeName.DeclaredPrefix: not null }
                    && attribute.Value != text)
                {
                    throw new DomException(DomErrorCode.NoModificationAllowed,
                        $"'{attribute.Name}' cannot be changed, since the names that use it would keep their namespace. "
                            + "Use RenameNode.");
                }

                TreeEditor.SetText(node, text);
                break;
            case DomElement or DomDocumentFragment:
                TreeEditor.SetText(node, Assigned(node.Document, text));
                break;
            default:
                throw TakesNone(node, "text");
        }
    }

    public static XmlText InstructionData(string target, string data)
    {
        if (target == "xml")
            XmlDeclaration.Parse(data, (_, code, message) => new DomException(DomErrorCode.Syntax, message, code));
        return new(data);
    }

    private static DomException TakesNone(DomNode node, string what) =>
        new(DomErrorCode.NoDataAllowed, $"A node of type {node.NodeTypeString} takes no {what}.");
}
