using CsCheck;
using Models;

namespace SchemaGen.Typed.Tests;

public class ContentModelTests
{
    [Fact]
    public void One_branch_of_a_closed_choice_removes_the_others()
    {
        var choice = new Choice { C = 3, B = 2 };
        Assert.Equal("b2 c3", choice.Outline());

        choice.A = 1;
        Assert.Equal("a1", choice.Outline());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(200)]
    public void Items_of_a_repeated_sequence_pair_up_in_whatever_order_they_come(int count)
    {
        string expected = string.Join(" ", Enumerable.Range(0, count).Select(i => $"a{i} b{i}")) + " c0";
        Gen.Shuffle(Enumerable.Repeat("ab", count).SelectMany(pair => pair).Append('c').ToArray()).Check(order =>
        {
            var pairs = new Pairs();
            foreach (char name in order)
            {
                if (name == 'c')
                    pairs.C = 0;
                else if ((name == 'a' ? pairs.A : pairs.B) is var list)
                    list.Add(list.Count);
            }

            Assert.Equal(expected, pairs.Outline());
        }, cases: count > 10 ? 3 : 40);
    }

    [Fact]
    public void New_children_are_shared_out_among_the_rounds_of_a_group()
    {
        Assert.Equal("a1 a2 b1 a3 b2", new Rounds { A = { 1, 2, 3 }, B = { 1, 2 } }.Outline());

        var rounds = Rounds.Parse("<rounds><a>1</a><b>1</b></rounds>");
        rounds.A.Add(2);
        rounds.B.Add(2);
        Assert.Equal("a1 b1 a2 b2", rounds.Outline());
    }

    [Fact]
    public void Children_that_were_read_are_never_regrouped()
    {
        var rounds = Rounds.Parse("<rounds><a>1</a><a>2</a><b>1</b></rounds>");

        rounds.B.Add(2);
        Assert.Equal("a1 a2 b1 b2", rounds.Outline());

        rounds.A.Add(3);
        Assert.Equal("a1 a2 b1 a3 b2", rounds.Outline());
    }

    [Fact]
    public void Adding_to_Children_in_document_order_gives_that_order()
    {
        var rounds = new Rounds();

        foreach (XdrElement child in Rounds.Parse("<rounds><a>1</a><b>1</b><a>2</a><a>3</a><b>2</b></rounds>").Children.ToList())
            rounds.Children.Add(child);

        Assert.Equal("a1 b1 a2 a3 b2", rounds.Outline());
    }

    [Fact]
    public void A_name_that_occurs_twice_fills_both_places_in_the_lists_order()
    {
        Assert.Equal("a1 b0 a2", new Twice { B = 0, A = { 1, 2 } }.Outline());
        Assert.Equal("a1 b0 a2", new Twice { A = { 1, 2 }, B = 0 }.Outline());
        Assert.Equal("b0 a1", new Twice { A = { 1 }, B = 0 }.Outline());
        Assert.Equal("a1 b2", new Branches { B = { 2 }, A = 1 }.Outline());
    }

    [Fact]
    public void Under_many_the_order_of_adding_is_kept()
    {
        var moves = Moves.Parse("<moves><a>1</a><b>2</b><a>3</a></moves>");

        moves.B.Add(4);
        moves.A.Add(5);
        moves.A.RemoveAt(1);

        Assert.Equal("a1 b2 b4 a5", moves.Outline());
    }

    [Fact]
    public void Mixed_content_keeps_its_text()
    {
        var prose = Prose.Parse("<prose>one <a>1</a> two\n</prose>");

        prose.A.Add(2);

        Assert.Equal("<prose>one <a>1</a> two\n<a>2</a></prose>", prose.Saved());
        Assert.Equal("x", Prose.Parse(new Prose { A = { 1, 2 }, Value = "x" }.Saved()).Value);
        Assert.Equal("x", Prose.Parse(new Prose { Value = "x", A = { 1, 2 } }.Saved()).Value);
    }

    [Fact]
    public void A_list_behaves_as_a_List_does()
    {
        Gen.Select(Gen.Int[0, 4], Gen.Int[0, 1000]).Array[0, 150].Check(steps =>
        {
            var moves = new Moves();
            List<int> model = [];
            foreach ((int kind, int value) in steps)
            {
                Action<IList<int>> step = kind switch
                {
                    0 => list => list.Insert(value % (list.Count + 1), value),
                    1 when model.Count > 0 => list => list.RemoveAt(value % list.Count),
                    2 when model.Count > 0 => list => list[value % list.Count] = -value,
                    _ => list => list.Add(value),
                };
                step(model);
                step(moves.A);
                moves.B.Add(0);
            }

            Assert.Equal(model, moves.A);
            Assert.Equal(model, Enumerable.Range(0, moves.A.Count).Select(i => moves.A[i]));
        }, cases: 40);
    }
}
