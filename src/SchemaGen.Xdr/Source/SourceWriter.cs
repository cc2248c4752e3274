using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Writes a schema's source back as XML.</summary>
internal static class SourceWriter
{
    /// <summary>
    /// The element as text with line feeds. <paramref name="attributesOf"/> may put other attributes on an element.
    /// </summary>
    public static string Write(SourceElement root, Func<SourceElement, IEnumerable<SourceAttribute>>? attributesOf = null)
    {
        using var writer = new StringWriter();
        foreach ((SourceNode node, bool isEnd) in root.Walk())
        {
            switch (node)
            {
                case SourceElement { Children.Count: > 0 } element when isEnd:
                    writer.Write($"</{element.Name}>");
                    break;
                case SourceElement element when !isEnd:
                    WriteStartTag(writer, element, attributesOf?.Invoke(element) ?? element.Attributes);
                    break;
                case SourceText text:
                    XmlEscaping.WriteText(writer, text.Value, "\n");
                    break;
                case SourceComment comment:
                    writer.Write($"<!--{XmlChars.NormalizeLineEnds(comment.Value)}-->");
                    break;
            }
        }

        return writer.ToString();
    }

    private static void WriteStartTag(StringWriter writer, SourceElement element, IEnumerable<SourceAttribute> attributes)
    {
        writer.Write('<');
        writer.Write(element.Name.Qualified);
        foreach (SourceAttribute attribute in attributes)
        {
            writer.Write(' ');
            writer.Write(attribute.Name.Qualified);
            writer.Write("=\"");
            XmlEscaping.WriteAttribute(writer, attribute.Value, '"');
            writer.Write('"');
        }

        writer.Write(element.Children.Count > 0 ? ">" : "/>");
    }
}
