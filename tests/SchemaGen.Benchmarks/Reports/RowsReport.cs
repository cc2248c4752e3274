using System.Xml;
using SchemaGen.Tool.Output;

namespace SchemaGen.Benchmarks;

/// <summary>Measures <c>schemagen rows</c>: its memory at ten times the rows, and its time beside a bare XmlReader.</summary>
internal static class RowsReport
{
    private const int FewRows = 30_000;
    private const int ManyRows = FewRows * 10;
    private const int WarmUpTurns = 8;
    private const int Turns = 7;

    public static void Print()
    {
        string few = Write(FewRows);
        string many = Write(ManyRows);
        try
        {
            Console.WriteLine($"{ManyRows:N0} rows, {new FileInfo(many).Length / 1e6:F0} MB; processor time, median of {Turns}");
            foreach (string format in new[] { "csv", "json" })
            {
                PrintTime(many, format);
                Console.WriteLine($"{format}: most live memory {LiveMemory(few, FewRows, format) / 1024:N0} KB at {FewRows:N0} "
                    + $"rows, {LiveMemory(many, ManyRows, format) / 1024:N0} KB at {ManyRows:N0}");
            }
        }
        finally
        {
            File.Delete(few);
            File.Delete(many);
        }
    }

    // They take turns, so that other work on the machine weighs on both alike.
    private static void PrintTime(string path, string format)
    {
        List<double> peer = [];
        List<double> ours = [];
        for (int turn = 0; turn < WarmUpTurns + Turns; turn++)
        {
            peer.Add(Milliseconds(() => ReadBare(path)));
            ours.Add(Milliseconds(() => Run(path, ManyRows, format, new Sink(watchesMemory: false))));
        }

        double ratio = Median(ours.Zip(peer, (one, other) => one / other));
        Console.WriteLine($"{format}: {Median(ours):F0} ms, XmlReader {Median(peer):F0} ms, ratio {ratio:F2}");
    }

    private static double Median(IEnumerable<double> turns) => turns.Skip(WarmUpTurns).Order().ElementAt(Turns / 2);

    private static double Milliseconds(Action work)
    {
        TimeSpan before = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - before).TotalMilliseconds;
    }

    private static long LiveMemory(string path, int rows, string format)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        var sink = new Sink(watchesMemory: true);
        Run(path, rows, format, sink);
        return sink.MostMemory - before;
    }

    private static void ReadBare(string path)
    {
        using var reader = XmlReader.Create(path);
        while (reader.Read())
        {
        }
    }

    private static void Run(string path, int rows, string format, Sink sink)
    {
        var terminal = new Terminal(Stream.Null, sink, Console.Error);
        int exitCode = Tool.CommandLine.Run(["rows", path, "--format", format], terminal);
        if (exitCode != 0 || sink.Lines != rows + (format == "csv" ? 1 : 2))
            throw new InvalidOperationException("The command failed or lost rows.");
    }

    private static string Write(int rows)
    {
        string path = Path.GetTempFileName();
        string[] halves = File.ReadAllText(Documents.SchemaPath("ledger.xml")).Split("</rs:data>");
        using var writer = new StreamWriter(path);
        writer.Write(halves[0]);
        for (int row = 0; row < rows; row++)
        {
            string memo = row % 7 == 0 ? "" : $" Memo='Payment number {row} to a supplier'";
            writer.WriteLine($"\t<z:row Entry='{row}'{memo} Amount='{row % 9973}.{row % 97}'/>");
        }

        writer.Write($"</rs:data>{halves[1]}");
        return path;
    }

    // Counts lines and keeps nothing.
    private sealed class Sink(bool watchesMemory) : MemoryStream
    {
        private int _writes;

        public int Lines { get; private set; }

        public long MostMemory { get; private set; }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            Lines += buffer.Count((byte)'\n');
            _writes++;
            if (watchesMemory && _writes % 16 == 1)
                MostMemory = Math.Max(MostMemory, GC.GetTotalMemory(forceFullCollection: true));
        }
    }
}
