using CsCheck;
using Linked;
using static SchemaGen.Typed.Tests.Networks;

namespace SchemaGen.Typed.Tests;

public sealed class ReferenceListTests
{
    [Theory]
    [InlineData(3, false)]
    [InlineData(40, false)]
    [InlineData(3, true)]
    [InlineData(40, true)]
    public void Edits_end_as_on_a_list(int size, bool inElement) => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            string ids = Repeat(size, i => $"h{i % 8}{(i % 3 == 0 ? "\r\n  " : " ")}");
            Network network = With(inElement ? $"<site id='s'><route>{ids}</route></site>" : $"<site id='s' uses='{ids}'/>", 8);
            XdrList<Hub> list = Of(network);
            List<Hub> model = [.. list];
            for (int step = 0; step < 60; step++)
            {
                Hub hub = network.Hub[random.Next(8)];
                Edit(list, model, hub, random, $"n{step}");
                if (random.Next(10) == 0)
                    _ = network.Site[0].Node.SelectSingleNode("@uses|route")?.FirstChild;
                Assert.Equal(model.IndexOf(hub), list.IndexOf(hub));
                Assert.Equal(model.Contains(hub), list.Contains(hub));
                Assert.Equal(model, Enumerable.Range(0, list.Count).Select(i => list[i]));
                Assert.Equal(model.Contains(hub) ? 1 : 0, hub.ReferencedBy<Site>().Count);
            }

            Assert.Equal(model.Ids(), Of(Network.Parse(network.Saved())).Ids());

            XdrList<Hub> Of(Network each) => inElement ? each.Site[0].Route : each.Site[0].Uses;
        },
        cases: 40);

    [Theory]
    [InlineData("uses")]
    [InlineData("any")]
    public void A_loop_visits_the_targets_that_there_were(string attribute)
    {
        Network network = With($"<site id='s' {attribute}='h0 h1 h2{(attribute == "any" ? " s" : "")}'/>");
        Site site = network.Site[0];
        List<XdrElement> expected = [.. network.Hub.Take(3), .. attribute == "any" ? [site] : Array.Empty<XdrElement>()];
        List<XdrElement> seen = [];
        foreach (XdrElement target in attribute == "any" ? site.Any : site.Uses.AsEnumerable<XdrElement>())
        {
            if (seen.Count == 0)
            {
                network.Hub[1].Id = "renamed";
                network.Hub[2].Remove();
                site.Node.RemoveAttribute(attribute);
            }

            seen.Add(target);
        }

        Assert.Equal(expected, seen);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    public void Blanks_and_line_breaks_stay(int padding)
    {
        string more = Repeat(padding, _ => " h3");
        Network network = With($"<site id='s' uses=' h2  &#104;1\r\n\th0&#10;h1{more}\n'/>");
        XdrList<Hub> uses = network.Site[0].Uses;

        uses.Sort((a, b) => string.CompareOrdinal(a.Id, b.Id));
        AssertSaved($" h0  &#104;1\r\n\th1&#10;h2{more}\n");
        uses.Move(0, 3);
        AssertSaved($" &#104;1  h1\r\n\th2&#10;h0{more}\n");
        network.Hub[1].Id = "one";
        AssertSaved($" one  one\r\n\th2&#10;h0{more}\n");
        uses.AddRange([network.Hub[2], network.Hub[0]]);
        AssertSaved($" one  one\r\n\th2&#10;h0{more} h2 h0\n");
        Assert.Equal(2, uses.RemoveAll(hub => hub.Id == "h2"));
        AssertSaved($" one  one\r\n\th0{more} h0\n");

        void AssertSaved(string value) => Assert.Contains($"uses='{value}'", network.Saved());
    }

    [Fact]
    public void A_refused_range_adds_nothing()
    {
        Network network = With("<site id='s' uses='h0' pair='h0'/>");
        string before = network.Saved();

        Assert.Throws<ArgumentException>(() => network.Site[0].Uses.AddRange([network.Hub[1], new Hub()]));
        Assert.Throws<ArgumentException>(() => network.Site[0].Pair.AddRange([network.Hub[1], network.Hub[2]]));

        Assert.Equal(before, network.Saved());
    }

    [Fact]
    public void A_copy_does_not_share_a_long_list_that_is_being_edited()
    {
        Network network = With("<site id='s'/>", 40);
        Site site = network.Site[0];
        site.Uses.AddRange(network.Hub);
        site.Uses.RemoveAt(0);
        Site copy = site.Copy();

        site.Uses.RemoveAt(0);

        Assert.Equal(network.Hub.Skip(1), copy.Uses);
    }

    [Fact]
    public void Threads_may_read_what_an_edit_left_to_be_worked_out()
    {
        Network network = With(Repeat(300, i => $"<site id='s{i}' uses='h0'/>"), 300);
        XdrList<Hub> uses = network.Site[0].Uses;
        uses.AddRange(network.Hub.Skip(1));
        for (int round = 0; round < 30; round++)
        {
            uses.Move(0, 299);
            network.Hub.Add(network.Hub[0]);
            network.Site.Insert(1, network.Site[299]);
            Hub shared = network.FindById<Hub>("h0");
            Parallel.For(0, 4, _ =>
            {
                Assert.Equal(network.Site, shared.Users);
                Assert.Equal(network.Hub.IndexOf(shared), uses.IndexOf(shared));
                Assert.Equal(network.Hub, uses);
            });
        }
    }

    private static void Edit(XdrList<Hub> list, List<Hub> model, Hub hub, Random random, string newId)
    {
        int at = random.Next(model.Count);
        int to = random.Next(model.Count);
        switch (model.Count == 0 ? 0 : random.Next(9))
        {
            case 0:
                list.AddRange([hub, hub]);
                model.AddRange([hub, hub]);
                break;
            case 1:
                list.Insert(at, hub);
                model.Insert(at, hub);
                break;
            case 2:
                list.RemoveAt(at);
                model.RemoveAt(at);
                break;
            case 3:
                list[at] = hub;
                model[at] = hub;
                break;
            case 4:
                (list[at], list[to]) = (list[to], list[at]);
                (model[at], model[to]) = (model[to], model[at]);
                break;
            case 5:
                list.Move(at, to);
                Hub moved = model[at];
                model.RemoveAt(at);
                model.Insert(to, moved);
                break;
            case 6:
                list.Sort((a, b) => string.CompareOrdinal(a.Id, b.Id));
                model.Sort((a, b) => string.CompareOrdinal(a.Id, b.Id));
                break;
            case 7:
                Assert.Equal(model.RemoveAll(hub.Equals), list.RemoveAll(hub.Equals));
                break;
            default:
                hub.Id = newId;
                break;
        }
    }
}
