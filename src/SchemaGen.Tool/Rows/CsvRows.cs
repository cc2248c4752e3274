using System.Buffers;
using SchemaGen.Dom;

namespace SchemaGen.Tool.Rows;

/// <summary>Prints rows as RFC 4180 describes.</summary>
internal static class CsvRows
{
    private static readonly SearchValues<char> s_needQuotes = SearchValues.Create(",\"\r\n");

    public static void Print(RowColumns columns, Action<Action<DomElement>> readRows, TextWriter output)
    {
        using var json = new JsonRows();
        if (columns.Names.Count == 0)
            return;

        WriteLine([.. columns.Names.Select(name => new Cell(name))], output);
        readRows(row => WriteLine(json.FlatCellsOf(columns, row), output));
    }

    private static void WriteLine(Cell[] cells, TextWriter output)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            if (i > 0)
                output.Write(',');
            if (cells[i].IsLiteral)
                output.Write(cells[i].Text);
            else if (cells[i].Text is { } text)
                WriteText(text, output);
        }

        // Many readers skip an empty line.
        if (cells is [{ Text: null }])
            output.Write("\"\"");
        output.Write("\r\n");
    }

    private static void WriteText(string text, TextWriter output)
    {
        if (LooksLikeFormula(text))
            text = $"'{text}";
        if (text.Length > 0 && !text.AsSpan().ContainsAny(s_needQuotes))
        {
            output.Write(text);
            return;
        }

        output.Write('"');
        output.Write(text.Replace("\"", "\"\""));
        output.Write('"');
    }

    // Spreadsheets pass over leading white space, and East Asian ones take the full-width signs too.
    private static bool LooksLikeFormula(string text) =>
        text is ['\t' or '\r' or '\n', ..]
        || (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '\uFF1D' or '\uFF0B' or '\uFF0D' or '\uFF20', ..]
            && !IsNegativeNumber(text));

    private static bool IsNegativeNumber(string text) =>
        text[0] == '-' && Xdr.ScalarText.TrySplit(text, out _, out _, out _);
}
