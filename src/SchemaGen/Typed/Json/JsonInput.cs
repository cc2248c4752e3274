using System.Text.Json;
using SchemaGen.CodeGen;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Turns JSON into the markup of elements.</summary>
internal sealed class JsonInput(MarkupFromJson markup, JsonSerializerOptions options)
{
    /// <summary>The name of a recordset's rows, whose prefix the root has declared.</summary>
    public XmlName? RowName { get; init; }

    /// <summary>The prefix of ADO's own elements and attributes.</summary>
    public string RowsetPrefix { get; init; } = "";

    public static T Read<T>(JsonElement json, JsonSerializerOptions options)
        where T : XdrElement<T>, IGeneratedElement<T>
    {
        var markup = new MarkupFromJson();
        markup.Append("<?xml version=\"1.0\" encoding=\"utf-8\"?>");
        markup.NewLine(0);
        new JsonInput(markup, options).Write(new(json, JsonPlace.Root), T.Binding, depth: 0);
        markup.NewLine(0);
        return markup.Load(text => XdrElement<T>.Parse(text));
    }

    /// <summary>Writes an element where no default namespace is declared.</summary>
    public void Write(JsonFound found, ElementBinding binding, int depth, bool isChanges = false)
    {
        string uri = binding.Type.IsNestedRow ? "" : binding.Schema.XmlNamespace;
        var tag = new Tag(RowName ?? new(binding.Type.Name, uri), "", depth);
        NestedWork.Run(Element(found, binding, tag, isChanges));
    }

    private static Queue<JsonFound> Occurrences(JsonFound found, ChildSlot slot, JsonShape shape)
    {
        if (shape.Repeats(slot) || !found.HasValue)
            return new(found.Items());

        // An open model lets a child that is declared once come again.
        bool isValueArray = JsonShape.ClassOf(slot) is { } child
            ? child.IsEnumerable
            : JsonValues.IsArray(JsonShape.RuleOf(slot));
        bool isSeveral = found.Json.ValueKind == JsonValueKind.Array && found.Json.GetArrayLength() > 1
            && (!isValueArray || found.Json[0].ValueKind == JsonValueKind.Array);
        return new(isSeveral ? found.Items() : [found]);
    }

    private IEnumerable<NestedWork> Element(JsonFound found, ElementBinding binding, Tag tag, bool isChanges = false)
    {
        var shape = JsonShape.Of(binding, options);
        JsonFound[] values;
        if (shape.IsArray && found.Json.ValueKind != JsonValueKind.Object)
        {
            found.Place.Expect(found.Json, JsonValueKind.Array);
            values = new JsonFound[shape.OrderIndex + 1];
            values[0] = found;
        }
        else
        {
            values = shape.Names.ValuesIn(found);
        }

        Open(tag, found.Place);
        WriteAttributes(values, shape, isChanges);
        markup.From(found.Place);
        List<Part> parts = Parts(values, shape);
        if (parts.Count == 0)
        {
            markup.Append("/>");
            yield break;
        }

        markup.Append(">");
        bool isIndented = !shape.HasText && parts.TrueForAll(part => part.Slot is not null);
        foreach (Part part in parts)
        {
            if (isIndented)
                markup.NewLine(tag.Depth + 1);
            markup.From(part.Found.Place);
            if (part.Slot is null)
                markup.Text(part.Text);
            else if (JsonShape.ClassOf(part.Slot) is { } child)
                yield return new(Element(part.Found, child, tag.Child(part.Slot)));
            else
                WriteLeaf(part.Found, part.Slot, tag.Child(part.Slot));
        }

        markup.From(found.Place);
        if (isIndented)
            markup.NewLine(tag.Depth);
        markup.Append($"</{tag.Name.Qualified}>");
    }

    private void Open(Tag tag, JsonPlace place)
    {
        markup.From(place);
        markup.Append($"<{tag.Name.Qualified}");
        if (tag.InnerNamespace != tag.OuterNamespace)
            markup.Attribute("xmlns", tag.InnerNamespace);
    }

