using System.Text.Json;
using System.Text.Json.Serialization;
using SchemaGen.CodeGen;
using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Writes elements as JSON.</summary>
internal sealed class JsonOutput(Utf8JsonWriter writer, JsonSerializerOptions options)
{
    private const int DefaultMaxDepth = 64;

    public Utf8JsonWriter Writer => writer;

    public JsonSerializerOptions Options => options;

    /// <summary>Writes an element; one that has no class is its value.</summary>
    public void Write(DomElement element, ElementBinding? binding)
    {
        if (binding is null)
            JsonValues.Write(writer, NodeText.Own(element), element.Type?.Rule ?? ValueRule.Untyped, options);
        else
            NestedWork.Run(Element(element, binding));
    }

    /// <summary>Writes the columns that a pending update changes: no others, and null for one that it empties.</summary>
    public void WriteChanges(DomElement row, ElementBinding binding) => NestedWork.Run(Element(row, binding, isChanges: true));

    private IEnumerable<NestedWork> Element(DomElement element, ElementBinding binding, bool isChanges = false)
    {
        var shape = JsonShape.Of(binding, options);
        var content = new ElementContent(element, shape);
        if (shape.IsArray && XmlChars.IsBlank(content.Text) && content.Order is null)
        {
            yield return new(Children(content.In(binding.Slots[0]), binding.Slots[0], asArray: true));
            yield break;
        }

        CheckDepth();
        writer.WriteStartObject();
        if (isChanges)
            WriteChangedColumns(element, shape);
        else
            WriteAttributes(element, shape);

        foreach (ChildSlot slot in binding.Slots)
        {
            // An open model lets a child that is declared once come again.
            List<DomElement> children = content.In(slot);
            bool asArray = shape.Repeats(slot) || children.Count > 1;
            if (asArray || children.Count == 1)
            {
                writer.WritePropertyName(shape.Names[shape.IndexOf(slot)]);
                yield return new(Children(children, slot, asArray));
            }
            else
            {
                WriteAbsent(shape.Names[shape.IndexOf(slot)]);
            }
        }

        if (shape.HasText)
            WriteValue(shape.Names[shape.TextIndex], content.Text, shape.Type.Rule);
        if (content.Order is { } order)
            WriteOrder(order, shape);
        writer.WriteEndObject();
    }

    private IEnumerable<NestedWork> Children(List<DomElement> children, ChildSlot slot, bool asArray)
    {
        if (asArray)
        {
            CheckDepth();
            writer.WriteStartArray();
        }

        ElementBinding? binding = JsonShape.ClassOf(slot);
        foreach (DomElement child in children)
        {
            if (binding is null)
                WriteValue(null, NodeText.Own(child), JsonShape.RuleOf(slot));
            else
                yield return new(Element(child, binding));
        }

        if (asArray)
            writer.WriteEndArray();
    }

    private void WriteAttributes(DomElement element, JsonShape shape)
    {
        for (int i = 0; i < shape.Attributes.Length; i++)
        {
            if (shape.Attributes[i].Read(element) is { } text)
                WriteValue(shape.Names[i], text, shape.Attributes[i].Rule);
            else
                WriteAbsent(shape.Names[i]);
        }
    }

    private void WriteChangedColumns(DomElement row, JsonShape shape)
    {
        int forced = row.IndexOfAttribute(XdrNamespaces.Rowset, "forcenull");
        List<string> emptied = forced < 0 ? [] : BlankSeparated.Split(row.AttributeValueAt(forced));
        for (int i = 0; i < shape.Attributes.Length; i++)
        {
            ValuePlace column = shape.Attributes[i];
            if (emptied.Contains(shape.Type.Attributes[i].Name.Local, StringComparer.OrdinalIgnoreCase))
                writer.WriteNull(shape.Names[i]);
            else if (column.NodeIn(row) is DomAttr { Specified: true })
                WriteValue(shape.Names[i], column.Read(row)!, column.Rule);
        }
    }

    private void WriteValue(string? name, string text, ValueRule rule)
    {
        if (name is not null)
            writer.WritePropertyName(name);
        if (JsonValues.IsArray(rule))
            CheckDepth();
        JsonValues.Write(writer, text, rule, options);
    }

    private void WriteAbsent(string name)
    {
        if (options.DefaultIgnoreCondition is not (JsonIgnoreCondition.WhenWritingNull or JsonIgnoreCondition.WhenWritingDefault))
            writer.WriteNull(name);
    }

    private void WriteOrder(List<ElementContent.OrderEntry> order, JsonShape shape)
    {
        CheckDepth();
        writer.WriteStartArray(shape.Names[shape.OrderIndex]);
        foreach (ElementContent.OrderEntry step in order)
        {
            if (step.Length > 0)
                writer.WriteNumberValue(step.Length);
            else
                writer.WriteStringValue(step.Blank ?? shape.Names[shape.IndexOf(step.Slot!)]);
        }

        writer.WriteEndArray();
    }

    private void CheckDepth()
    {
        int limit = options.MaxDepth == 0 ? DefaultMaxDepth : options.MaxDepth;
        if (writer.CurrentDepth >= limit)
            throw new JsonException($"The document is nested deeper than {limit}. Raise JsonSerializerOptions.MaxDepth.");
    }
}
