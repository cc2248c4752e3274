using System.Diagnostics;

namespace SchemaGen.Benchmarks;

/// <summary>Writes a recordset of 1 GB and streams it. Run it with the heap capped by DOTNET_GCHeapHardLimit.</summary>
internal static class LargeRecordsetReport
{
    public static void Print()
    {
        string path = Path.GetTempFileName();
        try
        {
            int written = Write(path);
            long start = Stopwatch.GetTimestamp();
            (int count, decimal total) = Ledger.Row.Stream(path)
                .Aggregate((Count: 0, Total: 0m), (sum, row) => (sum.Count + 1, sum.Total + row.Amount.Value));
            if (count != written || total != written * 12.5m)
                throw new InvalidOperationException("The stream lost or misread rows.");

            Console.WriteLine($"{new FileInfo(path).Length / 1e9:F2} GB, "
                + $"{count:N0} rows in {Stopwatch.GetElapsedTime(start).TotalSeconds:F1} s; "
                + $"the heap may use {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20} MB");
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static int Write(string path)
    {
        string[] halves = File.ReadAllText(Documents.SchemaPath("ledger.xml")).Split("</rs:data>");
        using var writer = new StreamWriter(path);
        writer.Write(halves[0]);
        int rows = 0;
        for (; writer.BaseStream.Position < 1L << 30; rows++)
        {
            writer.WriteLine($"\t<z:row Entry='{rows}'{(rows % 7 == 0 ? "" : $" Memo='Payment number {rows} to a supplier'")} "
                + "Amount='12.5'/>");
        }

        writer.Write($"</rs:data>{halves[1]}");
        return rows;
    }
}
