using Ledger;
using static SchemaGen.Typed.Tests.Fixtures;

namespace SchemaGen.Typed.Tests;

public class CurrentRowsTests
{
    private static readonly string s_ledger = File.ReadAllText(SchemaPath("ledger.xml"));

    [Fact]
    public async Task Changes_are_applied_alike_in_memory_and_in_streams()
    {
        string[] expected = ["1||1234567.891||0", "3||5|8|2", "4||||0", "|no entry|||0"];
        var ledger = Rowset.Parse(s_ledger);

        Assert.Equal(expected, ledger.CurrentRows.Select(Show));
        Assert.Equal(expected, Rowset.StreamCurrentRows(s_ledger.AsStream()).Select(Show));
        Assert.Equal(expected, await Rowset.StreamCurrentRowsAsync(SchemaPath("ledger.xml")).Select(Show).ToListAsync());
        Assert.Equal(s_ledger, ledger.Saved());
    }

    [Fact]
    public void Edits_to_plain_and_inserted_rows_reach_the_document()
    {
        var ledger = Rowset.Parse(s_ledger);

        ledger.CurrentRows[0].Entry = 7;
        ledger.CurrentRows[2].Entry = 8;

        Assert.Equal(s_ledger.Replace("Entry='1'", "Entry='7'").Replace("Entry='4'", "Entry='8'"), ledger.Saved());
    }

    [Fact]
    public void An_updated_row_refuses_every_edit()
    {
        var ledger = Rowset.Parse(s_ledger);
        Row row = ledger.CurrentRows[1];
        string before = row.ToString();
        Action[] edits =
        [
            () => row.Sum = 6, () => row.Sum = null, () => row.PaidTo = "x", row.Remove, () => row.Node.SetAttribute("Sum", "6"),
            () => row.Parts.Add(new()), row.Parts.Clear, () => row.Parts.Move(0, 1), () => row.Parts[0].Share = 3,
            () => row.Parts[0] = row.Parts[1], () => ledger.Rows.Add(row),
        ];

        Assert.All(edits, edit => Assert.Contains("PendingUpdates", Assert.Throws<DomException>(edit).Message));
        Assert.Equal(before, row.ToString());
        Assert.Equal(s_ledger, ledger.Saved());
        ledger.Rows.Add(row.Clone());
        Assert.Equal(Show(row), Show(Rowset.Parse(ledger.Saved()).Rows[1]));
    }

    [Fact]
    public void A_forced_null_is_named_and_gives_way_to_a_value()
    {
        var ledger = Rowset.Parse(s_ledger);
        Row changes = ledger.PendingUpdates[0].Changes;
        Assert.Equal(["Paid To"], ledger.ForcedNulls(changes));
        Assert.Null(ledger.CurrentRows[1].PaidTo);

        changes.PaidTo = "miller";

        Assert.Empty(ledger.ForcedNulls(changes));
        Assert.Equal("miller", ledger.CurrentRows[1].PaidTo);
        Assert.Equal("miller", Rowset.Parse(ledger.Saved()).CurrentRows[1].PaidTo);
    }

    private static string Show(Row row) =>
        FormattableString.Invariant($"{row.Entry}|{row.PaidTo}|{row.Sum}|{row.At?.Hour}|{row.Parts.Count}");
}
