using Crews;
using CsCheck;

namespace SchemaGen.Typed.Tests;

public class LayoutTests
{
    [Fact]
    public void Sorting_moving_and_swapping_move_whole_lines_with_their_comments() =>
        Gen.Select(Gen.Int[0, 31].Array[2, 9], Gen.Int, Gen.Bool, Gen.OneOfConst("", "\r\n")).Check(sample =>
        {
            (int[] styles, int seed, bool keepsBlanks, string separator) = sample;
            var random = new Random(seed);
            List<string> records = [.. styles.Select(RecordLines)];
            var crew = Crew.Parse(FileOf(records, separator), new() { PreserveWhiteSpace = keepsBlanks });

            for (int i = 0; i < 6; i++)
            {
                int from = random.Next(records.Count);
                int to = random.Next(records.Count);
                crew.Move(from, to);
                string moved = records[from];
                records.RemoveAt(from);
                records.Insert(to, moved);
                Assert.Equal(FileOf(records, separator), crew.Saved());

                (crew[0], crew[from]) = (crew[from], crew[0]);
                (records[0], records[from]) = (records[from], records[0]);
                Assert.Equal(FileOf(records, separator), crew.Saved());
            }

            crew.Sort((a, b) => string.CompareOrdinal(a.Id, b.Id));
            Assert.Equal(FileOf([.. styles.Select(RecordLines)], separator), crew.Saved());
        });

    [Fact]
    public void A_heading_that_a_blank_line_sets_apart_stays()
    {
        var crew = Crew.Parse("<crew>\n <hand id='a'/>\n\n <!-- aft -->\n\n <hand id='b'/>\n <hand id='c'/>\n</crew>");

        crew.Move(1, 0);

        Assert.Equal("<crew>\n <hand id='b'/>\n <hand id='a'/>\n\n <!-- aft -->\n\n <hand id='c'/>\n</crew>", crew.Saved());
    }

    [Fact]
    public void On_one_line_the_spaces_stay_even()
    {
        var crew = Crew.Parse("<crew><hand id='a'/><!--a--> <hand id='b'/> <hand id='c'/></crew>");

        crew.Move(0, 2);
        Assert.Equal("<crew><hand id='b'/> <hand id='c'/> <hand id='a'/><!--a--></crew>", crew.Saved());

        crew.Move(2, 0);
        Assert.Equal("<crew><hand id='a'/><!--a--> <hand id='b'/> <hand id='c'/></crew>", crew.Saved());
    }

    [Fact]
    public void Adding_and_removing_leave_the_neighbouring_lines_alone()
    {
        const string Text = "<crew>\n <hand id='a'/>\t\n\n <hand id='b'/> <!-- b -->\n <hand id='c'/>\n</crew>";
        var crew = Crew.Parse(Text);

        crew.Insert(1, new() { Id = "n" });
        Assert.Equal(Text.Replace("\t\n", "\t\n <hand id=\"n\"/>\n"), crew.Saved());

        crew.RemoveAll(hand => hand.Id is "n" or "b");
        Assert.Equal(Text.Replace("<hand id='b'/> ", ""), crew.Saved());
    }

    [Fact]
    public void A_clone_keeps_the_lines_of_its_original()
    {
        const string Record = "\n\t<hand id='a'>  \n\t   <skills>\n\t\t\n\t</skills>\n\t</hand>";
        var crew = Crew.Parse($"<crew>{Record}\n</crew>");

        Hand clone = crew[0].Clone();
        clone.Id = "b";
        crew.Add(clone);

        Assert.Equal($"<crew>{Record}{Record.Replace("'a'", "'b'")}\n</crew>", crew.Saved());
    }

