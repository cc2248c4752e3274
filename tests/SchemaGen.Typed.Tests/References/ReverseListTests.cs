using CsCheck;
using Linked;
using static SchemaGen.Typed.Tests.Networks;

namespace SchemaGen.Typed.Tests;

public sealed class ReverseListTests
{
    [Fact]
    public void A_source_is_listed_once_until_its_last_reference_goes()
    {
        Network network = With("<site id='x' uses='h0'/><site id='y' uses='h0'/>");
        Hub hub = network.Hub[0];
        Assert.Equal(2, hub.Users.Count);

        network.Site[0].Uses.Add(hub);
        Assert.Equal("x y", hub.Users.Ids());
        network.Site[0].Uses.RemoveAt(0);
        Assert.Equal("x y", hub.Users.Ids());
        network.Site[0].Uses.RemoveAt(0);
        Assert.Equal("y", hub.Users.Ids());
    }

    [Theory]
    [InlineData(5)]
    [InlineData(50)]
    public void A_loop_visits_the_sources_that_there_were(int count)
    {
        Network network = With(Repeat(count, i => $"<site id='s{i}' uses='h0'/>"));
        network.Site[0].Uses.Add(network.Hub[0]);
        string before = network.Site.Ids();
        List<Site> seen = [];
        foreach (Site site in network.Hub[0].Users)
        {
            seen.Add(site);
            network.Site[^1].Remove();
        }

        Assert.Equal(before, seen.Ids());
        Assert.Empty(network.Hub[0].Users);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(60)]
    public void After_any_edits_the_lists_are_those_of_a_reload_and_of_a_search(int size) => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            Network network = With(Repeat(size, i => $"<site id='s{i}' uses='h{i % 2}'><backup>h0</backup></site>"), hubs: 3);
            List<Site> outside = [];
            for (int step = 0; step < 80; step++)
            {
                Edit(network, outside, random, $"n{step}");
                if (random.Next(3) == 0)
                    Assert.Equal(Searched(network), Listed(network));
            }

            outside.ForEach(network.Site.Add);
            Assert.Equal(Listed(Unchecked(network.Node.Xml)), Listed(network));
            Assert.All(Sites(network), site => Assert.Equal(site.Uses.Count, site.Uses.Count(hub => hub is not null)));
        },
        cases: 40);

    [Fact]
    public void Of_elements_with_one_id_the_first_is_found() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            DomElement root = Unchecked($"<network>{Repeat(60, i => $"<site id='s{i % 3}'/>")}</network>").Node;
            DomDocument document = root.OwnerDocument;
            for (int step = 0; step < 58; step++)
            {
                var element = (DomElement)root.ChildNodes[random.Next(root.ChildNodes.Length)];
                int kind = random.Next(4);
                if (kind == 0)
                    root.RemoveChild(element);
                else if (kind == 1)
                    element.SetAttribute("id", $"s{random.Next(20)}");
                else if (kind == 2)
                    document.RenameNode(element, "", element.TagName == "site" ? "other" : "site");
                else if (element != root.FirstChild)
                    root.InsertBefore(element, root.FirstChild);

                DomElement[] sites = [.. root.ChildNodes.Cast<DomElement>().Where(child => child.TagName == "site")];
                Assert.Equal(sites, document.GetElementsByTagName("site"));
                foreach (string id in Enumerable.Range(0, 20).Select(i => $"s{i}"))
                    Assert.Same(Array.Find(sites, site => site.GetAttribute("id") == id), document.NodeFromId(id));
            }
        },
        cases: 40);

    private static void Edit(Network network, List<Site> outside, Random random, string newId)
    {
        List<Site> sites = Sites(network);
        if (sites.Count == 0)
        {
            network.Site.Add(new() { Id = newId });
            return;
        }

        Site site = sites[random.Next(sites.Count)];
        Site other = sites[random.Next(sites.Count)];
        Hub hub = network.Hub[random.Next(3)];
        DomDocument document = network.Node.OwnerDocument;
        switch (random.Next(13))
        {
            case 0:
                site.Uses.Insert(random.Next(site.Uses.Count + 1), hub);
                break;
            case 1:
                site.Uses.Remove(hub);
                break;
            case 2:
                site.Uses.AddRange(Enumerable.Repeat(hub, 10));
                break;
            case 3:
                site.Backup.Add(hub);
                break;
            case 4:
                site.Backup.Remove(hub);
                break;
            case 5:
                site.Route.Add(hub);
                break;
            case 6:
                hub.Id = newId;
                break;
            case 7 when (site.Node.CompareDocumentPosition(other.Node) & DomDocumentPosition.ContainedBy) == 0 && site != other:
                other.Parts.Insert(0, site);
                break;
            case 8:
                site.Remove();
                outside.Add(site);
                break;
            case 9:
                network.Site.Insert(random.Next(network.Site.Count), site);
                break;
            case 10:
                site.Node.SetAttribute("uses", $"{hub.Id} {hub.Id}");
                break;
            case 11:
                document.RenameNode(site.Node, "", "other");
                Assert.Equal(Searched(network), Listed(network));
                document.RenameNode(site.Node, "", "site");
                break;
            case 12 when site.Uses.Count > 0:
                site.Uses[random.Next(site.Uses.Count)] = hub;
                break;
        }
    }

    private static List<Site> Sites(Network network) => [.. network.Select<Site>(".//site")];

    private static List<string> Listed(Network network) =>
    [
        .. network.Hub.Select(hub => string.Join(
            "|",
            hub.Users.Ids(),
            Enumerable.Range(0, hub.BackedUp.Count).Select(i => hub.BackedUp[i]).Ids(),
            hub.Routed.Ids(),
            hub.ReferencedBy<Site>().Ids())),
    ];

    private static List<string> Searched(Network network)
    {
        List<Site> sites = Sites(network);
        return [.. network.Hub.Select(hub => string.Join(
            "|",
            Naming(hub, "@uses"),
            Naming(hub, "backup"),
            Naming(hub, "route"),
            Naming(hub, "@uses|backup|route")))];

        string Naming(Hub hub, string query) =>
            sites.Where(site => site.Node.SelectNodes(query).Any(node => node.Text.Split(' ').Contains(hub.Id))).Ids();
    }
}
