using System.Globalization;
using Ledger;
using static SchemaGen.Typed.Tests.Fixtures;

namespace SchemaGen.Typed.Tests;

public class AdoWritingTests
{
    private static readonly string s_ledger = File.ReadAllText(SchemaPath("ledger.xml"));

    [Fact]
    public void Guids_are_written_in_braces()
    {
        var row = new Row { Batch = new("5d0c1f3a-0000-4000-8000-00000000000a") };
        Assert.Equal("{5D0C1F3A-0000-4000-8000-00000000000A}", row.Node.GetAttribute("Batch"));

        row.Node.GetAttributeNode("Batch")!.NodeTypedValue = Guid.Empty;
        Assert.Equal("{00000000-0000-0000-0000-000000000000}", row.Node.GetAttribute("Batch"));
    }

    [Theory]
    [InlineData("-9999.99", "-9999.99")]
    [InlineData("1.50000", "1.50")]
    [InlineData("0", "0")]
    public void A_number_within_its_precision_is_written(string number, string expected) => Assert.Equal(
        expected, new Row { Sum = decimal.Parse(number, CultureInfo.InvariantCulture) }.Node.GetAttribute("Sum"));

    [Fact]
    public void What_ado_cannot_hold_is_refused_and_changes_nothing()
    {
        var ledger = Rowset.Parse(s_ledger);
        Row row = ledger.Rows[0];

        Assert.Contains("4 digits before", Assert.Throws<ArgumentException>(() => row.Sum = 10000).Message);
        Assert.Contains("2 digits after", Assert.Throws<ArgumentException>(() => row.Sum = 0.001m).Message);
        Assert.Contains("whole seconds", Assert.Throws<ArgumentException>(() => row.At = new(9, 0, 0, 500)).Message);
        Assert.Throws<DomException>(() => row.Node.GetAttributeNode("Sum")!.NodeTypedValue = "1E4");
        row.Sum = row.Sum;
        Assert.Equal(s_ledger, ledger.Saved());
        Assert.Equal(s_ledger, ledger.Clone().Saved());
    }

    [Fact]
    public void A_missing_value_is_refused_in_a_row_that_was_added_or_edited()
    {
        Action<Rowset>[] edits =
        [
            ledger => ledger.Rows.Add(new()),
            ledger => ledger.Rows[0].Entry = null,
            ledger => ledger.Rows[0].Node.RemoveAttribute("Entry"),
            ledger => ledger.Rows[0].Parts.Add(new()),
            ledger => ledger.PendingInserts[1].PaidTo = "edited",
            ledger => ledger.Rows.Add(ledger.PendingInserts[1].Clone()),
        ];

        Assert.All(edits, edit =>
        {
            var ledger = Rowset.Parse(s_ledger);
            edit(ledger);
            using var output = new MemoryStream();

            Assert.Contains("may not be null", Assert.Throws<InvalidDocumentException>(() => ledger.Save(output)).Message);
            Assert.Equal(0, output.Length);
        });
    }

    [Fact]
    public void The_changes_of_an_update_need_not_repeat_a_value()
    {
        var ledger = Rowset.Parse(s_ledger);

        ledger.PendingUpdates[0].Changes.Sum = 6;

        Assert.Equal(s_ledger.Replace("Sum='5'", "Sum='6'"), ledger.Saved());
    }
}
