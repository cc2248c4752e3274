using CsCheck;
using SchemaGen.Tool.Output;
using SchemaGen.Tool.Validation;

namespace SchemaGen.Tool.Tests;

public class ValidateShortCutTests : Depot
{
    private static readonly Gen<string> s_text = Gen.OneOfConst(
            "plain ", "é", "\r\n", "\r", "\n", ">", "]", "]]", "]]>", "&amp;", "&#65;", "&#x1F600;", "&#0;", "&#;", "&",
            "&none;", "\u0001", "a run that is longer than any vector of characters")
        .Array[0, 5]
        .Select(pieces => string.Concat(pieces));

    [Fact]
    public void Text_that_no_schema_checks_has_the_faults_that_a_load_finds()
    {
        HashSet<bool> outcomes = [];
        s_text.Check(text =>
        {
            string file = Folder.Write("free.xml", $"<notes>\n  <note>first</note>\n  <note>{text}</note>{text}\n</notes>");

            string[] loaded = Cli.Run("query", file, "none").Problems;
            IEnumerable<string> scanned = Cli.Run("validate", file).Problems.Where(problem => !problem.Contains("XDR0414"));

            Assert.Equal(loaded, scanned);
            outcomes.Add(loaded.Length == 0);
        });

        Assert.Equal(2, outcomes.Count);
    }

    [Fact]
    public void The_rehearsal_is_valid_up_to_its_last_line()
    {
        Finding fault = Assert.Single(Rehearsal.Run());

        Assert.Equal("XDR0001", fault.Id);
        Assert.Equal(8, fault.Line);
    }

    [Fact]
    public void Workers_do_each_piece_of_work_once()
    {
        for (int count = 0; count < 10; count++)
        {
            int[] calls = new int[count];

            Workers.ForEach(count, index => Interlocked.Increment(ref calls[index]));

            Assert.Equal(Enumerable.Repeat(1, count), calls);
        }
    }

    [Fact]
    public void A_workers_failure_reaches_the_caller() =>
        Assert.Throws<TimeoutException>(() => Workers.ForEach(50, _ => throw new TimeoutException()));
}