    [Theory]
    [InlineData("\r\n", "\t", "\n", "  ", false)]
    [InlineData("\n", "  ", "\r\n", "\t", false)]
    [InlineData("\r\n", "    ", "\n", "\t", true)]
    public void A_merged_record_takes_the_targets_layout_throughout(
        string sourceEnd, string sourceStep, string targetEnd, string targetStep, bool keepsBlanks)
    {
        const string Record = """

            →<hand id='m'
            →→→motto='two
            words'>
            →→<!-- once:

            →→→<skill/>
            →→-->

            →→<skills>
            →→</skills>
            →→<?note a
            b?>
            →→<log>keep
             these <em>words
            </em><![CDATA[
            ]]></log>
            →</hand>
            """;
        var options = new DomOptions { PreserveWhiteSpace = keepsBlanks };
        Hand hand = Crew.Parse(LaidOut($"<crew>{Record}\n</crew>", sourceEnd, sourceStep), options)[0];
        var target = Crew.Parse(LaidOut("<crew>\n→<hand id='a'/>\n</crew>", targetEnd, targetStep), options);

        target.Add(hand);

        Assert.Equal(LaidOut($"<crew>\n→<hand id='a'/>{Record}\n</crew>", targetEnd, targetStep), target.Saved());
    }

    [Fact]
    public void Words_stay_apart_in_a_document_of_one_line()
    {
        var source = Hand.Parse("<hand id='a'><log><em>two</em>\n<em>words</em></log></hand>");
        var target = Crew.Parse("<crew/>");

        target.Add(Hand.Wrap((DomElement)target.Node.OwnerDocument.ImportNode(source.Node, deep: true)));
        target.Add(new() { Id = "b", Log = new() { Em = { "two", "words" } } });

        Assert.All(Crew.Parse(target.Saved()), hand => Assert.Equal("two words", hand.Log.Node.Text));
    }

    [Fact]
    public void Removing_an_element_does_not_join_the_words_around_it()
    {
        var log = Log.Parse("<log><em>one</em>\n<em>-</em><em>two</em></log>");

        log.Em.RemoveAt(1);

        Assert.Equal("one two", log.Node.Text);
    }

    [Theory]
    [InlineData("Do  touch the cable", "Do <em>not</em> touch the cable")]
    [InlineData("Please do  touch the wire", "Please do <em>not</em> touch the wire")]
    [InlineData("Do ", "Do <em>not</em>")]
    [InlineData("Other", "Other<em>not</em>")]
    public void Setting_mixed_text_keeps_each_word_on_its_side_of_an_element(string value, string expected)
    {
        var log = Log.Parse("<log>Do <em>not</em> touch the wire</log>");

        log.Value = value;

        Assert.Equal($"<log>{expected}</log>", log.Saved());
    }

    [Fact]
    public void A_change_on_both_sides_of_an_element_is_refused()
    {
        const string Text = "<log>Do <em>not</em> touch the wire</log>";
        var log = Log.Parse(Text);

        Assert.Contains("both sides", Assert.Throws<ArgumentException>(() => log.Value = log.Value.ToUpperInvariant()).Message);
        Assert.Equal(Text, log.Saved());
    }

    private static string RecordLines(int style, int number)
    {
        string indent = (style & 1) == 0 ? "\t" : "   ";
        string above = (style & 2) == 0 ? "" : $"{indent}<!-- about {number} -->\r\n\t\t<!-- more\r\n {number} -->\r\n";
        string content = (style & 4) == 0 ? "/>" : ">\r\n\t\t <skills/> \r\n\t</hand>";
        string beside = (style & 8) == 0 ? "" : $"  <!-- beside {number} -->";
        return $"{above}{indent}<hand id='h{number}'{content}{beside}{((style & 16) == 0 ? "" : " \t")}\r\n";
    }

    private static string FileOf(List<string> records, string separator) =>
        $"<crew> <!-- all -->\r\n{string.Join(separator, records)}\t<!-- end -->\r\n</crew>\r\n";

    private static string LaidOut(string text, string lineEnd, string step) =>
        text.Replace("→", step).ReplaceLineEndings(lineEnd);
}