    private void WriteLeaf(JsonFound found, ChildSlot slot, Tag tag)
    {
        Open(tag, found.Place);
        markup.Append(">");
        markup.Text(JsonValues.Read(found, JsonShape.RuleOf(slot), options));
        markup.Append($"</{tag.Name.Qualified}>");
    }

    private void WriteAttributes(JsonFound[] values, JsonShape shape, bool isChanges)
    {
        HashSet<string> prefixes = ["", "xml"];
        List<string> emptied = [];
        for (int i = 0; i < shape.Attributes.Length; i++)
        {
            AttributeUse use = shape.Type.Attributes[i];
            if (isChanges && values[i].Json.ValueKind == JsonValueKind.Null)
                emptied.Add(use.Name.Local);

            ValueRule rule = shape.Attributes[i].Rule;
            string? text = values[i].HasValue ? JsonValues.Read(values[i], rule, options) : null;
            if (use.IsFixed && (text is null || text == JsonValues.Canonical(use.Default!, rule)))
                text = use.Default;
            if (text is null)
                continue;

            if (values[i].HasValue)
                markup.From(values[i].Place);
            if (prefixes.Add(use.Name.Prefix))
                markup.Attribute($"xmlns:{use.Name.Prefix}", use.Name.Namespace);
            markup.Attribute(use.Name.Qualified, text);
        }

        if (emptied.Count > 0)
            markup.Attribute($"{RowsetPrefix}:forcenull", string.Join(' ', emptied));
    }

    // The text and children: first those that $order names, then the rest in the order of their properties.
    private List<Part> Parts(JsonFound[] values, JsonShape shape)
    {
        ChildSlot[] slots = shape.Binding.Slots;
        Queue<JsonFound>[] waiting = Array.ConvertAll(slots, slot => Occurrences(values[shape.IndexOf(slot)], slot, shape));
        JsonFound textValue = shape.HasText ? values[shape.TextIndex] : default;
        string text = textValue.HasValue ? JsonValues.Read(textValue, shape.Type.Rule, options) : "";
        int used = 0;
        List<Part> parts = [];
        foreach (JsonFound step in values[shape.OrderIndex].Items())
        {
            if (step.Json.ValueKind == JsonValueKind.Number)
            {
                if (!step.Json.TryGetInt32(out int length) || length <= 0 || length > text.Length - used)
                    throw step.Place.Error($"Expected a length within the {text.Length - used} characters of text that remain.");
                parts.Add(new(textValue, null, text.Substring(used, length)));
                used += length;
                continue;
            }

            string name = step.Place.StringOf(step.Json);
            int slot = shape.Names.IndexOf(name) - shape.Attributes.Length;
            if (XmlChars.IsBlank(name))
                parts.Add(new(step, null, name));
            else if (slot < 0 || slot >= slots.Length)
                throw step.Place.Error("Expected the name of a property that holds child elements.");
            else if (waiting[slot].TryDequeue(out JsonFound child))
                parts.Add(new(child, slots[slot], ""));
        }

        if (used > 0 && used < text.Length)
            throw values[shape.OrderIndex].Place.Error($"The lengths add up to {used}, but the text has {text.Length}.");
        if (used < text.Length)
            parts.Insert(0, new(textValue, null, text));
        foreach (ChildSlot slot in slots)
            parts.AddRange(waiting[slot.Kind.Slot].Select(child => new Part(child, slot, "")));
        return parts;
    }

    /// <summary>A child, or with no slot some text.</summary>
    private readonly record struct Part(JsonFound Found, ChildSlot? Slot, string Text);

    /// <summary>An element's name, and the default namespace around it.</summary>
    private readonly record struct Tag(XmlName Name, string OuterNamespace, int Depth)
    {
        public string InnerNamespace => Name.Prefix.Length == 0 ? Name.Namespace : OuterNamespace;

        public Tag Child(ChildSlot slot) =>
            new(new(slot.Kind.Name.Local, slot.Kind.Name.Namespace ?? Name.Namespace), InnerNamespace, Depth + 1);
    }
}
