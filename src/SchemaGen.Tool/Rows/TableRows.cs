using System.Text;
using SchemaGen.Dom;
using SchemaGen.Tool.Output;
using Spectre.Console;

namespace SchemaGen.Tool.Rows;

/// <summary>Prints rows in aligned columns, for a terminal. It reads them twice, first for the widths.</summary>
internal static class TableRows
{
    // A longer value is printed whole, but does not widen its column.
    private const int Widest = 60;

    public static void Print(RowColumns columns, Action<Action<DomElement>> readRows, TextWriter output)
    {
        using var json = new JsonRows();
        if (columns.Names.Count == 0)
            return;

        Cell[] header = [.. columns.Names.Select(name => new Cell(name))];
        int[] widths = new int[header.Length];
        Measure(header, widths);
        readRows(row => Measure(json.FlatCellsOf(columns, row), widths));

        output.WriteLine(Line(header, widths));
        output.WriteLine(Line([.. widths.Select(width => new Cell(new string('-', width)))], widths));
        readRows(row => output.WriteLine(Line(json.FlatCellsOf(columns, row), widths)));
    }

    private static void Measure(Cell[] cells, int[] widths)
    {
        for (int i = 0; i < cells.Length; i++)
            widths[i] = Math.Max(widths[i], Math.Min(WidthOf(Shown(cells[i])), Widest));
    }

    private static string Line(Cell[] cells, int[] widths)
    {
        var line = new StringBuilder();
        for (int i = 0; i < cells.Length; i++)
        {
            string text = Shown(cells[i]);
            int padding = Math.Max(widths[i] - WidthOf(text), 0);
            bool isNumber = cells[i].IsLiteral && !char.IsLetter(text[0]);
            line.Append(' ', isNumber ? padding : 0).Append(text).Append(' ', isNumber ? 2 : padding + 2);
        }

        return line.ToString().TrimEnd(' ');
    }

    private static string Shown(Cell cell) => Printable.Of(cell.Text ?? "");

    private static int WidthOf(string text) => Ascii.IsValid(text) ? text.Length : text.GetCellWidth();
}
