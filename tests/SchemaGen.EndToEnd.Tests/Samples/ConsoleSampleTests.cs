namespace SchemaGen.EndToEnd.Tests;

public class ConsoleSampleTests
{
    [Fact]
    public void Schedule_prints_each_class_with_its_people()
    {
        string[] classes = Sample.Run("Schedule").Clean().Output.Split("\n\n", StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(["ASTR210", "BOTA115", "CART340", "LING101", "MUSI050"], classes.Select(text => text[..7]));
        Assert.Equal(
            """
            LING101  How Alphabets Travel  (units: 3)
              teacher  Wen Halloran (teaches 2)
              student  Greta Anand (Freshman, part-time)
              student  Bashir Lindqvist (Freshman, full-time)
              student  Dmitri Okonkwo (Sophomore, full-time)
              student  Hugo Szabó (Sophomore, full-time)
            """,
            classes[3]);
    }

    [CorpusFact]
    public void Schedule_reads_another_document_by_a_relative_path()
    {
        string[] lines = Sample.Run("Schedule", "../shared/examples/schedule/Schedule.xml").Clean().OutputLines;

        Assert.Equal(["ENGL6004", "HIST6010", "ENGL6020"], lines.Where(line => line[0] != ' ').Select(line => line[..8]));
        Assert.Equal(12, lines.Count(line => line.StartsWith("  student", StringComparison.Ordinal)));
    }

    [Fact]
    public void Schedule_reports_three_mistakes_at_once()
    {
        using var folder = new TempFolder();
        string path = folder.Write("my term.xml", Sample.Read("Schedule/autumn.xml")
            .Replace("units=\"2\"", "units=\"9\"").Replace("S7 S2", "S7 S22").Replace(" name=\"Esme Varga\"", ""));

        Outcome outcome = Sample.Run("Schedule", path);

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Collection(
            outcome.ErrorLines,
            line => Assert.Matches(@"my term\.xml\(5,\d+\): error XDR0407: .*'9'.*\.5", line),
            line => Assert.Matches(@"my term\.xml\(7,\d+\): error XDR0409: .*'S22'", line),
            line => Assert.Matches(@"my term\.xml\(20,\d+\): error XDR0406: .*'name'", line));
    }

    [Fact]
    public void Recordset_lists_and_totals_the_rows_that_are_not_pending() => Assert.Equal(
        """
        Invoice  Plant             Shipped     Quantity    Price    Amount
        7001     Quince            2002-03-04         3    24.50     73.50
        7002     Medlar            2002-03-04         1    31.00     31.00
        7003     Blackthorn whip   2002-03-11       120     0.85    102.00
        7004     Mulberry          not yet            2    42.25     84.50
        Total                                       126             291.00
        Rows with a pending change, not counted: 1

        """,
        Sample.Run("Recordset").Clean().Output);

    [Fact]
    public void Transactions_totals_a_valid_ledger() => Assert.Equal(
        """
        2001-05-14  buy     400 KELP   at  12.40625    -4,972.45
        2001-06-01  buy    1500 TARN   at   0.87500    -1,312.50
        2001-09-28  sell    250 KELP   at  15.03125     3,747.86
        Net cash                                       -2,537.09

        """,
        Sample.Run("Transactions").Clean().Output);

    [Fact]
    public void Transactions_reports_its_own_check_among_the_schemas()
    {
        Outcome outcome = Sample.Run("Transactions", "samples/Transactions/mistakes.xml");

        Assert.Equal(1, outcome.ExitCode);
        Assert.Collection(
            outcome.ErrorLines,
            line => Assert.Matches(@"mistakes\.xml\(4,\d+\): error XDR0407: .*'hold'", line),
            line => Assert.Matches(@"mistakes\.xml\(7,\d+\): error XDR0413: .*'0\.9140625'.*5 after it", line),
            line => Assert.Matches(@"mistakes\.xml\(8,\d+\): error XDR0413: .*'1e-7'.*no exponent", line));
    }

    [Fact]
    public void Railway_follows_references_both_ways_and_renames_a_station_in_a_copy()
    {
        Assert.Equal(
            """
            V1  07:10 Marlow Junction, 07:24 Alder Ford, 07:41 Tarn Head; meets V2
            V2  08:05 Tarn Head, 08:22 Alder Ford, 08:36 Marlow Junction; meets X9
            X9  08:50 Marlow Junction, 09:55 Kingsport; meets nothing

            Alder Ford       served by V1, V2
            Tarn Head        served by V1, V2
            Marlow Junction  served by V1, V2, X9
            Kingsport        served by X9

            Renamed ALD to AFD. Problems: 0
            stations.xml(3): <station code="AFD" name="Alder Ford"/>
            trains.xml(5): <call at="AFD" time="07:24:00"/>
            trains.xml(11): <call at="AFD" time="08:22:00"/>

            """,
            Sample.Run("Railway").Clean().Output);
    }

    [Theory]
    [InlineData("Schedule")]
    [InlineData("Recordset")]
    [InlineData("Transactions")]
    public void A_bad_path_gets_one_line_and_no_stack_trace(string sample)
    {
        foreach (string path in new[] { "absent.xml", "samples", "README.md", "Directory.Build.props", "" })
        {
            Outcome outcome = Sample.Run(sample, path);

            Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
            Assert.Contains(path, Assert.Single(outcome.ErrorLines));
        }
    }
}
