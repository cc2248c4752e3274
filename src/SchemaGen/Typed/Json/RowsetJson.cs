using System.Data;
using System.Text.Json;
using SchemaGen.CodeGen;
using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>A rowset as JSON: its rows, and for an ADO recordset its pending changes.</summary>
internal static class RowsetJson
{
    private static readonly string[] s_lists = ["Rows", "PendingInserts", "PendingDeletes", "PendingUpdates"];
    private static readonly string[] s_update = ["Original", "Changes"];
    private static readonly DataRowState[] s_states =
        [DataRowState.Unchanged, DataRowState.Added, DataRowState.Deleted, DataRowState.Modified];

    public static void Write(JsonOutput output, RowContainer container, ElementBinding binding)
    {
        Utf8JsonWriter writer = output.Writer;
        var names = new JsonNames(ListsOf(binding), output.Options);
        var update = new JsonNames(s_update, output.Options);
        ILookup<DataRowState, StoredRow> rows = container.Rows().ToLookup(row => row.State);
        writer.WriteStartObject();
        for (int i = 0; i < ListsOf(binding).Length; i++)
        {
            writer.WriteStartArray(names[i]);
            foreach (StoredRow row in rows[s_states[i]])
            {
                if (row.Changes is null)
                {
                    output.Write(row.Element, binding);
                    continue;
                }

                writer.WriteStartObject();
                writer.WritePropertyName(update[0]);
                output.Write(row.Element, binding);
                writer.WritePropertyName(update[1]);
                output.WriteChanges(row.Changes, binding);
                writer.WriteEndObject();
            }

            writer.WriteEndArray();
        }

        writer.WriteEndObject();
    }

    public static T Read<T>(JsonElement json, JsonSerializerOptions options, ElementBinding binding, Func<string, T> parse)
        where T : XdrElement
    {
        JsonFound[] lists = new JsonNames(ListsOf(binding), options).ValuesIn(new(json, JsonPlace.Root));
        string template = RowsetTemplate.For(binding.Schema.Model);
        RowContainer empty = RowContainer.Of(parse(template).Node.Document, binding.Type)!;
        DomElement holder = empty.Element;
        var markup = new MarkupFromJson();
        var input = new JsonInput(markup, options)
        {
            RowName = Relocation.NameAt(holder, empty.RowNamespace, binding.Type.Name, fallbackPrefix: ""),
            RowsetPrefix = holder.Name.Prefix,
        };

        // The rows go in an empty rs:data, or after the schema in the root.
        bool isAdo = binding.Schema.Model.IsRowset;
        string seam = isAdo ? $"<{holder.TagName}/>" : $"</{holder.TagName}>";
        int cut = template.LastIndexOf(seam, StringComparison.Ordinal);
        markup.Append(isAdo ? $"{template[..cut]}<{holder.TagName}>" : template[..cut].TrimEnd());
        foreach (JsonFound row in lists[0].Items())
        {
            markup.NewLine(1);
            input.Write(row, binding, depth: 1);
        }

        if (isAdo)
            WritePending(lists, binding, markup, input, new(s_update, options));
        markup.From(JsonPlace.Root);
        markup.NewLine(0);
        markup.Append($"</{holder.TagName}>{template[(cut + seam.Length)..]}");
        return markup.Load(parse);
    }

    private static string[] ListsOf(ElementBinding binding) => binding.Schema.Model.IsRowset ? s_lists : s_lists[..1];

    private static void WritePending(
        JsonFound[] lists, ElementBinding binding, MarkupFromJson markup, JsonInput input, JsonNames updateNames)
    {
        foreach (JsonFound row in lists[1].Items())
            WriteIn("insert", row, depth: 1);
        foreach (JsonFound row in lists[2].Items())
            WriteIn("delete", row, depth: 1);
        foreach (JsonFound update in lists[3].Items())
        {
            JsonFound[] pair = updateNames.ValuesIn(update);
            if (!pair[0].HasValue || !pair[1].HasValue)
                throw update.Place.Error($"An update needs both '{updateNames[0]}' and '{updateNames[1]}'.");

            markup.NewLine(1);
            markup.Append($"<{input.RowsetPrefix}:update>");
            WriteIn("original", pair[0], depth: 2);
            markup.NewLine(2);
            input.Write(pair[1], binding, depth: 2, isChanges: true);
            markup.NewLine(1);
            markup.Append($"</{input.RowsetPrefix}:update>");
        }

        void WriteIn(string section, JsonFound row, int depth)
        {
            markup.NewLine(depth);
            markup.Append($"<{input.RowsetPrefix}:{section}>");
            input.Write(row, binding, depth);
            markup.Append($"</{input.RowsetPrefix}:{section}>");
        }
    }
}
