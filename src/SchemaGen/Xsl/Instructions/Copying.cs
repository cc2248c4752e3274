using SchemaGen.Dom;

namespace SchemaGen.Xsl;

/// <summary>The start of <c>xsl:copy</c>. A node that has a value is copied whole, and the body is skipped.</summary>
internal sealed class StartCopy(EndCopy end) : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        ResultWriter output = run.Output;
        DomNode node = run.Node;
        switch (node.NodeType)
        {
            case DomNodeType.Element:
                output.StartElement(NameOf(node));
                return Next;
            case DomNodeType.Attribute:
                output.Attribute(NameOf(node), node.NodeValue!);
                break;
            case DomNodeType.Text:
                output.Text(node.NodeValue!);
                break;
            case DomNodeType.CDataSection:
                CopySection(output, Section.CData, node);
                break;
            case DomNodeType.Comment:
                CopySection(output, Section.Comment, node);
                break;
            case DomNodeType.ProcessingInstruction:
                CopySection(output, Section.Instruction, node);
                break;
            case DomNodeType.DocumentType:
                output.Markup(node.Xml);
                break;
            default:
                return Next;
        }

        return end.Next;
    }

    public static OutputName NameOf(DomNode node) =>
        OutputName.Of(node.QName!.Qualified, node.QName.Prefix, node.QName.Namespace);

    private static void CopySection(ResultWriter output, Section section, DomNode node)
    {
        output.StartSection(section, node.NodeName);
        output.Text(node.NodeValue!);
        output.EndSection();
    }
}

internal sealed class EndCopy : Instruction
{
    public bool BodyHasNoContent { get; set; }

    public override Instruction? Run(Transformation run)
    {
        if (run.Node is DomElement element)
            run.Output.EndElement(BodyHasNoContent || !element.HasChildNodes());
        return Next;
    }
}

/// <summary>An <c>xsl:attribute</c> without a name, which takes the name of the current attribute or element.</summary>
internal sealed class StartAttributeOfCurrentName : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        DomNode node = run.Node;
        if (node.NodeType is not (DomNodeType.Attribute or DomNodeType.Element))
            throw Place.Error($"<xsl:attribute> needs a name here: the current node, {node.NodeName}, has none to copy.");

        run.Output.StartAttribute(StartCopy.NameOf(node));
        return Next;
    }
}
