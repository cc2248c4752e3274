using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using SchemaGen.Dom;

namespace SchemaGen.Tool.Rows;

/// <summary>Writes rows as JSON objects, and nested rows as arrays of them.</summary>
internal sealed class JsonRows : IDisposable
{
    private const int ChunkSize = 32 * 1024;

    private static readonly JsonWriterOptions s_options =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true };

    private readonly ArrayBufferWriter<byte> _buffer = new();
    private readonly Dictionary<RowColumns, JsonEncodedText[]> _keys = [];
    private readonly Utf8JsonWriter _json;

    public JsonRows() => _json = new(_buffer, s_options);

    /// <summary>Prints an array with one row on each line.</summary>
    public static void Print(RowColumns columns, Action<Action<DomElement>> readRows, Stream output)
    {
        using var writer = new JsonRows();
        ArrayBufferWriter<byte> buffer = writer._buffer;
        bool isFirst = true;
        buffer.Write("["u8);
        readRows(row =>
        {
            buffer.Write(isFirst ? "\n"u8 : ",\n"u8);
            isFirst = false;
            writer.WriteRow(columns, row);
            writer.EndValue();
            if (buffer.WrittenCount < ChunkSize)
                return;
            output.Write(buffer.WrittenSpan);
            buffer.ResetWrittenCount();
        });
        buffer.Write(isFirst ? "]\n"u8 : "\n]\n"u8);
        output.Write(buffer.WrittenSpan);
    }

    /// <summary>A row's cells for a format that has no nesting, where nested rows are JSON text.</summary>
    public Cell[] FlatCellsOf(RowColumns columns, DomElement row)
    {
        Cell[] cells = columns.CellsOf(row);
        for (int i = 0; i < cells.Length; i++)
        {
            if (columns.Nested[i] is null)
                continue;

            WriteNested(columns, row, i);
            EndValue();
            cells[i] = new(Encoding.UTF8.GetString(_buffer.WrittenSpan));
            _buffer.ResetWrittenCount();
        }

        return cells;
    }

    public void Dispose() => _json.Dispose();

    private void EndValue()
    {
        _json.Flush();
        _json.Reset();
    }

    // The layout has refused rows that nest deeply.
    private void WriteRow(RowColumns columns, DomElement row)
    {
        if (!_keys.TryGetValue(columns, out JsonEncodedText[]? keys))
        {
            keys = [.. columns.Names.Select(name => JsonEncodedText.Encode(name, s_options.Encoder))];
            _keys[columns] = keys;
        }

        Cell[] cells = columns.CellsOf(row);
        _json.WriteStartObject();
        for (int i = 0; i < cells.Length; i++)
        {
            _json.WritePropertyName(keys[i]);
            if (columns.Nested[i] is not null)
                WriteNested(columns, row, i);
            else if (cells[i] is { IsLiteral: true, Text: { } literal })
                _json.WriteRawValue(literal, skipInputValidation: true);
            else
                _json.WriteStringValue(cells[i].Text);
        }

        _json.WriteEndObject();
    }

    private void WriteNested(RowColumns columns, DomElement row, int column)
    {
        _json.WriteStartArray();
        foreach (DomElement nested in columns.NestedRows(row, column))
            WriteRow(columns.Nested[column]!, nested);
        _json.WriteEndArray();
    }
}
