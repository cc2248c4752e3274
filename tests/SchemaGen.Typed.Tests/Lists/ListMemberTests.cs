using Crews;
using Models;

namespace SchemaGen.Typed.Tests;

public class ListMemberTests
{
    private static readonly Dictionary<string, (Action<Ship> Edit, string Reason)> s_refused = new()
    {
        ["a bad value in a range"] = (ship => ship.Skill.AddRange(["fine", "bad\0"]), "U+0000"),
        ["a null in a range"] = (ship => ship.Skill.AddRange(["fine", null]), "is null"),
        ["a taken ID in a range"] =
            (ship => ship.Crew.AddRange([new() { Id = "n" }, new() { Id = "a" }]), "already has the ID 'a'"),
        ["one ID twice in a range"] = (ship => ship.Crew.AddRange([new() { Id = "n" }, new() { Id = "n" }]), "the ID 'n' too"),
        ["an ancestor in a range"] = (ship => ship.Crew.Children.AddRange([new Hand { Id = "n" }, ship]), "inside itself"),
        ["a clone with its old ID"] = (ship => ship.Crew.Add(ship.Crew[0].Clone()), "already has the ID 'a'"),
        ["a move beyond the end"] = (ship => ship.Crew.Move(0, 4), "has 4 items"),
        ["a test that throws"] =
            (ship => ship.Crew.RemoveAll(hand => hand.Id == "a" ? true : throw new FormatException("no")), "no"),
        ["a comparison that throws"] = (ship => ship.Crew.Sort((_, _) => throw new FormatException()), "compare"),
    };

    public static TheoryData<string> Refused => [.. s_refused.Keys];

    [Theory]
    [MemberData(nameof(Refused))]
    public void A_refused_edit_says_why_and_changes_nothing(string name)
    {
        Ship ship = NewShip("abcd");
        string before = ship.Saved();

        Assert.Contains(s_refused[name].Reason, Assert.ThrowsAny<Exception>(() => s_refused[name].Edit(ship)).Message);
        Assert.Equal(before, ship.Saved());
    }

    [Fact]
    public void A_live_range_gives_exactly_its_items()
    {
        Crew crew = NewShip("abcdefghij").Crew;
        IEnumerable<Hand> throughLinq = crew;

        Crew spread = [.. throughLinq.Take(2)];
        var looped = new Crew();
        foreach (Hand hand in crew.Take(2))
            looped.Add(hand);
        foreach (Hand hand in crew.Take(1..3))
            looped.Add(hand);
        foreach (Hand hand in crew.Skip(1))
            looped.Add(hand);

        Assert.Equal(["ab", "cdfghij", "e"], new[] { spread, looped, crew }.Select(Ids));
    }

    [Theory]
    [InlineData(0, 0, "xbc", "ayz")]
    [InlineData(1, 2, "azc", "xyb")]
    public void A_swap_between_two_lists_loses_nothing(int i, int j, string first, string second)
    {
        Crew ours = NewShip("abc").Crew;
        Crew theirs = NewShip("xyz").Crew;

        (ours[i], theirs[j]) = (theirs[j], ours[i]);

        Assert.Equal([first, second], new[] { ours, theirs }.Select(Ids));
    }

    [Fact]
    public void A_loop_survives_its_list_moving_to_another_document_and_namespace()
    {
        Crew crew = NewShip("abcd").Crew;
        var other = Ship.Parse("<ship xmlns='urn:other'><crew/></ship>");
        string visited = "";

        foreach (Hand hand in crew)
        {
            visited += hand.Id;
            other.Crew = crew;
            crew.Move(crew.Count - 1, 0);
        }

        Assert.Equal("abcd", visited);
    }

    [Fact]
    public void A_loop_over_references_survives_the_removal_of_their_targets()
    {
        Ship ship = NewShip("abc");
        ship.Mate.AddRange(ship.Crew);
        string visited = "";

        foreach (Hand mate in ship.Mate)
        {
            visited += mate.Id;
            ship.Crew.Clear();
        }

        Assert.Equal("abc", visited);
        Assert.Throws<InvalidDocumentException>(() => ship.Mate.First(_ => true));
    }

