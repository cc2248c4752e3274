using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Saving;

/// <summary>
/// Writes nodes as XML: as the source had them for saving, or in MSXML's regular form for <see cref="DomNode.Xml"/>.
/// </summary>
internal sealed class NodeWriter(MarkupOutput output, bool isWholeDocument)
{
    private readonly StartTagWriter _tags = new(output, isWholeDocument);
    private readonly FoldedWalk _walk = new();

    /// <summary>The data to write in the XML declaration in place of the document's own, or where it has none.</summary>
    public string? Declaration { get; init; }

    public static string ToXml(DomNode node)
    {
        using var text = new StringWriter();
        using var buffer = new BufferedWriter(text);
        var output = new MarkupOutput(buffer, node.Document.Layout.NewLine ?? (node.IsW3C ? "\n" : "\r\n"), isFaithful: false);
        new NodeWriter(output, node is DomDocument).Write(node);
        buffer.Flush();
        return text.ToString();
    }

    public void Write(DomNode root)
    {
        if (root is DomDocument document)
        {
            WriteDocument(document);
        }
        else if (root is DomAttr attribute)
        {
            _tags.WriteAlone(attribute);
        }
        else if (root is DomDocumentFragment)
        {
            WriteChildren(root);
        }
        else
        {
            WriteSubtree(root);
        }
    }

    private void WriteDocument(DomDocument document)
    {
        FileLayout layout = document.Layout;
        bool keepsLayout = output.IsFaithful || document.IsW3C;
        if (Declaration is not null && document.XmlDeclaration is null)
            output.WriteLiteral($"<?xml {Declaration}?>{(document.FirstChild?.Leading is null ? output.NewLine : "")}");
        if (layout.HiddenDeclaration is { } hidden && hidden == document.XmlDeclaration)
            WriteInstruction(hidden);

        for (DomNode? child = document.FirstChild; child is not null; child = child.Next)
        {
            if (keepsLayout && child is not DomProcessingInstruction { IsDeclaration: true })
                output.WriteBlank(child.Leading);
            if (child == layout.AddedRoot && output.IsFaithful)
                WriteChildren(child);
            else
                WriteSubtree(child);
            if (!keepsLayout)
                output.Write(output.NewLine);
        }

        if (keepsLayout)
            output.WriteBlank(layout.Trailing);
    }

    private void WriteChildren(DomNode parent)
    {
        for (DomNode? child = parent.FirstChild; child is not null; child = child.Next)
        {
            output.WriteBlank(child.Leading);
            WriteSubtree(child);
        }
    }

    private void WriteSubtree(DomNode root)
    {
        for (DomNode node = root; ; output.WriteBlank(node.Leading))
        {
            if (output.LeavesDtd && node is DomEntityReference reference && reference.HasKnownContent(node.Document.Dtd))
            {
                if (_walk.FirstChildOf(node) is { } content)
                {
                    node = content;
                    continue;
                }
            }
            else if (node is not DomElement element)
            {
                WriteLeaf(node);
            }
            else if (Open(element) is { } child)
            {
                node = child;
                continue;
            }

            DomNode? next = null;
            while (node != root && (next = _walk.NextOf(node)) is null)
            {
                node = node.Parent!;
                if (node is DomElement ended)
                    Close(ended);
            }

            if (next is null)
                return;
            node = next;
        }
    }

    // Returns the first child, or null after writing the whole element.
    private DomNode? Open(DomElement element)
    {
        _tags.Open(element);
        bool isEmpty = !element.HasChildNodes();
        if (isEmpty && element.Shape is { ClosesItself: true, Trailing: null })
        {
            output.Write("/>");
            _tags.Close();
            return null;
        }

        output.Write('>');
        if (element.TryGetInlineText(out XmlText text))
            output.WriteText(text);
        else if (!isEmpty)
            return _walk.FirstChildOf(element);
        Close(element);
        return null;
    }

    private void Close(DomElement element)
    {
        output.WriteBlank(element.Trailing);
        output.Write("</");
        output.WriteLiteral(element.TagName);
        if (output.IsFaithful && element.Shape.InEndTag.Length > 0)
            output.Write(element.Shape.InEndTag);
        output.Write('>');
        _tags.Close();
    }

    private void WriteLeaf(DomNode node)
    {
        switch (node)
        {
            case DomCDataSection section:
                output.WriteCData(section.Stored);
                break;
            case DomText text:
                // A spelling's bare '>' could make ']]>' with text that an edit put before it.
                bool mayFollowText = text.PreviousSibling?.NodeType == DomNodeType.Text
                    || (output.LeavesDtd && (text.PreviousSibling is DomEntityReference || text.Parent is DomEntityReference));
                output.WriteText(mayFollowText && text.Data.Contains('>') ? new(text.Data) : text.Stored);
                break;
            case DomComment comment:
                // As XmlWriter does, a space keeps the data from ending the comment.
                string data = output.Unescaped(comment.Stored).Replace("--", "- -", StringComparison.Ordinal)
                    .Replace("--", "- -", StringComparison.Ordinal);
                output.WriteLiteral($"<!--{data}{(data.EndsWith('-') ? " " : "")}-->");
                break;
            case DomProcessingInstruction instruction:
                WriteInstruction(instruction);
                break;
            case DomEntityReference:
                output.WriteLiteral($"&{node.NodeName};");
                break;
            case DomDocumentType doctype:
                output.WriteLiteral(doctype.Source);
                break;
            case DomEntity entity:
                output.WriteLiteral(entity.Source);
                break;
            case DomNotation notation:
                output.WriteLiteral(notation.Source);
                break;
        }
    }

    private void WriteInstruction(DomProcessingInstruction instruction)
    {
        string data = instruction.IsDeclaration && !output.IsFaithful
            ? DeclarationOfText(instruction.Data)
            : output.Unescaped(instruction.Stored);
        if (instruction.IsDeclaration && Declaration is not null)
            data = Declaration;
        string gap = data.Length == 0 || XmlChars.IsBlank(data[0]) ? "" : " ";
        output.WriteLiteral($"<?{instruction.Target}{gap}{data.Replace("?>", "? >", StringComparison.Ordinal)}?>");
    }

    // A string has no bytes, so MSXML leaves the encoding out unless it is the string's own.
    private static string DeclarationOfText(string data)
    {
        string encoding = XmlDeclaration.Find(data, "encoding") is { } name
            && name.Equals("UTF-16", StringComparison.OrdinalIgnoreCase)
            ? $" encoding=\"{name}\""
            : "";
        string standalone = XmlDeclaration.Find(data, "standalone") is { } value ? $" standalone=\"{value}\"" : "";
        return $"version=\"{XmlDeclaration.Find(data, "version") ?? "1.0"}\"{encoding}{standalone}";
    }
}
