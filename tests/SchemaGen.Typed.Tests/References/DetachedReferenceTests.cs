using System.Runtime.CompilerServices;
using Linked;
using static SchemaGen.Typed.Tests.Networks;

namespace SchemaGen.Typed.Tests;

public sealed class DetachedReferenceTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(40)]
    public void References_in_a_removed_subtree_follow_its_ids(int parts)
    {
        Network network = Family(parts);
        Site parent = network.Site[0];
        parent.Remove();

        parent.Id = "z";

        Assert.Equal(parent.Parts, parent.Peers);
        network.Site.Add(parent);
        Assert.Empty(network.Validate());
        Assert.All(parent.Parts, part => Assert.Equal("z", part.PeerId));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(40)]
    public void A_copy_refers_to_its_own_elements_first(int parts)
    {
        Network network = Family(parts);
        string before = network.Saved();
        Site copy = network.Site[0].Copy();

        Assert.Equal(copy, copy.Parts[0].Peer);
        Assert.Equal([copy, network.Hub[0]], copy.Parts[0].Any);
        Assert.Equal(copy.Parts, copy.ReferencedBy<Site>());
        copy.Id = "z";

        Assert.All(copy.Parts, part => Assert.Equal("z h0", part.AnyIds));
        Assert.Equal(before, network.Saved());
        Assert.Equal(network.Site[0].Parts, network.Site[0].Peers);
    }

    [Fact]
    public void Removed_elements_and_copies_follow_the_ids_that_they_use_in_the_document()
    {
        Network network = Family(2);
        Site copy = network.Site[0].Copy();
        Site removed = network.Site[0].Parts[0];
        removed.Remove();

        network.Hub[0].Id = "first";
        network.Site[0].Id = "z";
        removed.Backup.Add(network.Hub[1]);
        network.Hub[1].Id = "second";
        network.Hub[0].Id = "again";

        Assert.Equal("z again", removed.AnyIds);
        Assert.Equal("second", removed.Backup.Ids());
        Assert.Equal("x again", copy.Parts[0].AnyIds);
    }

    [Fact]
    public void A_subtree_that_was_in_another_document_is_looked_at_afresh()
    {
        Network network = Family(40);
        Site parent = network.Site[0];
        parent.Remove();
        Assert.Equal(40, parent.Peers.Count);

        With("").Site.Add(parent);
        parent.Parts.RemoveAt(0);
        network.Node.OwnerDocument.AdoptNode(parent.Node);

        Assert.Equal(39, parent.Peers.Count);
    }

    [Fact]
    public void An_id_that_the_subtree_has_is_refused()
    {
        Site copy = Family(2).Site[0].Copy();

        Assert.Contains("already has that ID", Assert.Throws<ArgumentException>(() => copy.Id = "p1").Message);
        Assert.Equal("x", copy.Id);
    }

    [Fact]
    public void A_removed_target_can_be_dropped_from_every_kind_of_list()
    {
        Network network = With("<site id='s' uses='h0 h1'><backup>h1</backup><backup>h0</backup><route>h0 h1</route></site>");
        Site site = network.Site[0];
        Hub hub = network.Hub[0];
        hub.Remove();

        Assert.True(site.Uses.Remove(hub));
        Assert.True(site.Backup.Remove(hub));
        Assert.True(site.Route.Remove(hub));
        Assert.Empty(network.Validate());
    }

    [Fact]
    public void The_document_does_not_keep_a_removed_element_alive()
    {
        Network network = Family(40);
        WeakReference copy = WatchedCopy(network);

        GC.Collect();

        Assert.False(copy.IsAlive);
        GC.KeepAlive(network);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference WatchedCopy(Network network)
    {
        Site copy = network.Site[0].Copy();
        network.Hub[1].Id = "other";
        return new(copy.Node);
    }

    private static Network Family(int parts) =>
        With($"<site id='x'>{Repeat(parts, i => $"<site id='p{i}' peer='x' any='x h0'/>")}</site>");
}