    [Fact]
    public void A_loop_that_edits_nothing_makes_no_copy()
    {
        var moves = Moves.Parse($"<moves>{string.Concat(Enumerable.Repeat("<a>1</a>", 20_000))}</moves>");
        _ = moves.A.Sum();

        long before = GC.GetAllocatedBytesForCurrentThread();
        int sum = moves.A.Sum();

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1000);
        Assert.Equal(20_000, sum);
    }

    [Fact]
    public void An_initialiser_fills_a_required_list_but_a_file_that_lacks_it_still_throws()
    {
        var ship = new Ship { Crew = { new() { Id = "a", Skills = ["rope"] } } };

        Assert.Equal("rope", Ship.Parse(ship.Saved()).Crew[0].Skills[0]);
        Assert.Throws<InvalidDocumentException>(() => Ship.Parse("<ship/>", new() { ValidateOnParse = false }).Crew);
    }

    [Fact]
    public void A_clone_is_deep_typed_and_free()
    {
        var ship = Ship.Parse("<ship><crew><hand id='a'><skills><skill>rope</skill><!--x--></skills></hand></crew></ship>");

        Hand clone = ship.Crew[0].Clone();
        Assert.Null(clone.Node.ParentNode);
        clone.Id = "b";
        clone.Skills[0] = "sail";
        ship.Crew.Add(clone);

        Assert.Contains(
            "<skill>rope</skill><!--x--></skills></hand><hand id='b'><skills><skill>sail</skill><!--x--></skills>", ship.Saved());
        Assert.IsType<Crew>(ship.Children[0].Clone());
    }

    [Fact]
    public void A_clone_of_a_rowset_has_rows_of_its_own()
    {
        var stock = Stock.Rowset.Load(Fixtures.SchemaPath("stock.xml"));

        Stock.Rowset clone = stock.Clone();
        Assert.Equal(stock.Saved(), clone.Saved());
        clone.Rows.RemoveAt(0);

        Assert.Equal([2, 1], new[] { stock.Rows.Count, clone.Rows.Count });
    }

    [Fact]
    public void Ancestor_finds_the_nearest_of_a_class()
    {
        var ship = new Ship { Crew = { new() { Id = "a", Skills = [] } } };
        Skills skills = ship.Crew[0].Skills;

        Assert.Equal(ship, skills.Ancestor<Ship>());
        Assert.Equal(ship.Crew[0], skills.Ancestor<XdrElement>());
        Assert.Null(skills.Ancestor<Skills>());
    }

    [Fact]
    public void Properties_named_like_the_methods_keep_their_names_and_the_methods_still_work()
    {
        var drill = new Drill { Clone = "c", Sort = "s", Ancestor = "a", Take = "t", Move = { "y", "x" } };

        drill.Sort(string.CompareOrdinal);

        Assert.Equal("csat", drill.Clone().Clone + drill.Sort + drill.Ancestor + drill.Take);
        Assert.Equal(["x"], drill.Take(1));
    }

    [Theory]
    [InlineData(5, 2)]
    [InlineData(200, 2)]
    [InlineData(200, 80)]
    public void Pairs_form_wherever_they_are_inserted_in_a_group_of_any_length(int read, int added)
    {
        foreach (int seed in Enumerable.Range(0, 6))
        {
            var random = new Random(seed);
            List<int> model = [.. Enumerable.Range(0, read)];
            var pairs = Pairs.Parse($"<pairs>{string.Concat(model.Select(i => $"<a>{i}</a><b>{i}</b>"))}</pairs>");
            int[] places = [.. Enumerable.Range(0, added).Select(i => seed < 2 ? 3 : random.Next(read + i + 1))];

            foreach (IList<int> list in seed % 2 == 0 ? new IList<int>[] { pairs.B, pairs.A, model } : [pairs.A, pairs.B, model])
            {
                for (int i = 0; i < added; i++)
                    list.Insert(places[i], 1000 + i);
            }

            Assert.Equal(string.Join(" ", model.Select(i => $"a{i} b{i}")), pairs.Outline());
        }
    }

    [Fact]
    public void Moving_one_name_of_a_group_keeps_the_content_valid()
    {
        var pairs = new Pairs { A = { 1, 2, 3 }, B = { 1, 2, 3 } };

        pairs.A.Move(0, 2);

        Assert.Equal("a2 b1 a3 b2 a1 b3", pairs.Outline());
    }

    private static Ship NewShip(string ids) =>
        Ship.Parse($"<ship><crew>{string.Concat(ids.Select(id => $"<hand id='{id}'/>"))}</crew></ship>");

    private static string Ids(Crew crew) => string.Concat(crew.Select(hand => hand.Id));
}
